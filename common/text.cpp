#include "common/text.hpp"

#include <charconv>
#include <cmath>

namespace dsdrill {
namespace {

template <class Number>
std::optional<Number> parse_whole_text(std::string_view text) {
  Number value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

}  // namespace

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
  if (count != 1 && !plural.empty()) return fmt::format("{} {}", count, plural);
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string join(const std::vector<Int>& numbers, std::string_view separator) {
  std::string joined;
  for (const Int number : numbers) {
    if (!joined.empty()) joined += separator;
    joined += std::to_string(number);
  }
  return joined;
}

std::string join(const std::vector<std::string>& words, std::string_view separator) {
  std::string joined;
  for (const std::string& word : words) {
    if (&word != words.data()) joined += separator;
    joined += word;
  }
  return joined;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  constexpr std::size_t usual_most = 16;
  std::vector<std::string_view> pieces;
  pieces.reserve(usual_most);
  for (;;) {
    const std::size_t end = text.find(separator);
    pieces.push_back(text.substr(0, end));
    if (end == std::string_view::npos) return pieces;
    text.remove_prefix(end + 1);
  }
}

std::string_view trim(std::string_view text) {
  const auto ascii_blank = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    while (!text.empty() && ascii_blank(text.front())) text.remove_prefix(1);
    while (!text.empty() && ascii_blank(text.back())) text.remove_suffix(1);
    for (const std::string_view blank : {"\u3000", "\u00a0", "\u200b", "\ufeff"}) {
      if (text.starts_with(blank)) text.remove_prefix(blank.size());
      if (text.ends_with(blank)) text.remove_suffix(blank.size());
    }
  }
  return text;
}

std::string lower(std::string_view text) {
  std::string lowered(text);
  for (char& c : lowered) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lowered;
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
    result.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}

std::optional<Int> parse_int(std::string_view text) { return parse_whole_text<Int>(text); }

std::optional<double> parse_decimal(std::string_view text) {
  const auto value = parse_whole_text<double>(text);
  return value && std::isfinite(*value) ? value : std::nullopt;
}

double hundredths(double value) { return std::round(value * 100) / 100 + 0.0; }

std::string decimal(double value) { return fmt::format("{}", hundredths(value)); }

}  // namespace dsdrill
