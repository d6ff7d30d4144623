#include "grader/report/class_page.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "grader/report/coincidences.hpp"
#include "grader/report/report_page.hpp"
#include "grader/report/statistics.hpp"
#include "problems/kinds/catalogue.hpp"
#include "problems/render/html.hpp"

namespace dsdrill {
namespace {

using Rows = std::vector<std::vector<Html>>;

Html who(const Submission& submission) {
  return html::escape(submission.name.empty() || submission.name == submission.label()
                          ? submission.label()
                          : submission.label() + " " + submission.name);
}

Html percentage(double share) { return html::format("{}%", std::lround(100 * share)); }

Html unbroken(std::string_view text) { return html::format(R"(<span class="figure">{}</span>)", text); }

/// Its title, and beneath it the name by which a quiz or blueprint asks for it.
Html kind_cell(const std::string& name, Lang lang) {
  const auto kind = std::ranges::find(catalogue(), name, &Kind::name);
  if (kind == catalogue().end())
    return html::escape(name == "own" ? Text("自拟题", "Own question").in(lang) : name);
  return html::format(R"({}<div class="note">{}</div>)", kind->title.in(lang), name);
}

class ClassPage {
 public:
  ClassPage(const Set& set, const Grades& grades, Lang lang) : set_(set), grades_(grades), lang_(lang) {}

  [[nodiscard]] Html summary() const {
    const Int graded = std::ssize(grades_.submissions);
    const Text line = tr("班级报告 · 已评 {} 份 · 满分 {}", "Class report · {} graded · out of {}", graded,
                         decimal(set_.full_score()));
    Html out = html::title_block(set_.title, html::escape(line.in(lang_)));
    const std::optional<ScoreSummary> scores = summarise(set_, grades_.submissions);
    if (const Int waiting = graded - (scores ? scores->count : 0); waiting > 0) {
      out.add(
          "<p class=\"advice\">{}</p>\n",
          tr("{} 份答卷还有待批改的题，总分未定，不计入统计。请在 marks.xlsx 中填入得分，再运行 grade。",
             "Sheets with unmarked answers: {}. Their totals are not final, and are left out of the figures. "
             "Enter the points in marks.xlsx and grade again.",
             waiting)
              .in(lang_));
    }
    if (scores) {
      Html figures;
      const std::vector<Html> values = figures_of(*scores);
      for (std::size_t k = 0; k < values.size(); ++k)
        figures.add("<div><dt>{}</dt><dd>{}</dd></div>", figure_names.at(k).in(lang_), values[k]);
      out.add("<dl class=\"figures\">{}</dl>\n", figures);
    }
    if (is_all_on_paper(grades_)) {
      out.add("{}{}</p>\n", Html::embedded<without_sheets>(),
              Phrase{"没有答卷文件，分数都由教师录入。",
                     "There are no answer sheets: the teacher enters all points."}
                  .in(lang_));
    }
    return out + scoring_note(set_, lang_);
  }

  [[nodiscard]] Html classes(const std::vector<GradebookRow>& book) const {
    std::map<std::string_view, std::vector<double>> scores;
    for (const GradebookRow& row : book) {
      if (row.submission != nullptr && row.submission->unmarked() == 0)
        scores[row.group].push_back(row.submission->score());
    }
    Rows rows;
    for (const auto& [group, all] : scores) {
      const std::optional<ScoreSummary> summary = summarise(all, set_.full_score());
      if (!summary || scores.size() == 1) continue;
      rows.push_back({html::escape(group.empty() ? "–" : group), html::format("{}", summary->count)});
      append(rows.back(), figures_of(*summary));
    }
    std::vector<Phrase> headings{{"班级", "Class"}, {"人数", "Count"}};
    headings.insert(headings.end(), figure_names.begin(), figure_names.end());
    return section({"各班情况", "By class"}, table(headings, rows, "classes"));
  }

  [[nodiscard]] Html attention() const {
    Html out = papers(grades_.unreadable, {"已交但未能评分", "Handed in, but not graded"}) +
               papers(grades_.missing, {"未交", "Missing"});
    Rows failed;
    Rows harmless;
    for (const Problem& problem : grades_.problems)
      (problem.harmless ? harmless : failed)
          .push_back({html::escape(problem.file), html::escape(problem.message.in(lang_))});
    const std::vector<Phrase> headings{{"未采用的文件或行", "File or row not used"}, {"原因", "Cause"}};
    out += table(headings, failed, "files");
    for (const Text& warning : grades_.warnings) out += paragraph(warning);
    if (!harmless.empty()) {
      out += folded_away(tr("无需处理的文件（{}）", "Files that need nothing done ({})", harmless.size()),
                         table(headings, harmless, "files"));
    }
    return section({"需要处理", "To look into"}, out);
  }

