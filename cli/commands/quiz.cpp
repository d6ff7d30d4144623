#include <cmath>

#include "cli/arguments/arguments.hpp"
#include "cli/terminal/clock.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/sitting.hpp"
#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "common/text/unknown_name.hpp"
#include "generator/blueprint/presets.hpp"
#include "generator/dealer.hpp"
#include "problems/kinds/catalogue.hpp"
#include "problems/set/set.hpp"
#include "quiz/schedule.hpp"

namespace dsdrill::cli {
namespace {

constexpr Int usual_count = 10;

/// One entry for each kind or preset question that the operands name.
Blueprint syllabus_of(const Call& call) {
  const bool exam = call.has("exam");
  const std::vector<std::string> everything{exam ? "408" : "all"};
  Blueprint blueprint;
  for (const std::string& name : call.operands.empty() ? everything : call.operands) {
    const std::size_t before = blueprint.entries.size();
    // "strings" and "arrays" are topics to practise, and whole chapters in an exam.
    const Preset* preset = find_preset(name);
    for (const Kind& kind : catalogue()) {
      if ((kind.name == name || kind.topic->name == name) && !(exam && preset != nullptr))
        blueprint.add(kind, 1);
    }
    if (blueprint.entries.size() > before) continue;
    if (preset == nullptr) {
      std::vector<std::string> known = topic_names();
      for (const Preset& other : presets()) {
        if (!contains(known, other.name)) known.emplace_back(other.name);
      }
      append(known, kind_names());
      throw UsageError(unknown_name({"题型、主题或预设", "kind, topic or preset"}, name, known));
    }
    for (Blueprint::Entry& entry : preset->blueprint().entries) blueprint.add(std::move(entry));
  }
  return blueprint;
}

Int exam_seconds(const Call& call, Int questions) {
  constexpr double minutes_a_question = 3;
  constexpr double longest = 1440;
  const auto minutes = call.has("minutes") ? parse_decimal(call.text("minutes"))
                                           : minutes_a_question * static_cast<double>(questions);
  if (!minutes || *minutes <= 0 || *minutes > longest) {
    throw UsageError(tr("--minutes 不能是“{}”：应大于 0，至多 {}。",
                        "--minutes cannot be '{}': give more than 0 and at most {}.",
                        excerpt(call.text("minutes")), longest));
  }
  return std::lround(std::ceil(*minutes * 60));
}

/// Goes round the entries as often as it takes to make `count` questions.
void sit_exam(quiz::Sitting& sitting, const Call& call, const Blueprint& syllabus, std::optional<Int> count,
              std::uint64_t seed) {
  const Int kinds = std::ssize(syllabus.entries);
  Blueprint paper;
  std::vector<double> points;
  for (Int k = 0; k < count.value_or(kinds == 1 ? 5 : kinds); ++k) {
    paper.add(syllabus.entries[k % kinds]);
    points.push_back(paper.entries.back().points);
  }
  sitting.examine(Dealer(paper, seed).deal(1)[0], points, exam_seconds(call, std::ssize(points)));
}

void review(quiz::Sitting& sitting, const Questions& missed, Lang lang) {
  if (missed.empty()) {
    print(Phrase{"错题本是空的。\n", "There are no missed questions to review.\n"}.in(lang));
    return;
  }
  auto next = missed.begin();
  sitting.practise(std::ssize(missed), [&] { return *next++; });
}

Status run_quiz(Call& call) {
  call.forbid_together("exam", "review");
  if (call.has("minutes") && !call.has("exam"))
    throw UsageError({"--minutes 要与 --exam 一起用。", "--minutes goes with --exam."});
  const Blueprint syllabus = syllabus_of(call);
  const auto count = call.number("count", 1, call.has("exam") ? most_questions : 100000);
  const std::uint64_t seed = call.seed().value_or(fresh_seed());

  quiz::History history(history_file(call), quiz::History::Use::record,
                        [&](const Text& trouble) { warn(trouble, call.lang); });
  quiz::Sitting sitting(history, call.lang);
  if (call.has("exam")) {
    sit_exam(sitting, call, syllabus, count, mix(seed, quiz::total_attempts(history.standings())));
  } else if (call.has("review")) {
    review(sitting, history.missed(quiz::skills_of(syllabus), count.value_or(usual_count)), call.lang);
  } else {
    quiz::Schedule schedule(quiz::skills_of(syllabus), seed);
    sitting.practise(count.value_or(usual_count),
                     [&] { return schedule.next_question(history.standings(), quiz::now()); });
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
