#include "generator/order.hpp"

#include "common/system/staging.hpp"
#include "problems/store/set_folder.hpp"

namespace dsdrill {
namespace {

/// What Set::origin is for a blueprint with these entries. With none of the keys that format 2 added, it is
/// the id that format 1 gave.
std::string origin_of(const Blueprint& blueprint, const std::string& entries, const Set& set) {
  const Scoring scoring = blueprint.scoring.value_or(set.format == 1 ? Scoring::partial : Scoring::deduct);
  std::string text = entries + blueprint.title.en + std::string(scoring_name(scoring));
  if (blueprint.round > 0 || blueprint.minutes > 0 || !blueprint.instructions.empty())
    text += fmt::format("\n{} {} {}", blueprint.round, blueprint.minutes, blueprint.instructions);
  for (const Blueprint::Entry& entry : blueprint.entries) {
    if (!entry.section.empty())
      text += fmt::format("\n{} {}", &entry - blueprint.entries.data(), entry.section);
  }
  return fmt::format("{:08x}", fingerprint(text, set.seed) >> 32U);
}

Set new_set(const SetOrder& order) {
  const Blueprint& blueprint = order.blueprint;
  Set set;
  set.lang = order.lang.value_or(order.usual_lang);
  set.title = blueprint.title.empty()
                  ? std::string(Phrase{"数据结构练习", "Data structures exercises"}.in(set.lang))
                  : blueprint.title.in(set.lang);
  set.seed = order.seed ? *order.seed : fresh_seed();
  set.scoring = blueprint.scoring.value_or(Scoring::deduct);
  set.round = blueprint.round;
  set.minutes = blueprint.minutes;
  set.instructions = blueprint.instructions;
  set.roster = order.roster;
  set.versions = order.versions.value_or(0);
  set.blueprint = blueprint.entries_text();
  set.origin = origin_of(blueprint, set.blueprint, set);
  for (const Blueprint::Entry& entry : blueprint.entries) {
    for (Int k = 0; k < entry.count; ++k)
      set.questions.push_back({std::string(entry.request.kind->name), entry.points, false,
                               k == 0 ? entry.section : "", entry.request.difficulty});
  }
  return set;
}

/// The blueprint that a set was made from, if `ordered` stands for it: a preset does though it has changed
/// since.
std::optional<Blueprint> original_blueprint(const Set& set, const Blueprint& ordered) {
  if (origin_of(ordered, ordered.entries_text(), set) == set.origin) return ordered;
  if (origin_of(ordered, set.blueprint, set) != set.origin) return std::nullopt;
  Blueprint recorded = parse_blueprint("questions:\n" + set.blueprint);
  const std::string entries = recorded.entries_text();
  const std::string named = ordered.entries_text(ordered.preset_entries);
  if (ordered.preset_entries > 0 ? entries.ends_with(named) : entries == named) return recorded;
  return std::nullopt;
}

}  // namespace

OpenedSet open_set(const SetOrder& order) {
  if (is_vacant(order.folder)) return {new_set(order), order.blueprint};
  const auto refusal = [&](const Text& holds) {
    return InputError(tr("这里已有{}，不会覆盖。请用 -o 另选文件夹，或先删除它。",
                         "This already holds {}, which is never overwritten. "
                         "Give -o another folder, or remove it first.",
                         holds))
        .in_file(order.folder.string());
  };
  const auto another_set = [&](Phrase difference) {
    return refusal(tr("另一套题（{}不同）", "another set (its {} differs)", difference));
  };
  if (!fs::is_directory(order.folder) || !fs::exists(order.folder / "set.yaml"))
    throw refusal({"别的内容", "something else"});
  Set set = read_set(order.folder);
  if (order.seed.value_or(set.seed) != set.seed) throw another_set({"种子", "seed"});
  if (order.lang.value_or(set.lang) != set.lang) throw another_set({"语言", "language"});
  if (order.roster != set.roster) throw another_set({"是否用名单", "use of a roster"});
  if (order.versions.value_or(set.versions) != set.versions)
    throw another_set({"卷数", "number of versions"});
  auto blueprint = original_blueprint(set, order.blueprint);
  if (!blueprint || blueprint->question_count() != std::ssize(set.questions))
    throw another_set({"蓝图", "blueprint"});
  if (set.blueprint.empty()) set.blueprint = blueprint->entries_text();
  return {std::move(set), std::move(*blueprint)};
}

}  // namespace dsdrill
