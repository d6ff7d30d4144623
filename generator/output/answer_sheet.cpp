#include "generator/output/answer_sheet.hpp"

#include "generator/output/paper_plan.hpp"
#include "problems/render/terminal.hpp"
#include "problems/set/key.hpp"

namespace dsdrill {
namespace {

std::string sheet_head(const Set& set, const Set::Paper& paper, const Questions& questions) {
  return fmt::format("set: \"{}\"\npaper: {}\ncheck: \"{}\"\nstudent:{}\nname:{}\nanswers:\n", set.id,
                     yaml_quoted(paper.id), questions_check(questions),
                     set.roster ? " " + yaml_quoted(paper.id) : "",
                     paper.name.empty() ? "" : " " + yaml_quoted(paper.name));
}

void add_slot(std::string& text, const Question& question, Int number, Int part) {
  text.append("  ").append(question.slot(number, part));
  text += question.key[part].layout() == Layout::lines ? ": |\n" : ":\n";
}

}  // namespace

AnswerSheets::AnswerSheets(const Set& set, const Questions& any_paper)
    : set_(set), title_(terminal::paragraph(set.title, "# ", "# ")) {
  constexpr Phrase advice{
      "# 把答案写在 q1:、q2: 等的冒号后面，保存后提交本文件。以 # 开头的行不会被读取。\n"
      "# 在 student: 后写学号，name: 后写姓名；不要改动 set、paper 和 check。\n",
      "# Type each answer after the colon of q1:, q2: and so on. Then save this file\n"
      "# and hand it in. Lines that start with # are not read. Put your id after\n"
      "# student: and your name after name:. Leave set, paper and check alone.\n"};
  if (!set.instructions.empty()) notices_ = terminal::paragraph(set.instructions, "# ", "# ");
  notices_ += terminal::paragraph(marking_notice(set, any_paper).in(set.lang), "# ", "# ");
  notices_ += advice.in(set.lang);
  for (Int k = 0; k < std::ssize(set.questions); ++k) leads_.push_back(question_lead(set, k).in(set.lang));
}

std::string AnswerSheets::text(const Set::Paper& paper, const Questions& questions) const {
  constexpr Phrase open{"在 | 的下一行起作答，可以写多行，缩进会保留。",
                        "Type on the lines below the |. Indents are kept."};
  constexpr std::string_view comment = "  # ";
  const Lang lang = set_.lang;
  const OnlyIn only(lang);
  std::string text = title_;
  text.reserve(questions.size() * 600);
  if (set_.minutes > 0) text += terminal::paragraph(paper_byline(set_, paper).in(lang), "# ", "# ");
  text += notices_;
  text += sheet_head(set_, paper, questions);
  for (Int k = 0; k < std::ssize(questions); ++k) {
    const Question& question = questions[k];
    if (k > 0) text += '\n';
    if (!set_.questions[k].section.empty())
      text += terminal::paragraph(section_heading(set_, k).in(lang), comment, comment);
    text += terminal::question(question, lang, comment, leads_[k]);
    for (Int part = 0; part < question.parts(); ++part) {
      const std::string name =
          question.parts() > 1 ? fmt::format("({}) ", question.part_name(part).in(lang)) : "";
      const Text form = question.key[part].layout() == Layout::lines ? Text(open) : question.form(part);
      text += terminal::paragraph(name + form.in(lang), comment, comment);
      add_slot(text, question, k + 1, part);
    }
  }
  return text;
}

std::string bare_answer_sheet(const Set& set, const Set::Paper& paper, const Questions& questions) {
  std::string text = sheet_head(set, paper, questions);
  for (Int k = 0; k < std::ssize(questions); ++k) {
    for (Int part = 0; part < questions[k].parts(); ++part) add_slot(text, questions[k], k + 1, part);
  }
  return text;
}

}  // namespace dsdrill
