// element = atom | "(" [ element { [ "," ] element } ] ")"    square and curly brackets serve too
// atom    = letters, digits or Chinese characters
#include "problems/answers/reading/elements.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

constexpr Int deepest_list = 20;

core::Element take_element(Typed& text, Int depth) {
  if (text.empty() || bracket_step(text[0]) != 1) {
    const auto is_in_atom = [](char32_t c) { return is_letter_or_digit(c) || is_chinese(c) || c == '_'; };
    const Typed atom = text.substr(0, std::ranges::find_if_not(text, is_in_atom) - text.begin());
    if (atom.empty()) throw unexpected(text);
    text = trimmed(text.substr(atom.size()));
    return {to_utf8(atom)};
  }
  if (depth == deepest_list)
    throw Unreadable(tr("嵌套过深：最多 {} 层。", "Nested too deeply: the limit is {} levels.", deepest_list),
                     text.data());
  const char32_t* opened = text.data();
  core::Element list;
  text = trimmed(text.substr(1));
  while (text.empty() || bracket_step(text[0]) != -1) {
    if (text.empty()) throw Unreadable({"这个括号没有配对。", "This bracket is never closed."}, opened);
    if (!list.items.empty() && text[0] == ',') text = trimmed(text.substr(1));
    list.items.push_back(take_element(text, depth + 1));
  }
  text = trimmed(text.substr(1));
  return list;
}

}  // namespace

core::Element read_element(Typed text) {
  text = trimmed(text);
  core::Element element = take_element(text, 0);
  if (text.starts_with(',')) {
    throw Unreadable({"应是一个原子或一个表；几个元素组成的表，外面要有一对括号。",
                      "One atom or one list is needed. A list of several elements has brackets round it."},
                     text.data());
  }
  if (!text.empty()) throw unexpected(text);
  return element;
}

}  // namespace dsdrill
