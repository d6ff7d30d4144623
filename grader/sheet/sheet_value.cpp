// value = [ anchor or tag ] ( "|" or ">" and a block | what yaml-cpp reads, if it is quoted or a list | bare
// lines ) A "#" after a blank starts a comment, but not inside quotes. What yaml-cpp refuses is taken as bare
// lines.
#include "grader/sheet/sheet_value.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "grader/sheet/sheet_lines.hpp"
#include "problems/answers/answer.hpp"

namespace dsdrill {
namespace {

bool ends_in_quote(std::string_view text) {
  constexpr std::size_t longest_character = 4;
  text = trim(text);
  return !text.empty() &&
         is_quote(to_u32(text.substr(text.size() - std::min(text.size(), longest_character))).back());
}

bool is_quoted(std::string_view text) {
  text = trim(text);
  return !text.empty() && is_quote(take_character(text)) && ends_in_quote(text);
}

std::string_view without_comment(std::string_view line) {
  line = trim(line);
  if (comment_in(line)) return line.substr(0, 0);
  const bool quoted = is_quoted(line);
  for (std::size_t at = line.find('#'); at != absent; at = line.find('#', at + 1)) {
    const std::string_view before = trim(line.substr(0, at));
    if (before.size() < at && (!quoted || is_quoted(before))) return before;
  }
  return line;
}

/// Without an anchor or a tag, neither of which changes the text.
std::string_view without_properties(std::string_view line) {
  line = trim(line);
  while (line.starts_with("!!") || (line.size() > 1 && line[0] == '&' && is_letter(line[1]))) {
    const std::string_view property = line.substr(0, line.find(' '));
    if (has_part(property, ";")) break;  // an entity of HTML, which is part of the answer
    line = trim(line.substr(property.size()));
  }
  return line;
}

/// In double quotes YAML would read the \f of \frac as a form feed.
bool has_bare_latex(std::string_view text) {
  const std::string bare = replace_all(text, "\\\\", "");
  constexpr std::array commands{"\\frac", "\\times", "\\text",   "\\tfrac", "\\begin",
                                "\\bmod", "\\right", "\\rfloor", "\\rceil"};
  return std::ranges::any_of(commands, [&](std::string_view command) { return has_part(bare, command); });
}

std::optional<SheetValue> as_yaml(std::string_view head, const std::vector<std::string_view>& lines) {
  std::string text = "value: " + std::string(head);
  for (std::size_t k = 1; k < lines.size(); ++k) text.append("\n ").append(lines[k]);
  if (has_bare_latex(text)) return std::nullopt;
  if (text.ends_with(',')) text.pop_back();  // a line of broken JSON
  try {
    const Yaml file = parse_yaml(text);
    if (file.items.size() != 1) return std::nullopt;
    // yaml-cpp lets an unclosed quote run to the end.
    if (file.items[0].quoted && text.find(head[0], text.find(head[0]) + 1) == absent) return std::nullopt;
    return sheet_value_of(file.items[0]);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

bool opens_block(std::string_view first_line) {
  const std::string_view head = without_comment(without_properties(first_line));
  return (head.starts_with('|') || head.starts_with('>')) && head.size() <= 3 &&
         head.find_first_not_of("+-123456789", 1) == absent;
}

SheetValue sheet_value_of(const Yaml& node) {
  if (node.type == Yaml::Type::scalar) {
    const bool blanks_count = node.quoted &&
                              (node.text.empty() || trim(node.text).size() < node.text.size()) &&
                              !node.text.ends_with('\n');
    return {blanks_count && !is_quoted(node.text) ? '"' + node.text + '"' : node.text};
  }
  if (node.type != Yaml::Type::list) return {node.flattened()};
  if (node.items.size() == 1 && node.items[0].type == Yaml::Type::scalar)
    return sheet_value_of(node.items[0]);
  SheetValue value{node.flattened(), mapped(node.items, &Yaml::flattened)};
  // Items that are whole rows or cases, not single numbers, are lines.
  const auto is_line = [](const Yaml& item) {
    return item.type == Yaml::Type::scalar && has_part(item.text, " ");
  };
  if (std::ranges::any_of(node.items, is_line)) value.text = join(value.items, "\n");
  return value;
}

std::string comments_in(const std::vector<std::string_view>& lines) {
  if (opens_block(lines[0])) return "";
  std::vector<std::string> comments;
  for (const std::string_view line : lines) {
    const auto comment = comment_in(trim(line).substr(without_comment(line).size()));
    if (comment && !comment->empty()) comments.emplace_back(*comment);
  }
  return join(comments, "\n");
}

void Aliases::refuse_in(std::string_view line, Int number) {
  for (std::size_t at = line.find_first_of("&*"); at != absent; at = line.find_first_of("&*", at + 1)) {
    const std::size_t before = at == 0 ? absent : line.find_last_not_of(' ', at - 1);
    if (before != absent && !is_among(line[before], U":-[{,")) continue;
    constexpr std::size_t longest_anchor = 64;
    const std::string_view after = line.substr(at + 1, longest_anchor);
    const std::string_view name = after.substr(0, after.find_first_of(" ,]}"));
    if (line[at] == '&' && !name.empty()) anchors_.insert(name);
    if (line[at] == '*' && anchors_.contains(name)) throw alias_refused(number);
  }
}

SheetValue read_sheet_value(const std::vector<std::string_view>& lines) {
  const std::string_view head = without_properties(lines[0]);
  const bool block = lines.size() > 1 && opens_block(head);
  std::string text;
  for (std::size_t k = block ? 1 : 0; k < lines.size(); ++k) {
    const std::string_view line = block ? trim(lines[k]) : without_comment(k == 0 ? head : lines[k]);
    if (!text.empty() && !line.empty()) text += '\n';
    text += line;
  }
  // With no value after it, an anchor or a tag was something else.
  if (!block && text.empty()) return {std::string(without_comment(lines[0]))};
  if (block || text.size() > longest_answer) return {text};
  if (text == "~" || lower(text) == "null") return {};

  const bool quoted = text[0] == '"' || text[0] == '\'';
  const bool bracketed = text[0] == '[' || text[0] == '{';
  const bool listed = without_comment(head).empty() && text[0] == '-' && (text[1] == ' ' || text[1] == '\n');
  if (quoted || listed || (bracketed && has_any_of(text, "\"'"))) {
    std::vector<std::string_view> rest = lines;
    if (quoted && without_comment(head).empty()) rest.erase(rest.begin());
    if (auto value = as_yaml(without_properties(rest[0]), rest)) return std::move(*value);
  }
  return {text};
}

}  // namespace dsdrill
