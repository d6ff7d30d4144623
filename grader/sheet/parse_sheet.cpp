#include "grader/sheet/parse_sheet.hpp"

#include <algorithm>
#include <set>

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "grader/sheet/sheet_braces.hpp"
#include "grader/sheet/sheet_entries.hpp"

namespace dsdrill {
namespace {

constexpr Int most_lines = 50000;

void refuse_aliases(const std::vector<Line>& lines) {
  std::set<std::string_view> anchors;
  for (const Line& line : lines) {
    const std::string_view text = line.text;
    for (std::size_t at = text.find_first_of("&*"); at != absent; at = text.find_first_of("&*", at + 1)) {
      const std::size_t before = at == 0 ? absent : text.find_last_not_of(' ', at - 1);
      if (before != absent && !is_among(text[before], U":-[{,")) continue;
      constexpr std::size_t longest_name = 64;
      const std::string_view after = text.substr(at + 1, longest_name);
      const std::string_view name = after.substr(0, after.find_first_of(" ,]}"));
      if (text[at] == '&' && !name.empty()) anchors.insert(name);
      if (text[at] == '*' && anchors.contains(name)) throw alias_refused(line.number);
    }
  }
}

}  // namespace

Sheet parse_sheet(std::string_view text) {
  if (trim(text).empty()) throw InputError({"文件是空的。", "The file is empty."});
  if (std::ranges::count(text, '\n') > most_lines)
    throw InputError(tr("行数过多：上限是 {} 行。", "Too many lines: the limit is {}.", most_lines));
  const std::vector<Line> lines = content_lines(text);
  refuse_aliases(lines);
  std::optional<Sheet> sheet = read_braced(lines);
  if (!sheet) sheet = read_entries(lines);
  if (sheet->answers.empty()) {
    throw InputError({"这不是答题卡：其中没有“q1: 答案”这样的行。",
                      "This is not an answer sheet: it has no line such as 'q1: answer'."});
  }
  return std::move(*sheet);
}

}  // namespace dsdrill
