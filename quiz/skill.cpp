#include "quiz/skill.hpp"

#include <algorithm>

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

}  // namespace dsdrill::quiz
