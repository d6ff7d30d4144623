#include "web/overview.hpp"

#include <algorithm>

#include "generator/blueprint/presets.hpp"
#include "problems/kinds/catalogue.hpp"
#include "quiz/clock.hpp"
#include "quiz/syllabus.hpp"
#include "web/card.hpp"

namespace dsdrill::web {
namespace {

constexpr Int days_plotted = 14;

Int day_of(Int time, Int zone) { return (time + zone) / quiz::seconds_a_day; }

/// The answers of each of the last days, today last.
Json days_json(const quiz::MemoryHistory& history, Int now, Int zone) {
  std::vector<Int> right(days_plotted);
  std::vector<Int> wrong(days_plotted);
  for (const quiz::Attempt& attempt : history.attempts()) {
    const Int place = days_plotted - 1 - (day_of(now, zone) - day_of(attempt.time, zone));
    if (place >= 0 && place < days_plotted) ++(attempt.grade == fsrs::Grade::again ? wrong : right)[place];
  }
  return {{"right", right}, {"wrong", wrong}};
}

}  // namespace

Json menu_json(quiz::MemoryHistory& history, Int now, Lang lang) {
  const quiz::Standings& standings = history.standings();
  Json listed = Json::array();
  for (const Topic& topic : topics()) {
    Json kinds = Json::array();
    for (const Kind& kind : topic.kinds) {
      Int attempts = 0;
      Int correct = 0;
      for (const auto& [skill, standing] : standings) {
        if (quiz::kind_of_skill(skill) != kind.name) continue;
        attempts += standing.attempts;
        correct += standing.correct;
      }
      kinds.push_back({{"name", kind.name},
                       {"title", kind.title.in(lang)},
                       {"takes_data", kind.takes_data},
                       {"attempts", attempts},
                       {"correct", correct}});
    }
    listed.push_back({{"name", topic.name},
                      {"title", topic.title.in(lang)},
                      {"elective", topic.elective},
                      {"kinds", kinds}});
  }
  Json papers = Json::array();
  for (const Preset& preset : presets())
    papers.push_back({{"name", preset.name}, {"title", preset.title.in(lang)}});
  return {{"topics", listed},
          {"papers", papers},
          {"attempts", history.attempts().size()},
          {"missed", history.open_misses().size()},
          {"due",
           std::ranges::count_if(standings, [&](const auto& entry) { return entry.second.due() <= now; })}};
}

Json progress_json(quiz::MemoryHistory& history, Int now, Int zone, Lang lang) {
  constexpr Int most_habits = 5;
  const quiz::Standings& standings = history.standings();
  const std::vector<quiz::Skill> syllabus =
      quiz::skills_of(quiz::syllabus_of({}, quiz::Purpose::practice, standings));
  Json skills = Json::array();
  std::vector<Int> falling_due(days_plotted);
  for (const auto& [name, standing] : quiz::in_order_of(syllabus, standings)) {
    const Int days = standing.due() <= now ? 0 : day_of(standing.due(), zone) - day_of(now, zone);
    if (days < days_plotted) ++falling_due[days];
    Json skill = skill_json(name, lang);
    skill.update({{"attempts", standing.attempts},
                  {"correct", standing.correct},
                  {"weak", standing.weak()},
                  {"due_in", days}});
    skills.push_back(std::move(skill));
  }
  Json habits = Json::array();
  for (const quiz::History::Habit& habit : history.habits(most_habits))
    habits.push_back(
        {{"skill", skill_json(habit.kind, lang)}, {"done", habit.done.in(lang)}, {"count", habit.count}});
  return {{"attempts", history.attempts().size()},
          {"right",
           std::ranges::count_if(history.attempts(),
                                 [](const quiz::Attempt& one) { return one.grade != fsrs::Grade::again; })},
          {"all_skills", syllabus.size()},
          {"skills", skills},
          {"habits", habits},
          {"days", days_json(history, now, zone)},
          {"falling_due", falling_due}};
}

}  // namespace dsdrill::web
