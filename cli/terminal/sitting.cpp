#include "cli/terminal/sitting.hpp"

#include <algorithm>

#include "cli/terminal/clock.hpp"
#include "cli/terminal/console.hpp"
#include "common/lists.hpp"
#include "common/text/wrap.hpp"
#include "problems/render/terminal.hpp"

namespace dsdrill::quiz {
namespace {

using cli::Colour;
using cli::paint;
using cli::print;
using Outcome = Reply::Outcome;

bool all_correct(const std::vector<Mark>& marks) {
  return std::ranges::all_of(marks, [](const Mark& mark) { return mark.verdict == Verdict::correct; });
}

std::string heading(const Question& question, Int number, Int count) {
  return fmt::format("[{}/{}] {}", number, count, skill_name(question));
}

std::string clock_time(Int seconds) { return fmt::format("{}:{:02}", seconds / 60, seconds % 60); }

}  // namespace

std::vector<Mark> Sitting::record(const Question& question, const Reply& reply) {
  std::vector<Mark> marks = mark_question(question, reply.typed, Scoring::partial);
  const auto named = std::ranges::find_if(marks, [](const Mark& mark) { return mark.mistake != nullptr; });
  fsrs::Grade grade = reply.hinted ? fsrs::Grade::hard : fsrs::Grade::good;
  if (!all_correct(marks)) grade = fsrs::Grade::again;
  history_.record({question, reply.typed, grade, named == marks.end() ? nullptr : named->mistake}, now());

  ++answered_;
  const std::pair skill(skill_name(question), question.kind);
  if (all_correct(marks)) {
    ++right_;
  } else if (!contains(missed_skills_, skill)) {
    missed_skills_.push_back(skill);
  }
  return marks;
}

void Sitting::practise(Int count, const std::function<Question()>& next) {
  print(paint(Phrase{"输入答案后回车。:hint 提示，:skip 跳过，:quit 结束，:help 更多。",
                     "Type each answer and press Enter. Commands: :hint :skip :solution :quit :help"}
                  .in(lang_),
              Colour::dim) +
        "\n");
  for (Int number = 1; number <= count; ++number) {
    const Question question = next();
    dialogue_.show(question, heading(question, number, count));
    const Reply reply = dialogue_.listen(question, Dialogue::Help::offered);
    if (reply.outcome == Outcome::quit) break;
    if (reply.outcome == Outcome::skipped) continue;
    const std::vector<Mark> marks = record(question, reply);
    if (reply.outcome == Outcome::gave_up) {
      if (!dialogue_.show_solution_and_wait(question)) break;
      continue;
    }
    dialogue_.judge(question, marks);
    if (!all_correct(marks) && !dialogue_.offer_solution(question)) break;
  }
  summarise();
}

std::vector<std::vector<Mark>> Sitting::sit(const Questions& questions, Int deadline) {
  const auto time_is_up = [deadline] { return now() > deadline; };
  dialogue_.give_up_when(time_is_up);
  std::vector<std::vector<Mark>> marks;
  for (const Question& question : questions) {
    const Text left = tr("剩余 {}", "{} left", clock_time(std::max<Int>(0, deadline - now())));
    dialogue_.show(question, fmt::format("[{}/{}] {}", marks.size() + 1, questions.size(), left.in(lang_)));
    const Reply reply = dialogue_.listen(question, Dialogue::Help::withheld);
    if (reply.outcome == Outcome::quit) {
      if (time_is_up()) print(Phrase{"时间已到。\n", "Time is up.\n"}.in(lang_));
      break;
    }
    marks.push_back(reply.outcome == Outcome::answered ? record(question, reply)
                                                       : std::vector<Mark>(question.key.size()));
  }
  return marks;
}

void Sitting::examine(const Questions& questions, const std::vector<double>& points, Int seconds) {
  const Int count = std::ssize(questions);
  const Int started = now();
  print(wrap(tr("模拟考试：{0} 题，限时 {1}。交卷后才有反馈。:skip 跳过，:quit 提前交卷。",
                "Mock exam: {2} in {1}. Feedback comes at the end. "
                ":skip passes a question and :quit hands in early.",
                count, clock_time(seconds), counted(count, "question"))
                 .in(lang_)));
  std::vector<std::vector<Mark>> marks = sit(questions, started + seconds);
  const Int taken = std::min(seconds, now() - started);
  double score = 0;

  for (Int k = 0; k < count; ++k) {
    if (k == std::ssize(marks)) marks.emplace_back(questions[k].key.size());

    for (const Mark& mark : marks[k]) score += points[k] * mark.credit / static_cast<double>(marks[k].size());
    print("\n" + paint(heading(questions[k], k + 1, count), Colour::bold) + "\n");
    if (!all_correct(marks[k])) print(terminal::question(questions[k], lang_));
    dialogue_.judge(questions[k], marks[k]);
    if (!all_correct(marks[k])) dialogue_.show_solution(questions[k]);
  }
  const Text result = tr("得分 {}/{}，用时 {}。", "Score: {}/{} in {}.", decimal(score), decimal(sum(points)),
                         clock_time(taken));
  print("\n" + paint(result.in(lang_), Colour::bold));
  summarise();
}

void Sitting::summarise() {
  constexpr std::size_t most_named = 3;
  print("\n" +
        paint(tr("答了 {0} 题，答对 {1} 题。", "{1} of {0} right.", answered_, right_).in(lang_),
              Colour::bold) +
        "\n");
  if (missed_skills_.empty()) {
    if (answered_ > 0)
      print(Phrase{"接下来：dsdrill quiz 学新内容，或 dsdrill quiz 408 --exam 模拟考试。\n",
                   "Next: dsdrill quiz for new ground, or dsdrill quiz 408 --exam for a mock paper.\n"}
                .in(lang_));
    return;
  }
  const Standings& standings = history_.standings();
  std::ranges::stable_sort(missed_skills_, {}, [&](const auto& skill) {
    return standings.contains(skill.first) ? standings.at(skill.first).recent : 0;
  });
  print(Phrase{"接下来练：\n", "Practise next:\n"}.in(lang_));
  const auto suggest = [](std::string_view what, std::string_view argument) {
    print(fmt::format("  {}dsdrill quiz {}\n", pad_right(what, skill_name_width), argument));
  };
  for (std::size_t k = 0; k < std::min(most_named, missed_skills_.size()); ++k)
    suggest(missed_skills_[k].first, missed_skills_[k].second->name);
  suggest(Phrase{"错题本", "the questions you missed"}.in(lang_), "--review");
}

}  // namespace dsdrill::quiz
