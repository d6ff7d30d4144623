#include "grader/report/class_page.hpp"

#include <algorithm>
#include <cmath>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "grader/report/coincidences.hpp"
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

Html link_to(std::string_view page, std::string_view text) {
  std::string address;
  for (const char c : page) {
    address += is_letter_or_digit(c) || is_among(c, U".-_")
                   ? std::string(1, c)
                   : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return html::format(R"(<a href="feedback/{}">{}</a>)", address, text);
}

class ClassPage {
 public:
  ClassPage(const Set& set, const Grades& grades, Lang lang) : set_(set), grades_(grades), lang_(lang) {}

  [[nodiscard]] Html summary() const {
    const std::vector<Submission>& all = grades_.submissions;
    Text line = tr("班级报告 · 已评 {} 份", "Class report · {} graded", all.size());
    if (!all.empty()) {
      line = tr("{} · 平均 {} · 中位数 {} · 满分 {}", "{} · mean {} · median {} · out of {}", line,
                decimal(mean_score(all)), decimal(median_score(all)), decimal(set_.full_score()));
    }
    return html::title_block(set_.title, html::escape(line.in(lang_)));
  }

  [[nodiscard]] Html attention() const {
    Html out = grades_.missing.empty() ? Html() : paragraph(missing_students(set_, grades_));
    Rows rows;
    for (const Problem& problem : grades_.problems)
      rows.push_back({html::escape(problem.file), html::escape(problem.message.in(lang_))});
    out += table({{"未评分的文件", "File not graded"}, {"原因", "Cause"}}, rows);
    for (const Text& warning : grades_.warnings) out += paragraph(warning);
    return section({"需要处理", "To look into"}, out);
  }

  [[nodiscard]] Html distribution() const {
    constexpr Int step = 60;
    constexpr Int tallest = 110;
    const std::vector<Int> counts = histogram(set_, grades_.submissions);
    Html bars;
    for (Int bin = 0; bin < std::ssize(counts); ++bin) {
      const Int height = counts[bin] * tallest / std::max<Int>(1, std::ranges::max(counts));
      bars +=
          html::format(R"(<rect x="{0}" y="{1}" width="52" height="{2}" fill="#7ba3d8"/>)"
                       R"(<text x="{3}" y="{4}">{5}</text><text x="{3}" y="146" fill="#555">{6}–{7}%</text>)",
                       bin * step + 4, 130 - height, height, bin * step + step / 2, 125 - height, counts[bin],
                       bin * 10, bin == 9 ? 100 : bin * 10 + 9);
    }
    return section(
        {"成绩分布", "Scores"},
        html::format(
            R"(<svg role="img" aria-label="{}" viewBox="0 0 600 152" text-anchor="middle" font-size="12">)"
            R"({}<path d="M0 130H600" stroke="#555"/></svg>)",
            Phrase{"成绩直方图", "Histogram of scores"}.in(lang_), bars));
  }

  [[nodiscard]] Html mistakes() const {
    constexpr std::size_t most_listed = 15;
    Rows rows;
    for (const auto& [question, method, made_by] : common_mistakes(set_, grades_.submissions)) {
      if (rows.size() == most_listed) break;
      const auto names = mapped(made_by, [](const Submission* submission) { return who(*submission); });
      rows.push_back({html::format("q{}", question + 1),
                      html::format(R"({}<div class="note">{}</div>)", capitalised(method->done.in(lang_)),
                                   method->remedy.in(lang_)),
                      html::format("{}", made_by.size()),
                      html::format(R"(<span class="note">{}</span>)", html::join(names, ", "))});
    }
    return section({"最常见的错误", "The commonest mistakes"},
                   table({{"题", "Q"}, {"错误", "Mistake"}, {"人数", "Count"}, {"学生", "Students"}}, rows));
  }

  [[nodiscard]] Html questions() const {
    Rows rows;
    for (const auto& [facility, discrimination] : question_statistics(set_, grades_.submissions)) {
      const Set::Slot& slot = set_.questions[rows.size()];
      const auto kind = std::ranges::find(catalogue(), slot.kind, &Kind::name);
      const auto percent = std::lround(100 * facility);
      rows.push_back(
          {html::format("q{}", rows.size() + 1),
           html::escape(kind == catalogue().end() ? std::string_view(slot.kind) : kind->title.in(lang_)),
           html::escape(slot.is_void ? std::string(voided.in(lang_)) : decimal(slot.points)),
           slot.worth() == 0
               ? html::format("–")
               : html::format(R"(<span class="bar" style="width:{}px"></span>{}%)", percent * 2 / 3, percent),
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
                                                         {"难度（得分率）", "Difficulty"},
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
    for (const auto& [student, name, submission] : book) {
      if (submission == nullptr) {
        rows.push_back({html::escape(student), html::escape(name), html::format("–"), {}});
        continue;
      }
      std::vector<std::string> remarks;
      for (const GradedPart& part : submission->parts) {
        if (part.verdict == Verdict::unreadable)
          remarks.push_back(tr("{} 无法识别。", "{} is unreadable.", part.slot).in(lang_));
      }
      for (const Text& remark : submission->notes) remarks.push_back(remark.in(lang_));
      rows.push_back({link_to(pages[rows.size()], student), html::escape(name),
                      html::escape(decimal(submission->score())), html::escape(join(remarks, " "))});
    }
    return section({"学生", "Students"},
                   table({{"学号", "Id"}, {"姓名", "Name"}, {"总分", "Total"}, {"备注", "Remarks"}}, rows));
  }

 private:
  [[nodiscard]] Html paragraph(const Text& text) const { return html::format("<p>{}</p>\n", text.in(lang_)); }

  [[nodiscard]] Html note(Phrase text) const {
    return html::format("<p class=\"note\">{}</p>\n", text.in(lang_));
  }

  [[nodiscard]] Html section(Phrase heading, const Html& body) const {
    return body.empty() ? Html()
                        : html::format("<section><h2>{}</h2>\n{}</section>\n", heading.in(lang_), body);
  }

  [[nodiscard]] Html table(std::initializer_list<Phrase> headings, const Rows& rows) const {
    if (rows.empty()) return {};
    Html out = html::format(R"(<div class="wide long"><table class="list"><thead><tr>)");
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

Html class_page(const Set& set, const Grades& grades, const std::vector<GradebookRow>& rows,
                const std::vector<std::string>& pages, Lang lang) {
  const ClassPage page(set, grades, lang);
  return html::page(set.title, lang,
                    page.summary() + page.distribution() + page.mistakes() + page.questions() +
                        page.attention() + page.matching_answers() + page.students(rows, pages));
}

}  // namespace dsdrill
