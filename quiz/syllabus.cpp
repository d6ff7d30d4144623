#include "quiz/syllabus.hpp"

#include "common/lists.hpp"
#include "common/text/unknown_name.hpp"
#include "generator/blueprint/names.hpp"
#include "generator/blueprint/presets.hpp"
#include "problems/kinds/catalogue.hpp"

namespace dsdrill::quiz {
namespace {

InputError not_in_syllabus(std::string_view name) {
  std::vector<std::string> known = topic_names();
  for (const Preset& preset : presets()) {
    if (!contains(known, preset.name)) known.emplace_back(preset.name);
  }
  append(known, kind_names());
  return InputError(unknown_name({"题型、主题或预设", "kind, topic or preset"}, name, known));
}

bool has_practised(const Standings& standings, const Topic& topic) {
  return std::ranges::any_of(standings, [&](const auto& entry) {
    return contains(topic.kinds, kind_of_skill(entry.first), &Kind::name);
  });
}

Blueprint usual_syllabus(const Standings& standings) {
  Blueprint blueprint;
  for (const Kind& kind : catalogue()) {
    if (!kind.topic->elective || has_practised(standings, *kind.topic)) blueprint.add(kind, 1);
  }
  return blueprint;
}

}  // namespace

Blueprint syllabus_of(const std::vector<std::string>& names, Purpose purpose, const Standings& standings) {
  const bool exam = purpose == Purpose::exam;
  if (names.empty()) return exam ? syllabus_of({"408"}, purpose, standings) : usual_syllabus(standings);
  Blueprint blueprint;
  for (const std::string& typed : names) {
    const std::string name = usual_name(typed);
    const std::size_t before = blueprint.entries.size();
    // "strings" and "arrays" are topics to practise, and whole chapters in an exam.
    const Preset* preset = find_preset(name);
    for (const Kind& kind : catalogue()) {
      if ((kind.name == name || kind.topic->name == name) && !(exam && preset != nullptr))
        blueprint.add(kind, 1);
    }
    if (blueprint.entries.size() > before) continue;
    if (preset == nullptr) throw not_in_syllabus(name);
    for (Blueprint::Entry& entry : preset->blueprint().entries) blueprint.add(std::move(entry));
  }
  return blueprint;
}

Practised in_order_of(const std::vector<Skill>& skills, const Standings& standings) {
  Practised all(standings.begin(), standings.end());
  std::ranges::stable_sort(
      all, {}, [&](const auto& skill) { return std::ranges::find(skills, skill.first, &Skill::name); });
  return all;
}

}  // namespace dsdrill::quiz
