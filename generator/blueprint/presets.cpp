#include "generator/blueprint/presets.hpp"

#include <algorithm>

#include "problems/kinds/catalogue.hpp"

namespace dsdrill {
namespace {

/// The six shapes that the exam has asked, in its conventions.
Blueprint entrance_exam() {
  return parse_blueprint(R"(questions:
  - {kind: match-step, form: choice, points: 2, base: 0, algorithm: next, mismatch: 1}
  - {kind: packed-index, form: choice, points: 2, shape: tridiagonal, order: row, base: 1, array-base: 0}
  - {kind: packed-index, form: choice, points: 2, shape: symmetric, stored: upper, base: 1, array-base: 0}
  - {kind: match-count, form: choice, points: 2, algorithm: next, measure: comparisons}
  - {kind: array-infer, form: choice, points: 2, order: row}
  - {kind: kmp-slide, form: choice, points: 2, base: 0, table: nextval, j: max}
)");
}

/// One question of each kind that `wanted` picks. One that serves several chapters is kept to `chapter`.
template <class Wanted>
Blueprint one_of_each(std::string_view chapter, const Wanted& wanted) {
  Blueprint blueprint;
  for (const Kind& kind : catalogue()) {
    if (!wanted(*kind.topic)) continue;
    Params pins(kind.parameters);
    if (!chapter.empty() && pins.takes("chapter")) pins.pin("chapter", chapter);
    blueprint.add({{&kind, std::move(pins)}});
  }
  return blueprint;
}

Blueprint strings_preset() {
  return one_of_each("strings",
                     [](const Topic& topic) { return topic.is_in(Chapter::strings) && !topic.elective; });
}

Blueprint arrays_preset() {
  return one_of_each("arrays",
                     [](const Topic& topic) { return topic.is_in(Chapter::arrays) && !topic.elective; });
}

Blueprint lists_preset() {
  return parse_blueprint(R"(questions:
  - {kind: concept, chapter: lists, count: 2}
  - list-size
  - {kind: list-eval, count: 2}
  - list-extract
)");
}

Blueprint every_kind() {
  return one_of_each("", [](const Topic& /*topic*/) { return true; });
}

}  // namespace

Blueprint Preset::blueprint() const {
  Blueprint made = build();
  made.title = title;
  made.preset_entries = std::ssize(made.entries);
  return made;
}

const std::vector<Preset>& presets() {
  static const std::vector<Preset> all{
      {"408", {"408 模拟：串与数组", "408 mock: strings and arrays"}, entrance_exam},
      {"strings", {"串与模式匹配", "Strings and pattern matching"}, strings_preset},
      {"arrays", {"数组与特殊矩阵", "Arrays and special matrices"}, arrays_preset},
      {"lists", {"广义表", "Generalized lists"}, lists_preset},
      {"all", {"串与数组：全部题型", "Strings and arrays: every kind"}, every_kind}};
  return all;
}

const Preset* find_preset(std::string_view name) {
  const auto found = std::ranges::find(presets(), name, &Preset::name);
  return found == presets().end() ? nullptr : &*found;
}

}  // namespace dsdrill
