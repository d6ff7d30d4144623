#include <algorithm>

#include "cli/arguments/arguments.hpp"
#include "cli/commands/json.hpp"
#include "cli/history/history.hpp"
#include "cli/terminal/clock.hpp"
#include "cli/terminal/console.hpp"
#include "common/text/unicode.hpp"
#include "common/text/wrap.hpp"
#include "quiz/syllabus.hpp"

namespace dsdrill::cli {
namespace {

std::string skill_line(const std::string& name, const quiz::Standing& standing, Lang lang) {
  constexpr Int bar_width = 10;
  const Int percent = standing.correct * 100 / std::max<Int>(1, standing.attempts);
  std::string bar;
  for (Int k = 0; k < bar_width; ++k) bar += k < (percent * bar_width + 50) / 100 ? "█" : "░";
  const Int days = (standing.due() - quiz::now() + quiz::seconds_a_day - 1) / quiz::seconds_a_day;
  const Text due =
      days <= 0 ? Text("现在复习", "due now") : tr("{0} 天后复习", "due in {1}", days, counted(days, "day"));
  return fmt::format("{}{} {:3}% {} {}\n", pad_right(printable(name), quiz::skill_name_width),
                     paint(bar, standing.weak() ? Colour::yellow : Colour::green), percent,
                     pad_left(fmt::format("{}/{}", standing.correct, standing.attempts), 7), due.in(lang));
}

Status run_progress(Call& call) {
  constexpr Int most_habits = 5;
  call.allow_operands(0);
  const bool json = wants_json(call);
  const Lang lang = call.lang;
  bool troubled = false;
  quiz::HistoryFile history(history_file(call), quiz::HistoryFile::Use::read, [&](const Text& trouble) {
    complain(trouble, lang);
    troubled = true;
  });
  const quiz::Standings& standings = history.standings();
  const std::vector<quiz::Skill> syllabus =
      quiz::skills_of(quiz::syllabus_of({}, quiz::Purpose::practice, standings));
  const std::vector<quiz::History::Habit> habits = history.habits(most_habits);
  if (troubled) return Status::bad_input;
  const quiz::Practised skills = quiz::in_order_of(syllabus, standings);

  const Int attempts = quiz::total_attempts(standings);
  if (json) {
    print(progress_json(skills, attempts, habits));
    return Status::done;
  }
  if (skills.empty()) {
    print(Phrase{"还没有练习记录。从 dsdrill quiz 开始吧。\n",
                 "Nothing practised yet. Start with: dsdrill quiz\n"}
              .in(lang));
    return Status::done;
  }
  print(tr("共答 {attempts} 题，练过 {all} 项技能中的 {tried} 项。\n\n",
           "{answers} on {tried} of the {all} skills.\n\n", arg("attempts", attempts),
           arg("tried", skills.size()), arg("all", syllabus.size()),
           arg("answers", counted(attempts, "answer")))
            .in(lang));
  for (const auto& [name, standing] : skills) print(skill_line(name, standing, lang));
  if (!habits.empty())
    print("\n" + paint(Phrase{"最常犯的错误", "Your commonest mistakes"}.in(lang), Colour::bold) + "\n");
  for (const auto& habit : habits)
    print(wrap(fmt::format("{}: {}", habit.kind, habit.done.in(lang)), fmt::format("{:4}× ", habit.count),
               "      "));
  return Status::done;
}

}  // namespace

Command progress_command() {
  return {
      .name = "progress",
      .operands = "",
      .summary = {"查看各项技能的掌握情况和常犯的错误",
                  "see each skill's accuracy, when it is due, and your commonest mistakes"},
      .options = {history_option, format_option},
      .examples = {"dsdrill progress", "dsdrill progress --format json"},
      .run = run_progress,
  };
}

}  // namespace dsdrill::cli
