#include "grader/documents/word_numbering.hpp"

#include <algorithm>

#include "common/text/strings.hpp"
#include "common/text/text.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

std::string_view unprefixed(std::string_view name) { return name.substr(name.find(':') + 1); }

Int word_number(pugi::xml_node node, Int fallback, std::string_view attribute = "val") {
  constexpr Int largest = 9999;
  return std::clamp<Int>(parse_int(word_attribute(node, attribute)).value_or(fallback), 0, largest);
}

std::string list_numeral(Int number, std::string_view format) {
  const auto nth = [&](char32_t first) { return to_utf8(static_cast<char32_t>(first + number - 1)); };
  if (number >= 1 && number <= 26 && format.ends_with("Letter"))
    return nth(format == "lowerLetter" ? U'a' : U'A');
  if (number >= 1 && number <= 20 && format.starts_with("decimalEnclosed")) return nth(U'①');
  if (number >= 1 && number <= 99 && has_part(format, "Counting")) {
    const auto digit = [](Int value) {
      return value == 0 ? "" : to_utf8(std::u32string_view(U"一二三四五六七八九")[value - 1]);
    };
    return (number < 20 ? "" : digit(number / 10)) + (number < 10 ? "" : "十") + digit(number % 10);
  }
  return std::to_string(number);
}

}  // namespace

std::string_view word_name(pugi::xml_node node) { return unprefixed(node.name()); }

pugi::xml_node word_child(pugi::xml_node node, std::string_view name) {
  return node.find_child([&](pugi::xml_node child) { return word_name(child) == name; });
}

std::string_view word_attribute(pugi::xml_node node, std::string_view name) {
  return node.find_attribute([&](pugi::xml_attribute found) { return unprefixed(found.name()) == name; })
      .value();
}

WordNumbering::WordNumbering(pugi::xml_node numbering, pugi::xml_node styles) {
  for (const pugi::xml_node style : styles) styles_[word_attribute(style, "styleId")] = style;
  const auto read_level = [](List& list, pugi::xml_node level) {
    if (word_name(level) != "lvl") return;
    list.shape.at(word_number(level, 0, "ilvl") % levels) = {word_number(word_child(level, "start"), 1),
                                                             word_attribute(word_child(level, "numFmt")),
                                                             word_attribute(word_child(level, "lvlText"))};
  };
  std::map<std::string_view, List> definitions;
  for (const pugi::xml_node node : numbering) {
    if (word_name(node) != "abstractNum") continue;
    List& list = definitions[word_attribute(node, "abstractNumId")];
    list.counter = {"definition", word_attribute(node, "abstractNumId")};
    for (const pugi::xml_node level : node) read_level(list, level);
  }
  for (const pugi::xml_node node : numbering) {
    const auto definition = definitions.find(word_attribute(word_child(node, "abstractNumId")));
    if (word_name(node) != "num" || definition == definitions.end()) continue;
    List& list = lists_[word_attribute(node, "numId")] = definition->second;
    for (const pugi::xml_node change : node) {
      read_level(list, word_child(change, "lvl"));
      if (const pugi::xml_node start = word_child(change, "startOverride")) {
        list.counter = {"list", word_attribute(node, "numId")};
        list.shape.at(word_number(change, 0, "ilvl") % levels).start = word_number(start, 1);
      }
    }
  }
}

pugi::xml_node WordNumbering::place_in_list(pugi::xml_node properties) const {
  constexpr int longest_descent = 10;
  pugi::xml_node place = word_child(properties, "numPr");
  pugi::xml_node named = word_child(properties, "pStyle");
  for (int step = 0; step < longest_descent && place.empty() && !named.empty(); ++step) {
    const auto style = styles_.find(word_attribute(named));
    if (style == styles_.end()) break;
    place = word_child(word_child(style->second, "pPr"), "numPr");
    named = word_child(style->second, "basedOn");
  }
  return place;
}

std::string WordNumbering::next(pugi::xml_node properties) {
  const pugi::xml_node place = place_in_list(properties);
  const auto found = lists_.find(word_attribute(word_child(place, "numId")));
  if (found == lists_.end()) return "";
  const auto& [counter, shape] = found->second;
  const std::size_t depth = word_number(word_child(place, "ilvl"), 0) % levels;
  std::array<Int, levels>& counts = counts_[counter];
  ++counts.at(depth);
  for (std::size_t deeper = depth + 1; deeper < levels; ++deeper) counts.at(deeper) = 0;

  std::string indent(2 * depth, ' ');
  if (shape.at(depth).format == "bullet" || shape.at(depth).format == "none") return indent;
  constexpr std::size_t longest_pattern = 100;
  std::string text(shape.at(depth).pattern.substr(0, longest_pattern));
  for (std::size_t level = 0; level <= depth; ++level) {
    const Int number = shape.at(level).start + std::max<Int>(counts.at(level), 1) - 1;
    text = replace_all(text, fmt::format("%{}", level + 1), list_numeral(number, shape.at(level).format));
  }
  return indent + text + (parse_int(text) ? ". " : " ");
}

}  // namespace dsdrill