  [[nodiscard]] Html distribution() const {
    constexpr Int tallest = 110;
    const std::vector<double> scores = final_scores(grades_.submissions);
    if (scores.empty()) return {};
    const std::vector<Int> counts = histogram(scores, set_.full_score());
    Html bars;
    for (Int bin = 0; bin < std::ssize(counts); ++bin) {
      bars.add(R"(<div>{}<i style="height:{}px"></i><span>{}%</span></div>)", counts[bin],
               counts[bin] * tallest / std::ranges::max(counts), bin * 10);
    }
    return section({"成绩分布", "Scores"},
                   html::format("<div class=\"histogram whole\">{}</div>\n", bars) +
                       note({"每柱是得分率从所标数值起、不足下一档的人数；最后一柱含满分。60% 及格。",
                             "Each bar counts the totals from its share of the full score up to the next, "
                             "and the last includes full marks. 60% passes."}));
  }

  [[nodiscard]] Html mistakes() const {
    constexpr std::size_t most_listed = 15;
    const auto count = [](const auto& students) {
      return students.empty() ? html::format("–") : html::format("{}", students.size());
    };
    const auto listed = [&](const Text& heading, const std::vector<const Submission*>& students) {
      return students.empty()
                 ? Html()
                 : names(heading, mapped(students, [](const Submission* one) { return who(*one); }));
    };
    Rows rows;
    for (const auto& [question, method, certain, likely] : common_mistakes(set_, grades_.submissions)) {
      if (rows.size() == most_listed) break;
      rows.push_back(
          {unbroken(fmt::format("q{}", question + 1)),
           html::format(R"({}<div class="note">{}</div>{})",
                        html::inline_text(capitalised(method->done.in(lang_))),
                        html::inline_text(method->remedy.in(lang_)),
                        folded_away({"学生名单", "Students"}, listed({"确定：", "Certain: "}, certain) +
                                                                  listed({"可能：", "Likely: "}, likely))),
           count(certain), count(likely)});
    }
    if (rows.empty()) return {};
    return section({"最常见的错误", "The commonest mistakes"},
                   table({{"题", "Q"}, {"错误", "Mistake"}, {"确定", "Certain"}, {"可能", "Likely"}}, rows) +
                       note({"“确定”：答案几乎不可能碰巧如此。“可能”：答案与这个错误相符，但也可能另有原因。",
                             "Certain: chance could hardly give that answer. "
                             "Likely: the answer fits the mistake, but may have another cause."}));
  }

  [[nodiscard]] Html questions() const {
    Rows rows;
    for (const auto& [facility, discrimination] : question_statistics(set_, grades_.submissions)) {
      const Set::Item& item = set_.questions[rows.size()];
      rows.push_back(
          {unbroken(fmt::format("q{}", rows.size() + 1)), kind_cell(item.kind, lang_),
           html::escape(item.is_void ? std::string(voided.in(lang_)) : decimal(item.points)),
           facility ? html::format(R"(<span class="bar" style="width:{}px"></span>{})",
                                   std::lround(66 * *facility), percentage(*facility))
                    : html::format("–"),
           discrimination ? html::format("{:.2f}", hundredths(*discrimination)) : html::format("–")});
    }
    constexpr Phrase key{
        "难度即得分率，越低越难。区分度是总分最高的 27% 与最低的 27% 的得分率之差；"
        "低于 0.2 的题区分不出学生。",
        "Difficulty is the share of the points earned: lower is harder. "
        "Discrimination is that share among the top 27% by total less that among the bottom 27%; "
        "below 0.2, a question does not tell students apart."};
    return section({"各题情况", "The questions"}, table({{"题", "Q"},
                                                         {"题型", "Kind"},
                                                         {"分值", "Points"},
                                                         {"难度", "Difficulty"},
                                                         {"区分度", "Discrimination"}},
                                                        rows) +
                                                      note(key));
  }

  [[nodiscard]] Html matching_answers() const {
    Rows rows;
    for (const auto& [writer, classmate, slots] : coincidences(grades_.submissions))
      rows.push_back({who(*writer), html::escape(join(slots, ", ")), who(*classmate)});
    constexpr Phrase caution{
        "这些答案对本人的试卷是错的，却恰好是另一份试卷的正确答案，已知的错误和巧合都难以解释。"
        "这里只陈述事实：拿错试卷或一起做题也会如此。",
        "These answers are wrong for the student's own paper and exactly right for another, "
        "which neither a known mistake nor chance readily explains. "
        "This is only a fact: a mixed-up paper or working together can cause it."};
    return section(
        {"与他人试卷相符的答案", "Answers that fit another paper"},
        rows.empty()
            ? Html()
            : table({{"学生", "Student"}, {"题", "Answers"}, {"相符的试卷", "Right for the paper of"}},
                    rows) +
                  note(caution));
  }

