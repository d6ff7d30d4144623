#include "generator/output/answer_sheet.hpp"

#include "problems/render/terminal.hpp"

namespace dsdrill {

std::string answer_sheet(const Set& set, const Set::Paper& paper, const Questions& questions) {
  constexpr Phrase advice{
      "# 把答案写在 q1:、q2: 等的冒号后面，保存后提交本文件。以 # 开头的行不会被读取。\n"
      "# 在 student: 后写学号，name: 后写姓名；不要改动 set 和 paper。\n",
      "# Type each answer after the colon of q1:, q2: and so on. Then save this file\n"
      "# and hand it in. Lines that start with # are not read. Put your id after\n"
      "# student: and your name after name:. Leave set and paper alone.\n"};
  constexpr std::string_view comment = "  # ";
  std::string text = terminal::paragraph(set.title, "# ", "# ");
  text.reserve(questions.size() * 600);
  text += advice.in(set.lang);
  text += fmt::format("set: \"{}\"\npaper: {}\nstudent:{}\nname:{}\nanswers:\n", set.id,
                      yaml_quoted(paper.id), set.roster ? " " + yaml_quoted(paper.id) : "",
                      paper.name.empty() ? "" : " " + yaml_quoted(paper.name));
  for (Int k = 0; k < std::ssize(questions); ++k) {
    const Question& question = questions[k];
    if (k > 0) text += '\n';
    text += terminal::question(
        question, set.lang, comment,
        tr("{}.（{}）", "{}. ({}) ", k + 1, points_text(set.questions[k].points)).in(set.lang));
    for (Int part = 0; part < question.parts(); ++part) {
      const std::string name =
          question.parts() > 1 ? fmt::format("({}) ", question.part_name(part).in(set.lang)) : "";
      text += terminal::paragraph(name + question.form(part).in(set.lang), comment, comment);
      text.append("  ").append(question.slot(k + 1, part)).append(":\n");
    }
  }
  return text;
}

}  // namespace dsdrill
