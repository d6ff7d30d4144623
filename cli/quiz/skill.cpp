#include "cli/quiz/skill.hpp"

#include <algorithm>
#include <cmath>

namespace dsdrill::quiz {

std::string skill_name(const Kind& kind, const Params& params) {
  std::string name(kind.name);
  params.for_each([&](const Parameter& parameter, const std::string& value) {
    if (parameter.role == Parameter::Role::skill) name += fmt::format(" {}={}", parameter.name, value);
  });
  return name;
}

std::vector<Skill> skills_of(const Blueprint& blueprint) {
  std::vector<Skill> skills;
  for (const Blueprint::Entry& entry : blueprint.entries) {
    std::vector<Request> requests{entry.request};
    for (const Parameter& parameter : entry.request.kind->parameters) {
      if (parameter.role != Parameter::Role::skill || entry.request.pins.has(parameter.name)) continue;
      // The textbook's own convention is met first.
      std::vector<std::string_view> values = split(parameter.words, ' ');
      std::ranges::stable_partition(values,
                                    [&](std::string_view value) { return value == parameter.fallback; });
      for (const Request& request : std::exchange(requests, {})) {
        for (const std::string_view value : values)
          requests.emplace_back(request).pins.set(parameter.name, std::string(value));
      }
    }
    for (const Request& request : requests) {
      const std::string name = skill_name(*request.kind, request.pins);
      const auto known = std::ranges::find(skills, name, &Skill::name);
      (known == skills.end() ? skills.emplace_back(Skill{name, {}}) : *known).requests.push_back(request);
    }
  }
  return skills;
}

void Standing::learn(fsrs::Grade grade, std::string_view named_mistake, Int now, Int turn) {
  constexpr double newest_weight = 0.3;
  constexpr Int longest_run = 4;
  const bool right = grade != fsrs::Grade::again;
  memory = attempts == 0 ? fsrs::first_review(grade)
                         : fsrs::review(memory, grade, (now - last_time) / seconds_a_day);
  ++attempts;
  correct += right ? 1 : 0;
  recent += newest_weight * ((right ? 1 : 0) - recent);
  if (grade != fsrs::Grade::hard) run = std::clamp<Int>(run + (right ? 1 : -2), 0, longest_run);
  mistake = named_mistake;
  last_time = now;
  last_turn = turn;
}

bool Standing::weak() const {
  constexpr double sound = 0.74;  // a first miss takes two right answers to make good
  return attempts > 0 && recent < sound;
}

Int Standing::due() const {
  constexpr double longest_days = 36500;
  return weak() ? last_time
                : last_time + seconds_a_day * std::lround(std::clamp(memory.stability, 1.0, longest_days));
}

Difficulty Standing::difficulty() const {
  if (run == 0) return Difficulty::easy;
  return run < 3 ? Difficulty::medium : Difficulty::hard;
}

Int total_attempts(const Standings& standings) {
  Int total = 0;
  for (const auto& [skill, standing] : standings) total += standing.attempts;
  return total;
}

}  // namespace dsdrill::quiz
