#include "grader/sheet/parse_sheet.hpp"

#include <algorithm>

#include "common/text/strings.hpp"
#include "grader/sheet/sheet_braces.hpp"
#include "grader/sheet/sheet_entries.hpp"
#include "grader/sheet/sheet_sections.hpp"

namespace dsdrill {

Sheet parse_sheet(std::string_view text, const Outline& outline) {
  constexpr Int most_lines = 50000;
  if (trim(text).empty()) throw NoSheet({"文件是空的。", "The file is empty."});
  if (std::ranges::count(text, '\n') > most_lines)
    throw InputError(tr("行数过多：上限是 {} 行。", "Too many lines: the limit is {}.", most_lines));
  const std::vector<std::string_view> typed = split(text, '\n');
  const std::vector<Line> lines = content_lines(typed);
  std::optional<Sheet> sheet = read_braced(lines, outline);
  if (!sheet) {
    std::vector<Line> keyed = one_key_a_line(lines, outline);
    const bool renumbered = number_through_sections(keyed, outline);
    sheet = read_entries(keyed, typed, outline);
    sheet->renumbered = renumbered;
  }
  if (sheet->answers.empty())
    sheet = read_entries(keyed_by_first_column(one_key_a_line(lines, outline), outline), typed, outline);
  if (sheet->answers.empty()) {
    throw NoSheet({"这不是答题卡：其中没有“q1: 答案”这样的行。",
                   "This is not an answer sheet: it has no line such as 'q1: answer'."});
  }
  return std::move(*sheet);
}

}  // namespace dsdrill
