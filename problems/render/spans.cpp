#include "problems/render/spans.hpp"

#include <algorithm>

#include "problems/model/document.hpp"

namespace dsdrill {

std::vector<Span> spans_of(std::string_view paragraph) {
  const auto ends_plain = [](char c) { return c == '\n' || (c >= markup::code && c <= markup::math); };
  std::vector<Span> spans;
  while (!paragraph.empty()) {
    const char first = paragraph[0];
    auto length = static_cast<std::size_t>(std::ranges::find_if(paragraph, ends_plain) - paragraph.begin());
    if (length > 0) {
      spans.push_back({Span::Style::plain, paragraph.substr(0, length)});
    } else if (first == '\n') {
      spans.push_back({Span::Style::line_end, {}});
      length = 1;
    } else {
      const std::string_view inside = paragraph.substr(1, paragraph.find(markup::end) - 1);
      const Span::Style small = first == markup::subscript ? Span::Style::subscript : Span::Style::math;
      spans.push_back({first == markup::code ? Span::Style::code : small, inside});
      length = std::min(inside.size() + 2, paragraph.size());
    }
    paragraph.remove_prefix(length);
  }
  return spans;
}

}  // namespace dsdrill
