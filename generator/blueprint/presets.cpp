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

/// One question of each kind in the chapter, or in both if none is named.
Blueprint chapter(std::string_view name) {
  Blueprint blueprint;
  for (const Kind& kind : catalogue()) {
    const bool in_both = kind.topic->chapter == Chapter::both;
    if (!name.empty() && !kind.topic->is_in(name == "strings" ? Chapter::strings : Chapter::arrays)) continue;
    blueprint.add(kind, 1);
    if (!name.empty() && in_both) blueprint.entries.back().request.pins.pin("chapter", name);
  }
  return blueprint;
}

}  // namespace

Blueprint Preset::blueprint() const {
  Blueprint made = build();
  made.title = title;
  return made;
}

const std::vector<Preset>& presets() {
  static const std::vector<Preset> all{
      {"408", {"408 模拟：串与数组", "408 mock: strings and arrays"}, entrance_exam},
      {"strings", {"串与模式匹配", "Strings and pattern matching"}, [] { return chapter("strings"); }},
      {"arrays", {"数组与特殊矩阵", "Arrays and special matrices"}, [] { return chapter("arrays"); }},
      {"all", {"串与数组：全部题型", "Strings and arrays: every kind"}, [] { return chapter(""); }}};
  return all;
}

const Preset* find_preset(std::string_view name) {
  const auto found = std::ranges::find(presets(), name, &Preset::name);
  return found == presets().end() ? nullptr : &*found;
}

}  // namespace dsdrill
