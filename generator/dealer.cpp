#include "generator/dealer.hpp"

#include <algorithm>

#include "common/system/parallel.hpp"

namespace dsdrill {
namespace {

/// The one question that a request can give, if its pins leave nothing to draw.
std::optional<std::uint64_t> fixed_identity(const Request& request) {
  const std::uint64_t pinned = identity_of(*request.kind, request.pins);
  Random random(0);
  for (Int attempt = 0; attempt < 8; ++attempt) {
    Draw draw{random, request.difficulty, request.pins};
    request.kind->draw(draw);
    if (identity_of(*request.kind, draw.params) != pinned) return std::nullopt;
  }
  return pinned;
}

}  // namespace

Dealer::Dealer(const Blueprint& blueprint, std::uint64_t seed) : blueprint_(blueprint), seed_(seed) {
  for (const Blueprint::Entry& entry : blueprint.entries) {
    std::optional<std::uint64_t> fixed;
    try {
      fixed = fixed_identity(entry.request);
    } catch (const InputError& error) {
      throw blueprint.locate(entry, error);
    }
    for (Slot& earlier : slots_) {
      if (fixed && !earlier.fixed) earlier.left_for_later.push_back(*fixed);
    }
    for (Int k = 0; k < entry.count; ++k)
      slots_.push_back(
          {.entry = &entry, .place_in_entry = k, .request = entry.request, .fixed = fixed.has_value()});
  }
}

void Dealer::remember(const Questions& paper) {
  for (std::size_t k = 0; k < slots_.size(); ++k) note(slots_[k], paper[k], paper[k].identity());
  ++papers_;
}

void Dealer::note(Slot& slot, const Question& question, std::uint64_t identity) const {
  if (!slot.exhausted) slot.dealt.insert(identity);
  if (papers_ > 0) return;
  question.params.for_each([&](const Parameter& parameter, const std::string& value) {
    if (parameter.is_convention()) slot.request.pins.set(parameter.name, value);
  });
}

Drawn Dealer::draw_slot(Int number, std::size_t slot, const Taken& taken) const {
  const Blueprint::Entry& entry = *slots_[slot].entry;
  Random random(mix(mix(seed_, number), slot));
  try {
    const Identities& dealt = slots_[slot].dealt;
    if (slots_[slot].left_for_later.empty()) return draw_question(slots_[slot].request, random, taken, dealt);
    Taken also_later = taken;
    for (const std::uint64_t identity : slots_[slot].left_for_later) also_later.set_aside(identity);
    return draw_question(slots_[slot].request, random, also_later, dealt);
  } catch (const NoQuestionLeft&) {
    throw blueprint_.locate(
        entry,
        ParameterError(
            "count",
            tr("{} 在这些条件下只能再出 {} 道不同的题，而这里要 {} 道。请减小 count，或少固定一些参数。",
               "With these pins {} has only {} different questions left for this paper, "
               "and {} are asked for. Lower count or pin less.",
               entry.request.kind->name, slots_[slot].place_in_entry, entry.count)));
  } catch (const InputError& error) {
    throw blueprint_.locate(entry, error);
  }
}

std::vector<Drawn> Dealer::draw_paper(Int number) const {
  std::vector<Drawn> paper;
  paper.reserve(slots_.size());
  Taken taken;
  while (paper.size() < slots_.size()) taken.add(paper.emplace_back(draw_slot(number, paper.size(), taken)));
  return paper;
}

void Dealer::redraw_collisions(std::vector<Drawn>& paper) const {
  const auto dealt_meanwhile = [&](std::size_t slot) {
    return !paper[slot].used_elsewhere && slots_[slot].dealt.contains(paper[slot].identity);
  };
  std::size_t first = 0;
  while (first < paper.size() && !dealt_meanwhile(first)) ++first;
  if (first == paper.size()) return;

  // A new question may in turn clash with later ones of its own paper.
  Taken taken;
  for (std::size_t slot = 0; slot < paper.size(); ++slot) {
    const bool clashes =
        slot > first && (taken.has(paper[slot].identity) || taken.overlaps(paper[slot].question));
    if (clashes || dealt_meanwhile(slot)) paper[slot] = draw_slot(papers_, slot, taken);
    taken.add(paper[slot]);
  }
}

Questions Dealer::accept(std::vector<Drawn> paper) {
  Questions questions;
  questions.reserve(paper.size());
  for (Drawn& drawn : paper) {
    Slot& slot = slots_[questions.size()];
    slot.other_difficulty = slot.other_difficulty || drawn.other_difficulty;
    if (drawn.used_elsewhere) {
      slot.exhausted = true;
      slot.dealt = Identities();
    }
    note(slot, drawn.question, drawn.identity);
    questions.push_back(std::move(drawn.question));
  }
  ++papers_;
  return questions;
}

std::vector<Questions> Dealer::deal(Int count) {
  std::vector<Questions> papers;
  while (std::ssize(papers) < count) {
    // A batch is drawn at once against the earlier batches; then, in order, each paper draws again what
    // one of its own batch got first. Batches end at fixed numbers, so a longer roster changes no paper.
    const Int to_end_of_batch = papers_ < batch_size ? 1 : batch_size - papers_ % batch_size;
    std::vector<std::vector<Drawn>> batch(std::min<Int>(count - std::ssize(papers), to_end_of_batch));
    parallel_for(std::ssize(batch), [&](Int k) { batch[k] = draw_paper(papers_ + k); });
    for (std::vector<Drawn>& paper : batch) {
      redraw_collisions(paper);
      papers.push_back(accept(std::move(paper)));
    }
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
