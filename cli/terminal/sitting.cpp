#include "cli/terminal/sitting.hpp"

#include "cli/terminal/console.hpp"
#include "cli/terminal/dialogue.hpp"
#include "common/text/wrap.hpp"
#include "problems/render/terminal.hpp"

namespace dsdrill::quiz {
namespace {

using cli::Colour;
using cli::paint;
using cli::print;

std::string heading(const Question& question, Int number, Int count) {
  return fmt::format("[{}/{}] {}", number, count, skill_name(question));
}

std::string clock_time(Int seconds) { return fmt::format("{}:{:02}", seconds / 60, seconds % 60); }

void summarise(const Session& session, Lang lang) {
  const Summary& summary = session.summary();
  const Text counts = tr("答了 {0} 题，答对 {1} 题。", "{1} of {0} right.", summary.answered, summary.right);
  print("\n" + paint(counts.in(lang), Colour::bold) + "\n");
  if (summary.missed_skills.empty()) {
    if (summary.answered > 0)
      print(Phrase{"接下来：dsdrill quiz 学新内容，或 dsdrill quiz 408 --exam 模拟考试。\n",
                   "Next: dsdrill quiz for new ground, or dsdrill quiz 408 --exam for a mock paper.\n"}
                .in(lang));
    return;
  }
  print(Phrase{"接下来练：\n", "Practise next:\n"}.in(lang));
  const auto suggest = [](std::string_view what, std::string_view argument) {
    print(fmt::format("  {}dsdrill quiz {}\n", pad_right(what, skill_name_width), argument));
  };
  for (const std::string& skill : session.weakest()) suggest(skill, kind_of_skill(skill));
  suggest(Phrase{"错题本", "the questions you missed"}.in(lang), "--review");
}

void put_questions(Exam& exam, Dialogue& dialogue, Lang lang) {
  dialogue.give_up_when([&] { return exam.time_is_up(); });
  const Int count = std::ssize(exam.items());
  for (Int k = 0; k < count; ++k) {
    const Question& question = exam.items()[k].question;
    const Text left = tr("剩余 {}", "{} left", clock_time(exam.seconds_left()));
    dialogue.show(question, fmt::format("[{}/{}] {}", k + 1, count, left.in(lang)));
    const Reply reply = dialogue.listen(question, nullptr);
    if (!is_blank(reply.typed)) exam.write(k, reply.typed);  // :skip leaves no record, as in practice
    exam.settle(k);
    if (reply.ending != Reply::Ending::quit) continue;
    if (exam.time_is_up())
      print(Phrase{"时间已到。已按回车的答案都算数，正在输入的一行不算。\n",
                   "Time is up. Every line that you entered counts; one still being typed does not.\n"}
                .in(lang));
    return;
  }
}

}  // namespace

void sit(Practice& practice, Lang lang) {
  Dialogue dialogue(lang);
  print(paint(Phrase{"输入答案后回车。:hint 提示，:skip 跳过，:quit 结束，:help 更多。",
                     "Type each answer and press Enter. Commands: :hint :skip :solution :quit :help"}
                  .in(lang),
              Colour::dim) +
        "\n");
  while (const Question* question = practice.next()) {
    dialogue.show(*question, heading(*question, practice.number(), practice.count()));
    const Reply reply = dialogue.listen(*question, [&] { return practice.hint(); });
    if (reply.ending == Reply::Ending::quit || reply.ending == Reply::Ending::skipped) {
      if (!is_blank(reply.typed))
        print(Phrase{"  本题没有答完，已输入的部分不计。\n",
                     "  The question is unfinished, so what you typed for it is not counted.\n"}
                  .in(lang));
      if (reply.ending == Reply::Ending::quit) break;
      continue;
    }
    const Outcome outcome = practice.answer(reply.typed);
    if (!is_blank(reply.typed)) dialogue.judge(*question, outcome, usual_points);
    if (reply.ending == Reply::Ending::gave_up) {
      if (!dialogue.show_solution_and_wait(*question)) break;
      continue;
    }
    if (!outcome.right() && !dialogue.offer_solution(*question)) break;
  }
  summarise(practice, lang);
}

void sit(Exam& exam, Lang lang) {
  Dialogue dialogue(lang);
  const Int count = std::ssize(exam.items());
  print(wrap(tr("模拟考试：{0} 题，限时 {1}。交卷后才有反馈。:skip 跳过，:quit 提前交卷。",
                "Mock exam: {2} in {1}. Feedback comes at the end. "
                ":skip passes a question and :quit hands in early.",
                count, clock_time(exam.seconds()), counted(count, "question"))
                 .in(lang)));
  put_questions(exam, dialogue, lang);
  exam.hand_in();

  Int number = 0;
  for (const Exam::Item& item : exam.items()) {
    const Outcome outcome = item.outcome.value_or(Outcome());
    print("\n" + paint(heading(item.question, ++number, count), Colour::bold) + "\n");
    if (!outcome.right()) print(terminal::question(item.question, lang));
    dialogue.judge(item.question, outcome, item.points);
    if (!outcome.right()) dialogue.show_solution(item.question);
  }
  const Text result = tr("得分 {}/{}，用时 {}。", "Score: {}/{} in {}.", decimal(exam.score()),
                         decimal(exam.full_marks()), clock_time(exam.seconds_taken()));
  print("\n" + paint(result.in(lang), Colour::bold));
  summarise(exam, lang);
}

}  // namespace dsdrill::quiz
