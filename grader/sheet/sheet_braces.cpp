// A sheet that is one pair of braces, as JSON is, or whose "answers:" are. yaml-cpp reads it whole:
// map = "{" { field ":" value | label ":" map | slot ":" ( value | map of parts ) } "}"
#include "grader/sheet/sheet_braces.hpp"

#include <algorithm>

#include "grader/sheet/sheet_value.hpp"

namespace dsdrill {
namespace {

using Type = SheetKey::Type;

void read_tree(Sheet& sheet, const Yaml& map, const Outline& outline, const std::string& parent = "") {
  for (const Yaml& item : map.items) {
    const std::string spelled = item.key + ":";
    const auto key = read_sheet_key(spelled);
    if (!key || (key->type == Type::part && parent.empty())) {
      sheet.remarks.push_back({spelled + " " + item.flattened(), item.line});
      continue;
    }
    const bool has_parts = item.type == Yaml::Type::map && item.find("a") != nullptr;
    if (key->type == Type::label || has_parts) {
      read_tree(sheet, item, outline, has_parts ? key->name : "");
    } else if (key->type == Type::field) {
      sheet.set_field(key->name, sheet_value_of(item), item.line);
    } else if (outline.open.contains(key->question) && item.type == Yaml::Type::scalar) {
      sheet.add_answer({key->name, {item.text}, item.line});
    } else {
      sheet.add_answer({parent + key->name, sheet_value_of(item), item.line});
    }
  }
}

}  // namespace

std::optional<Sheet> read_braced(const std::vector<Line>& lines, const Outline& outline) {
  const auto opens_answers = [](const Line& line) {
    return line.starts_with(Type::label) && trim(line.key->rest).starts_with('{');
  };
  const auto opens_all = [](const Line& line) { return trim(line.text).starts_with('{'); };
  auto first = std::ranges::find_if(lines, [&](const Line& line) { return line.key || opens_all(line); });
  const auto first_answer =
      std::ranges::find_if(lines, [](const Line& line) { return line.key && line.key->is_numbered(); });
  if (first == lines.end() || !(opens_all(*first) || std::any_of(lines.begin(), first_answer, opens_answers)))
    return std::nullopt;
  // Without the stray text above, and with the same line numbers.
  std::string text;
  for (Int number = 1; first != lines.end(); ++first)
    text.append(first->number - std::exchange(number, first->number), '\n').append(first->text);
  Yaml file;
  try {
    file = parse_yaml(text);
  } catch (const InputError&) {
    const auto starts_answer = [](const Line& line) { return line.key && line.key->is_numbered(); };
    if (std::ranges::none_of(lines, starts_answer)) throw;
    return std::nullopt;  // one answer a line can still be read
  }
  Sheet sheet;
  read_tree(sheet, file, outline);
  return sheet;
}

}  // namespace dsdrill
