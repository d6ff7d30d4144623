#include "common/text/strings.hpp"

#include <array>
#include <charconv>

namespace dsdrill {

std::string join(const std::vector<Int>& numbers, std::string_view separator) {
  std::string joined;
  std::array<char, 20> digits{};
  for (const Int number : numbers) {
    if (!joined.empty()) joined += separator;
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
    for (const char* digit = digits.data(); digit != end; ++digit) joined += *digit;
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

std::string capitalised(std::string_view text) {
  std::string raised(text);
  if (!raised.empty() && raised[0] >= 'a' && raised[0] <= 'z')
    raised[0] = static_cast<char>(raised[0] - 'a' + 'A');
  return raised;
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
    result.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}

}  // namespace dsdrill
