#include "generator/dealer.hpp"

#include <algorithm>

#include "common/parallel.hpp"

namespace dsdrill {
namespace {

constexpr Int batch_size = 64;

/// The one question that a request can give, if its pins leave nothing to draw.
std::optional<std::uint64_t> fixed_identity(const Request& request) {
  Random random(0);
  for (Int attempt = 0; attempt < 8; ++attempt) {
    Draw draw{random, request.difficulty, request.pins};
    request.kind->draw(draw);
    if (identity(*request.kind, draw.params) != identity(*request.kind, request.pins)) return std::nullopt;
  }
  return identity(*request.kind, request.pins);
}

}  // namespace

Dealer::Dealer(const Blueprint& blueprint, std::uint64_t seed) : blueprint_(blueprint), seed_(seed) {
  for (const Blueprint::Entry& entry : blueprint.entries) {
    try {
      if (const auto fixed = fixed_identity(entry.request)) fixed_.emplace_back(slots_.size(), *fixed);
    } catch (const InputError& error) {
      throw blueprint.locate(entry, error);
    }
    for (Int k = 0; k < entry.count; ++k) slots_.push_back({&entry, entry.request});
  }
}

void Dealer::remember(const Questions& paper) {
  for (std::size_t k = 0; k < slots_.size(); ++k) {
    Slot& slot = slots_[k];
    if (!slot.exhausted) slot.dealt.insert(identity(*paper[k].kind, paper[k].params));
    if (papers_ > 0) continue;
    paper[k].params.for_each([&](const Parameter& parameter, const std::string& value) {
      if (parameter.is_convention()) slot.request.pins.set(parameter.name, value);
    });
  }
  ++papers_;
}

Drawn Dealer::draw_slot(Int number, std::size_t slot, const Taken& taken) const {
  const Blueprint::Entry& entry = *slots_[slot].entry;
  Random random(mix(mix(seed_, number), slot));
  try {
    // A question that a later entry spells out is left for it.
    Taken reserved;
    for (const auto& [later, fixed] : fixed_) {
      if (later <= slot ||
          std::ranges::any_of(fixed_, [&](const auto& own) { return slots_[own.first].entry == &entry; }))
        continue;
      if (reserved.empty()) reserved = taken;
      reserved.reserve(fixed);
    }
    return draw_question(slots_[slot].request, random, reserved.empty() ? taken : reserved,
                         slots_[slot].dealt);
  } catch (const NoQuestionLeft&) {
    const auto before = std::count_if(slots_.begin(), slots_.begin() + static_cast<Int>(slot),
                                      [&](const Slot& other) { return other.entry == &entry; });
    throw blueprint_.locate(
        entry,
        ParameterError(
            "count",
            tr("{} 在这些条件下只能再出 {} 道不同的题，而这里要 {} 道。请减小 count，或少固定一些参数。",
               "With these pins {} has only {} different questions left for this paper, "
               "and {} are asked for. Lower count or pin less.",
               entry.request.kind->name, before, entry.count)));
  } catch (const InputError& error) {
    throw blueprint_.locate(entry, error);
  }
}

void Dealer::draw(Int number, std::vector<Drawn>& paper, std::size_t from) const {
  paper.reserve(slots_.size());
  Taken taken;
  for (std::size_t slot = 0; slot < slots_.size(); ++slot) {
    if (slot == paper.size()) {
      paper.push_back(draw_slot(number, slot, taken));
    } else if (slot >= from) {
      const std::uint64_t id = paper[slot].identity;
      const bool dealt_meanwhile = !paper[slot].used_elsewhere && slots_[slot].dealt.contains(id);
      if (dealt_meanwhile || taken.has(id) || (slot > from && taken.overlaps(paper[slot].question)))
        paper[slot] = draw_slot(number, slot, taken);
    }
    taken.add(paper[slot]);
  }
}

std::vector<Questions> Dealer::deal(Int wanted) {
  // A batch is drawn at once against the earlier batches; then, in order, each paper draws again what
  // one of its own batch got first. Batches end at fixed numbers, so a longer roster changes no paper.
  const Int count = std::min(wanted, papers_ < batch_size ? 1 : batch_size - papers_ % batch_size);
  std::vector<std::vector<Drawn>> batch(count);
  parallel_for(count, [&](Int k) { draw(papers_ + k, batch[k], 0); });

  std::vector<Questions> papers(count);
  for (Int k = 0; k < count; ++k) {
    for (std::size_t slot = 0; slot < slots_.size(); ++slot) {
      const Drawn& drawn = batch[k][slot];
      if (drawn.used_elsewhere || !slots_[slot].dealt.contains(drawn.identity)) continue;
      draw(papers_, batch[k], slot);
      break;
    }
    papers[k].reserve(slots_.size());
    for (std::size_t at = 0; at < slots_.size(); ++at) {
      Slot& slot = slots_[at];
      slot.other_difficulty = slot.other_difficulty || batch[k][at].other_difficulty;
      if (batch[k][at].used_elsewhere) {
        slot.exhausted = true;
        slot.dealt = Identities();
      }
      papers[k].push_back(std::move(batch[k][at].question));
    }
    remember(papers[k]);
  }
  return papers;
}

std::vector<Text> Dealer::warnings() const {
  std::vector<std::string> shared;
  std::vector<std::string> uneven;
  for (std::size_t k = 0; k < slots_.size(); ++k) {
    const std::string name = fmt::format("q{} ({})", k + 1, slots_[k].request.kind->name);
    if (slots_[k].exhausted) shared.push_back(name);
    if (slots_[k].other_difficulty) uneven.push_back(name);
  }
  std::vector<Text> all;
  if (!shared.empty()) {
    all.push_back(
        tr("{}：在这一难度和约定下，不同的题不够每份试卷一道，有些试卷的题相同。",
           "{}: different questions of this difficulty and convention ran out, so some papers share one.",
           join(shared, ", ")));
  }
  if (!uneven.empty()) {
    all.push_back(
        tr("{}：所要难度的题已在本卷用完，改用了其他难度的题。",
           "{}: the paper has used every question of the difficulty asked for, so one of another was drawn.",
           join(uneven, ", ")));
  }
  return all;
}

}  // namespace dsdrill
