#include "grader/sheet/open_answer.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"
#include "grader/sheet/sheet_lines.hpp"
#include "grader/sheet/sheet_value.hpp"

namespace dsdrill {
namespace {

/// As the paper's page saves it: in double quotes, with \n for its line ends.
std::optional<std::string> unquoted(std::string_view text) {
  if (text.size() < 2 || !text.starts_with('"') || !text.ends_with('"') || has_part(text, "\n"))
    return std::nullopt;
  try {
    return parse_yaml("value: " + std::string(text)).at("value").scalar();
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

bool starts_with_points(std::string_view text) {
  constexpr std::size_t longest_points = 32;
  const std::string start = as_keyword(text.substr(0, longest_points));
  const std::size_t unit = start.find_first_not_of("0123456789. ", 1);
  if (!start.starts_with('(') || unit == absent || unit == 1) return false;
  return start.substr(unit).starts_with("分") || start.substr(unit).starts_with("point");
}

std::string_view without_points(std::string_view text) {
  const bool may_have_them = has_part(text, "分") || has_part(text, "point");
  if (!may_have_them || !starts_with_points(text)) return text;
  for (std::string_view rest = text; !rest.empty();) {
    if (fold(take_character(rest)) == ')') return rest;
  }
  return text;
}

void drop_next_question(std::vector<std::string_view>& lines, Int next) {
  auto first = std::ranges::find_if(lines, [&](std::string_view line) {
    const auto key = read_sheet_key(comment_in(line).value_or(""));
    return key && key->question == next && starts_with_points(key->rest);
  });
  if (first == lines.end()) return;
  // A section's heading stands above it, in the same margin.
  const std::string margin = std::string(first->substr(0, first->find('#'))) + "# ";
  auto heading = first;
  while (heading != lines.begin() && std::prev(heading)->starts_with(margin)) --heading;
  if (heading != lines.begin() && trim(*std::prev(heading)).empty()) first = heading;
  lines.erase(first, lines.end());
}

std::string open_answer(std::string_view head, const std::vector<std::string_view>& below) {
  std::vector<std::string> lines;
  std::size_t margin = absent;
  for (const std::string_view typed : below) {
    const std::string& line = lines.emplace_back(trim(typed).empty() ? "" : replace_all(typed, "\t", "    "));
    margin = std::min(margin, line.find_first_not_of(' '));
  }
  for (std::string& line : lines) line.erase(0, margin);
  if (!opens_block(head)) lines.emplace(lines.begin(), trim(head));
  std::string text = join(lines, "\n");
  text.erase(0, text.find_first_not_of('\n'));
  text.erase(text.find_last_not_of("\n ") + 1);
  const std::optional<std::string> saved = opens_block(head) ? std::nullopt : unquoted(text);
  return saved ? replace_all(*saved, "\t", "    ") : text;
}

}  // namespace dsdrill
