#include "grader/report/stored_gradebook.hpp"

#include <algorithm>
#include <deque>
#include <unordered_map>

#include "common/sheets/workbook.hpp"
#include "common/text/unicode.hpp"
#include "problems/model/verdict.hpp"

namespace dsdrill {
namespace {

constexpr std::size_t largest_gradebook = 128 * megabyte;

/// Without the apostrophe that keeps a spreadsheet from running it.
std::string stored_text(std::string_view cell) {
  const bool guarded = cell.starts_with('\'') && folded(cell.substr(1)).find_first_of("=+-@") == 0;
  return printable(cell.substr(guarded ? 1 : 0));
}

Text mark_text(const std::string& mark) {
  if (mark == verdict_name(Verdict::unmarked)) return verdict_phrase(Verdict::unmarked);
  return mark.empty() ? "–" : mark;
}

Text total_text(const StoredRow& row) {
  const std::string waiting(verdict_name(Verdict::unmarked));
  return mark_text(row.status.starts_with(waiting) ? waiting : row.total);
}

bool is_graded(const StoredRow& row) { return !row.marks.empty() && !row.marks[0].empty(); }

/// Whether all that is new are points where there were none.
bool is_first_marking(const StoredRow& before, const StoredRow& now) {
  return is_graded(now) &&
         (!is_graded(before) ||
          std::ranges::equal(before.marks, now.marks, [](const std::string& was, const std::string& is) {
            return was == is || !parse_decimal(was);
          }));
}

/// Empty if nothing changed.
Text change_between(const StoredRow& before, const StoredRow& now) {
  if (!is_graded(before) && !is_graded(now)) return {};
  if (before.marks == now.marks && before.total == now.total) return {};
  const StoredRow& who = now.student.empty() ? before : now;
  const Text line =
      tr("  {}：{} → {}", "  {}: {} → {}",
         who.name.empty() || who.name == who.student ? who.student : who.student + " " + who.name,
         total_text(before), total_text(now));
  Text questions;
  for (std::size_t k = 0;
       is_graded(before) && is_graded(now) && k < std::min(before.marks.size(), now.marks.size()); ++k) {
    if (before.marks[k] == now.marks[k]) continue;
    const Text one =
        tr("q{} {} → {}", "q{} {} → {}", k + 1, mark_text(before.marks[k]), mark_text(now.marks[k]));
    questions = questions.empty() ? one : tr("{}，{}", "{}, {}", questions, one);
  }
  return questions.empty() ? line : tr("{}（{}）", "{} ({})", line, questions);
}

}  // namespace

std::vector<StoredRow> parse_gradebook(std::string bytes) {
  const std::vector<Tab> tabs = read_workbook(std::move(bytes));
  const auto column = [&](std::string_view heading) {
    if (tabs.empty() || tabs[0].rows.empty()) return absent;
    const std::vector<std::string>& headings = tabs[0].rows[0].cells;
    const auto found = std::ranges::find(headings, heading);
    return found == headings.end() ? absent : static_cast<std::size_t>(found - headings.begin());
  };
  const std::size_t total = column("total");
  if (column("student") != 0 || column("name") != 1 || total == absent) {
    throw InputError({"这不是 grade 写出的成绩册。请重新运行 dsdrill grade。",
                      "This is not a gradebook as grade writes it. Run dsdrill grade again."});
  }
  const std::size_t group = column("class");
  const std::size_t status = column("status");
  std::vector<StoredRow> rows;
  for (std::size_t at = 1; at < tabs[0].rows.size(); ++at) {
    const WorksheetRow& row = tabs[0].rows[at];
    std::vector<std::string> marks;
    for (std::size_t k = 2; k < total; ++k) marks.push_back(printable(row.cell(k)));
    rows.push_back({stored_text(row.cell(0)), stored_text(row.cell(1)), std::move(marks),
                    printable(row.cell(total)), stored_text(row.cell(group)), printable(row.cell(status))});
  }
  return rows;
}

std::vector<StoredRow> read_gradebook(const fs::path& report) {
  const fs::path file = report / "gradebook.csv";
  return naming_file(file.generic_string(),
                     [&] { return parse_gradebook(read_file(file, largest_gradebook)); });
}

std::vector<Text> changed_marks(const std::vector<StoredRow>& before, const std::vector<StoredRow>& now) {
  // Rows that have the same label are paired in order.
  std::unordered_map<std::string_view, std::deque<std::size_t>> earlier;
  for (std::size_t k = 0; k < before.size(); ++k) earlier[before[k].student].push_back(k);
  std::vector<bool> paired(before.size());
  const StoredRow nobody;
  std::vector<Text> lines;
  std::vector<Text> first;
  for (const StoredRow& row : now) {
    std::deque<std::size_t>& same = earlier[row.student];
    const StoredRow& was = same.empty() ? nobody : before[same.front()];
    if (const Text line = change_between(was, row); !line.empty())
      (is_first_marking(was, row) ? first : lines).push_back(line);
    if (same.empty()) continue;
    paired[same.front()] = true;
    same.pop_front();
  }
  for (std::size_t k = 0; k < before.size(); ++k) {
    if (!paired[k]) lines.push_back(change_between(before[k], nobody));
  }
  std::erase_if(lines, [](const Text& line) { return line.empty(); });
  const std::size_t students = lines.size() + first.size();
  if (students == 0) return lines;
  // A class's worth of these would bury the marks that were altered, and the rows that were refused.
  constexpr std::size_t few = 10;
  if (first.size() > few) {
    first = {tr("  {} 人只是补上了原来没有的分数。", "  {} students only got points where they had none.",
                first.size())};
  }
  lines.insert(lines.end(), first.begin(), first.end());
  lines.insert(lines.begin(), tr("与上次的报告相比，{} 人的分数有变：",
                                 "Marks changed since the last report ({}):", students));
  return lines;
}

}  // namespace dsdrill
