#include "grader/term/past_report.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/sheets/html.hpp"
#include "common/text/unicode.hpp"
#include "grader/report/class_page.hpp"
#include "grader/report/report.hpp"
#include "problems/kinds/catalogue.hpp"

namespace dsdrill {
namespace {

/// The cell has the kind's title, and on a second line its name. The first release gave only the title.
const Topic* topic_in_cell(std::string_view cell) {
  std::string_view last = split(cell, '\n').back();
  if (last == "概念选择题" || last == "concepts, as multiple choice")
    last = "concept";  // as it was titled then
  const auto kind = std::ranges::find_if(catalogue(), [&](const Kind& one) {
    return last == one.name || last == one.title.zh || last == one.title.en;
  });
  return kind == catalogue().end() ? nullptr : kind->topic;
}

/// The table of questions has five columns, of which the second is the kind and the third its points.
std::vector<PastReport::Item> questions_on_page(std::string_view page) {
  std::vector<PastReport::Item> questions;
  for (const Tab& table : html_tabs(page)) {
    if (table.rows.empty() || (table.rows[0].cell(1) != "题型" && table.rows[0].cell(1) != "Kind")) continue;
    for (std::size_t k = 1; k < table.rows.size(); ++k)
      questions.push_back(
          {parse_decimal(table.rows[k].cell(2)).value_or(0), topic_in_cell(table.rows[k].cell(1))});
  }
  return questions;
}

void read_class_page(std::string_view page, PastReport& report) {
  report.lang = has_part(page, R"(<html lang="zh)") ? Lang::zh : Lang::en;
  report.questions = questions_on_page(page);
  report.full = sum(report.questions, &PastReport::Item::points);
  const std::vector<HtmlPiece> pieces = html_pieces(page.substr(0, page.find("<section")));
  for (std::size_t k = 0; k + 1 < pieces.size(); ++k) {
    if (pieces[k].is != HtmlPiece::Is::opening || pieces[k + 1].is != HtmlPiece::Is::text) continue;
    const std::string& text = pieces[k + 1].value;
    if (pieces[k].value == "h1") report.title = printable(text);
    // The line beneath it ends with the full score, which is exact where the points shown are rounded.
    if (has_part(pieces[k].attributes, "byline") && (has_part(text, "满分") || has_part(text, "out of")))
      report.full = parse_decimal(split(text, ' ').back()).value_or(report.full);
  }
}

}  // namespace

PastReport read_past_report(const fs::path& path) {
  const fs::path folder = fs::is_regular_file(path) ? fs::path(path).remove_filename() / "." : path;
  PastReport report;
  report.folder = printable(path.generic_string());
  const auto refusal = [&](Text message) {
    return InputError(std::move(message)).in_file(path.generic_string());
  };
  if (!is_report(folder)) {
    throw refusal({"这不是报告。请给出 dsdrill grade … -o 写出的文件夹。",
                   "This is not a report. Give a folder that dsdrill grade … -o wrote."});
  }
  naming_file((folder / "report.html").generic_string(),
              [&] { read_class_page(read_file(folder / "report.html", largest_class_page), report); });
  report.rows = read_gradebook(folder);
  if (!report.rows.empty() && report.rows[0].marks.size() != report.questions.size()) {
    throw refusal({"gradebook.csv 与 report.html 的题数不同。请重新运行 dsdrill grade。",
                   "gradebook.csv and report.html differ in their questions. Run dsdrill grade again."});
  }
  if (report.full <= 0)
    throw refusal(
        {"这套题的满分是 0，无法折算成百分制。", "The full score is 0, which cannot be scaled to 100."});
  for (const StoredRow& row : report.rows) {
    const std::optional<double> total = parse_decimal(row.total);
    if (row.total.empty() || (total && *total >= 0 && *total <= report.full + 0.01)) continue;
    throw refusal(tr("gradebook.csv 中 {} 的总分“{}”不是 0 到 {} 的数。",
                     "In gradebook.csv the total of {}, '{}', is not a number from 0 to {}.", row.student,
                     excerpt(row.total), decimal(report.full)));
  }
  return report;
}

}  // namespace dsdrill
