#include <cmath>

#include "cli/arguments/arguments.hpp"
#include "cli/history/history.hpp"
#include "cli/terminal/clock.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/sitting.hpp"
#include "common/text/unicode.hpp"
#include "problems/set/set.hpp"
#include "quiz/syllabus.hpp"

namespace dsdrill::cli {
namespace {

Blueprint asked_syllabus(const Call& call, const quiz::Standings& standings) {
  try {
    return quiz::syllabus_of(call.operands, call.has("exam") ? quiz::Purpose::exam : quiz::Purpose::practice,
                             standings);
  } catch (const InputError& error) {
    throw UsageError(error.message());
  }
}

std::optional<Int> asked_seconds(const Call& call) {
  constexpr double longest = quiz::Exam::most_minutes;
  if (!call.has("minutes")) return std::nullopt;
  const auto minutes = parse_decimal(call.text("minutes"));
  if (!minutes || *minutes <= 0 || *minutes > longest) {
    throw UsageError(tr("--minutes 不能是“{}”：应大于 0，至多 {}。",
                        "--minutes cannot be '{}': give more than 0 and at most {}.",
                        excerpt(call.text("minutes")), longest));
  }
  return std::lround(std::ceil(*minutes * 60));
}

void review(quiz::History& history, const std::vector<quiz::Skill>& skills, Int count, Lang lang) {
  constexpr Int most_skipped = 100;
  quiz::Practice practice =
      quiz::Practice::of(history, quiz::now, history.missed(skills, count + most_skipped), count);
  if (practice.count() > 0) return quiz::sit(practice, lang);
  print(Phrase{"错题本是空的。\n", "There are no missed questions to review.\n"}.in(lang));
}

Status run_quiz(Call& call) {
  call.forbid_together("exam", "review");
  if (call.has("minutes") && !call.has("exam"))
    throw UsageError({"--minutes 要与 --exam 一起用。", "--minutes goes with --exam."});
  asked_syllabus(call, {});  // a wrong name is refused before any file is made
  const std::optional<Int> seconds = asked_seconds(call);
  const auto count = call.number("count", 1, call.has("exam") ? most_questions : 100000);
  const std::uint64_t seed = call.seed().value_or(fresh_seed());

  quiz::HistoryFile history(history_file(call), quiz::HistoryFile::Use::record,
                            [&](const Text& trouble) { warn(trouble, call.lang); });
  const Blueprint syllabus = asked_syllabus(call, history.standings());
  if (call.has("exam")) {
    const auto paper =
        quiz::Exam::paper(syllabus, count, mix(seed, quiz::total_attempts(history.standings())));
    quiz::Exam exam(history, quiz::now, paper, quiz::now(),
                    seconds.value_or(std::ssize(paper) * quiz::Exam::usual_seconds_a_question));
    quiz::sit(exam, call.lang);
  } else if (call.has("review")) {
    review(history, quiz::skills_of(syllabus), count.value_or(quiz::usual_count), call.lang);
  } else {
    quiz::Practice practice = quiz::Practice::scheduled(history, quiz::now, quiz::skills_of(syllabus), seed,
                                                        count.value_or(quiz::usual_count));
    quiz::sit(practice, call.lang);
  }
  return history.refused() ? Status::bad_input : Status::done;
}

}  // namespace

Command quiz_command() {
  return {
      .name = "quiz",
      .operands = "[KIND|TOPIC|PRESET]...",
      .summary = {"自测：记住你的薄弱点，按时复习", "practise, with your weak and due skills first"},
      .options =
          {{"count", "N", {"题数（默认 10）", "how many questions (10 unless given)"}},
           {"exam", "", {"限时模拟考试，交卷后才有反馈", "a timed mock paper, with feedback at the end"}},
           {"minutes", "M", {"考试的时限（默认每题 3 分钟）", "the exam's time (3 a question unless given)"}},
           {"review", "", {"重做错题", "ask the missed questions again"}},
           history_option,
           {"seed",
            "S",
            {"相同的种子和记录给出相同的题", "the same seed and history give the same questions"}}},
      .examples = {"dsdrill quiz", "dsdrill quiz nextval sparse --count 20", "dsdrill quiz 408 --exam",
                   "dsdrill quiz --review"},
      .run = run_quiz,
  };
}

}  // namespace dsdrill::cli
