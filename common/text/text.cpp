#include "common/text/text.hpp"

#include "common/text/strings.hpp"

namespace dsdrill {
std::optional<Lang> parse_lang(std::string_view name) {
  const std::string code = lower(name.substr(0, name.find_first_of("_-.")));
  if (code == "zh" || code == "中文") return Lang::zh;
  if (code == "en" || code == "english") return Lang::en;
  return std::nullopt;
}

Text& Text::then(const Text& sentence) {
  if (!en.empty() && !sentence.en.empty()) en += ' ';
  zh += sentence.zh;
  en += sentence.en;
  return *this;
}

std::string counted(Int count, std::string_view noun, std::string_view plural) {
  std::string text = std::to_string(count) + ' ';
  if (count != 1 && !plural.empty()) return text.append(plural);
  return text.append(noun).append(count == 1 ? "" : "s");
}

}  // namespace dsdrill