  [[nodiscard]] Html students(const std::vector<GradebookRow>& book,
                              const std::vector<std::string>& pages) const {
    Rows rows;
    const bool grouped =
        std::ranges::any_of(book, [](const GradebookRow& row) { return !row.group.empty(); });
    for (const GradebookRow& row : book) {
      const Submission* sheet = row.submission;
      const bool has_total = sheet != nullptr && sheet->unmarked() == 0;
      rows.push_back({sheet == nullptr ? unbroken(row.student)
                                       : html::format(R"(<a href="feedback/{}">{}</a>)",
                                                      page_address(pages[rows.size()]), row.student),
                      html::escape(row.name),
                      has_total ? unbroken(decimal(sheet->score())) : html::format("–"),
                      html::format(R"(<span class="note">{}</span>)", remarks(row).in(lang_))});
      if (grouped) rows.back().insert(rows.back().begin() + 2, html::escape(row.group));
    }
    std::vector<Phrase> headings{{"学号", "Id"}, {"姓名", "Name"}, {"总分", "Total"}, {"备注", "Remarks"}};
    if (grouped) headings.insert(headings.begin() + 2, Phrase{"班级", "Class"});
    return section({"学生", "Students"}, table(headings, rows, grouped ? "students grouped" : "students"));
  }

 private:
  static constexpr std::array<Phrase, 6> figure_names{{{"平均分", "Mean"},
                                                       {"中位数", "Median"},
                                                       {"及格率", "Pass rate"},
                                                       {"最低分", "Lowest"},
                                                       {"最高分", "Highest"},
                                                       {"标准差", "Std deviation"}}};

  static std::vector<Html> figures_of(const ScoreSummary& scores) {
    return {unbroken(decimal(scores.mean)),    unbroken(decimal(scores.median)),
            percentage(scores.pass_rate),      unbroken(decimal(scores.lowest)),
            unbroken(decimal(scores.highest)), unbroken(decimal(scores.deviation))};
  }

  static Text remarks(const GradebookRow& row) {
    Text all = row_status(row);
    if (row.submission == nullptr) return all;
    if (!all.empty()) all = tr("{}。", "{}.", all);
    for (const GradedPart& part : row.submission->parts) {
      if (part.verdict == Verdict::unreadable) all.then(tr("{} 无法识别。", "{} is unreadable.", part.slot));
    }
    for (const Text& remark : row.submission->notes) all.then(remark);
    return all;
  }

  [[nodiscard]] Html folded_away(const Text& heading, const Html& body) const {
    return html::format("<details><summary>{}</summary>{}</details>\n", heading.in(lang_), body);
  }

  [[nodiscard]] Html names(const Text& heading, const std::vector<Html>& students) const {
    Html out = html::escape(heading.in(lang_));
    for (const Html& student : students) out.add("<span>{}</span> ", student);
    return html::format(R"(<p class="names">{}</p>)", out);
  }

  /// A few students are named at once, and many on request.
  [[nodiscard]] Html papers(const std::vector<std::size_t>& places, Phrase what) const {
    constexpr std::size_t few = 8;
    if (places.empty()) return {};
    const auto students =
        mapped(places, [&](std::size_t place) { return html::escape(set_.papers[place].label()); });
    const Text heading = tr("{}（{} 人）", "{} ({})", what, places.size());
    return places.size() <= few ? names(tr("{}：", "{}: ", heading), students)
                                : folded_away(heading, names({}, students));
  }

  [[nodiscard]] Html paragraph(const Text& text) const { return html::format("<p>{}</p>\n", text.in(lang_)); }

  [[nodiscard]] Html note(Phrase text) const {
    return html::format("<p class=\"note\">{}</p>\n", text.in(lang_));
  }

  [[nodiscard]] Html section(Phrase heading, const Html& body) const {
    return body.empty() ? Html()
                        : html::format("<section><h2>{}</h2>\n{}</section>\n", heading.in(lang_), body);
  }

  [[nodiscard]] Html table(const std::vector<Phrase>& headings, const Rows& rows,
                           std::string_view look = "") const {
    if (rows.empty()) return {};
    Html out = html::format(R"(<div class="wide long"><table class="list {}"><thead><tr>)", look);
    for (const Phrase& heading : headings) out.add("<th>{}</th>", heading.in(lang_));
    out.add("</tr></thead>\n");
    for (const auto& row : rows) {
      out.add("<tr>");
      for (const Html& cell : row) out.add("<td>{}</td>", cell);
      out.add("</tr>\n");
    }
    return out + html::format("</table></div>\n");
  }

  const Set& set_;
  const Grades& grades_;
  Lang lang_;
};

}  // namespace

bool is_all_on_paper(const Grades& grades) {
  return std::ranges::all_of(grades.submissions, &Submission::on_paper);
}

std::string page_address(std::string_view page) {
  std::string address;
  for (const char c : page) {
    address += is_letter_or_digit(c) || is_among(c, U".-_")
                   ? std::string(1, c)
                   : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return address;
}

Html class_page(const Set& set, const Grades& grades, const std::vector<GradebookRow>& rows,
                const std::vector<std::string>& pages, Lang lang) {
  const ClassPage page(set, grades, lang);
  return report_page(set, lang,
                     page.summary() + page.attention() + page.distribution() + page.classes(rows) +
                         page.mistakes() + page.questions() + page.matching_answers() +
                         page.students(rows, pages));
}

}  // namespace dsdrill
