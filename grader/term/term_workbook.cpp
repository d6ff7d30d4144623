#include "grader/term/term_workbook.hpp"

#include <algorithm>
#include <cmath>

#include "common/lists.hpp"
#include "common/sheets/workbook.hpp"
#include "common/system/staging.hpp"
#include "grader/report/own_workbook.hpp"
#include "problems/kinds/catalogue.hpp"

namespace dsdrill {
namespace {

constexpr std::size_t first_set_column = 3;
constexpr Phrase weight_label{"权重", "weight"};

using TermRow = std::vector<XlsxCell>;

TermRow term_headings(const std::vector<Text>& more, Lang lang) {
  std::vector<Text> all{{"学号", "student"}, {"姓名", "name"}, {"班级", "class"}};
  append(all, more);
  return mapped(all, [&](const Text& text) { return XlsxCell{text.in(lang), XlsxCell::Look::heading}; });
}

TermRow student_cells(const TermStudent& student) {
  return {XlsxCell{student.id}, XlsxCell{student.name}, XlsxCell{student.group}};
}

std::optional<double> topic_percent(const TermStudent& student, const Topic& topic) {
  const auto found = student.by_topic.find(&topic);
  if (found == student.by_topic.end()) return std::nullopt;
  return std::round(100 * found->second.earned / found->second.offered);
}

std::string weakest_topics(const TermStudent& student, Lang lang) {
  constexpr double sound = 80;
  constexpr std::size_t most = 2;
  std::vector<std::pair<double, std::string>> weak;
  for (const Topic& topic : topics()) {
    const std::optional<double> percent = topic_percent(student, topic);
    if (percent && *percent < sound)
      weak.emplace_back(*percent, fmt::format("{} {}%", topic.title.in(lang), decimal(*percent)));
  }
  std::ranges::stable_sort(weak, {}, &std::pair<double, std::string>::first);
  weak.resize(std::min(most, weak.size()));
  return join(mapped(weak, &std::pair<double, std::string>::second), lang == Lang::zh ? "；" : "; ");
}

/// The weighted mean of all sets, and of those handed in. Both stay empty while a cell holds a word.
TermRow total_cells(const TermStudent& student, const std::vector<double>& weights, std::size_t row) {
  const std::string first = column_letters(first_set_column);
  const std::string last = column_letters(first_set_column + weights.size() - 1);
  const std::string scores = fmt::format("{0}{2}:{1}{2}", first, last, row);
  const std::string shares = fmt::format("${}$2:${}$2", first, last);
  double earned = 0;
  double handed_in = 0;
  bool pending = false;
  for (std::size_t set = 0; set < weights.size(); ++set) {
    earned += student.work[set].score.value_or(0) * weights[set];
    handed_in += student.work[set].score ? weights[set] : 0;
    pending = pending || !student.work[set].pending.empty();
  }
  const auto mean = [&](const std::string& divisor, double weight) {
    XlsxFormula formula{
        fmt::format(R"f(=IF(OR(COUNTA({0})>COUNT({0}),{2}=0),"",ROUND(SUMPRODUCT({0},{1})/{2},2)))f", scores,
                    shares, divisor)};
    if (!pending && weight > 0) formula.result = hundredths(earned / weight);
    return XlsxCell{formula};
  };
  return {mean(fmt::format("SUM({})", shares), sum(weights)),
          mean(fmt::format(R"f(SUMIF({},">=0",{}))f", scores, shares), handed_in)};
}

XlsxSheet term_sheet(const Term& term, const std::vector<double>& weights, Lang lang) {
  std::vector<Text> headings = mapped<Text>(term.sets, std::identity());
  append(headings, {{"总评（未交计 0）", "total (missing as 0)"},
                    {"已交的平均", "mean of work done"},
                    {"薄弱专题", "weakest topics"}});
  XlsxSheet sheet{.name = Text("学期成绩", "term").in(lang),
                  .rows = {term_headings(headings, lang)},
                  .frozen_rows = 2,
                  .frozen_columns = 2};
  TermRow shares(first_set_column);
  shares[0].value = std::string(weight_label.in(lang));
  for (const double weight : weights) shares.push_back({weight, XlsxCell::Look::entry});
  shares.push_back(
      {Text("← 权重可以改，总评随之更新", "← change the weights, and the totals follow").in(lang),
       XlsxCell::Look::note});
  sheet.rows.push_back(shares);
  for (const TermStudent& student : term.students) {
    TermRow cells = student_cells(student);
    for (const auto& [score, pending] : student.work) {
      cells.emplace_back();
      if (score) cells.back().value = *score;
      if (!pending.empty()) cells.back().value = pending.in(lang);
    }
    append(cells, total_cells(student, weights, sheet.rows.size() + 1));
    cells.push_back({weakest_topics(student, lang)});
    sheet.rows.push_back(std::move(cells));
  }
  return sheet;
}

XlsxSheet topics_sheet(const Term& term, Lang lang) {
  std::vector<const Topic*> asked;
  for (const Topic& topic : topics()) {
    if (std::ranges::any_of(term.students,
                            [&](const TermStudent& one) { return one.by_topic.contains(&topic); }))
      asked.push_back(&topic);
  }
  const auto headings =
      mapped(asked, [](const Topic* topic) { return tr("{}（%）", "{} (%)", topic->title); });
  XlsxSheet sheet{.name = Text("各专题得分率", "topics").in(lang),
                  .rows = {term_headings(headings, lang)},
                  .frozen_rows = 1,
                  .frozen_columns = 2};
  for (const TermStudent& student : term.students) {
    TermRow cells = student_cells(student);
    for (const Topic* topic : asked) {
      cells.emplace_back();
      if (const auto percent = topic_percent(student, *topic)) cells.back().value = *percent;
    }
    sheet.rows.push_back(std::move(cells));
  }
  return sheet;
}

/// Those that an earlier workbook has under the same headings.
void take_earlier_weights(const fs::path& file, const Term& term, std::vector<double>& weights) {
  const std::vector<Tab> tabs = read_workbook(read_file(file, 256 * megabyte));
  const Worksheet& rows = tabs.at(0).rows;
  for (std::size_t at = 1; at < rows.size(); ++at) {
    if (rows[at].cell(0) != weight_label.zh && rows[at].cell(0) != weight_label.en) continue;
    for (std::size_t column = 0; column < rows[at - 1].cells.size(); ++column) {
      const auto set = std::ranges::find(term.sets, rows[at - 1].cell(column));
      if (set != term.sets.end())
        weights[set - term.sets.begin()] = parse_decimal(rows[at].cell(column)).value_or(0);
    }
  }
}

}  // namespace

std::vector<Text> write_term(const fs::path& file, const Term& term, Lang lang) {
  const Authorship earlier = authorship(file, "term");
  if (earlier == Authorship::foreign) {
    throw InputError(
        {"这不是 term 写出的文件，不会覆盖。请用 -o 另选文件名。",
         "This is not an earlier term gradebook, and is never overwritten. Give -o another name."})
        .in_file(file.generic_string());
  }
  std::vector<double> weights(term.sets.size(), 1);
  if (earlier != Authorship::absent)
    naming_file(file.generic_string(), [&] { take_earlier_weights(file, term, weights); });
  Staging staging(fs::absolute(file).parent_path());
  std::vector<Text> said;
  if (earlier == Authorship::edited) said.push_back(keep_edited_copy(file, staging.path()));
  if (std::ranges::any_of(weights, [](double weight) { return weight != 1; }))
    said.emplace_back("沿用了原有的权重；新增的列权重为 1。",
                      "The earlier weights are kept; a new set has the weight 1.");
  write_own_workbook(staging.path() / file.filename(), "term",
                     {term_sheet(term, weights, lang), topics_sheet(term, lang)});
  staging.commit();
  return said;
}

}  // namespace dsdrill
