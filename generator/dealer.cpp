#include "generator/dealer.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/system/parallel.hpp"
#include "problems/kinds/own/own.hpp"

namespace dsdrill {

Dealer::Dealer(const Blueprint& blueprint, std::uint64_t seed)
    : plan_(blueprint, seed), seed_(seed), piles_(plan_.items().size()) {}

void Dealer::remember(const Questions& paper) {
  if (papers_++ == 0) plan_.follow(paper);
  for (std::size_t k = 0; k < piles_.size(); ++k) piles_[k].dealt.insert(paper[k].identity());
}

std::vector<Drawn> Dealer::draw_paper(std::uint64_t paper_seed) const {
  std::vector<Drawn> paper;
  paper.reserve(piles_.size());
  Taken taken;
  for (const Pile& pile : piles_)
    taken.add(paper.emplace_back(plan_.draw(paper_seed, paper.size(), taken, pile.dealt)));
  return paper;
}

void Dealer::redraw_collisions(std::uint64_t paper_seed, std::vector<Drawn>& paper) const {
  const auto dealt_meanwhile = [&](std::size_t k) {
    return !paper[k].used_elsewhere && piles_[k].dealt.contains(paper[k].identity);
  };
  std::size_t first = 0;
  while (first < paper.size() && !dealt_meanwhile(first)) ++first;
  if (first == paper.size()) return;

  // A new question may in turn clash with later ones of its own paper.
  Taken taken;
  for (std::size_t k = 0; k < paper.size(); ++k) {
    const bool clashes = k > first && (taken.has(paper[k].identity) || taken.overlaps(paper[k].question));
    if (clashes || dealt_meanwhile(k)) paper[k] = plan_.draw(paper_seed, k, taken, piles_[k].dealt);
    taken.add(paper[k]);
  }
}

Questions Dealer::accept(std::vector<Drawn> paper) {
  Questions questions;
  questions.reserve(paper.size());
  for (Drawn& drawn : paper) {
    Pile& pile = piles_[questions.size()];
    pile.other_difficulty = pile.other_difficulty || drawn.other_difficulty;
    pile.pays_a_guess = pile.pays_a_guess || drawn.pays_a_guess;
    if (drawn.used_elsewhere) {
      pile.exhausted = true;
      pile.dealt = Identities();
    }
    if (!pile.exhausted && !is_own(*drawn.question.kind)) pile.dealt.insert(drawn.identity);
    questions.push_back(std::move(drawn.question));
  }
  ++papers_;
  return questions;
}

std::vector<Questions> Dealer::deal(const std::vector<std::string>& ids) {
  const auto seeds = mapped(ids, [&](const std::string& id) { return fingerprint(lower(id), seed_); });
  std::vector<Questions> papers;
  while (papers.size() < ids.size()) {
    // A batch is drawn at once against the earlier batches; then, in order, each paper draws again what
    // one of its own batch got first. Batches end at fixed numbers, so later papers change no earlier one.
    const Int to_end_of_batch = papers_ < batch_size ? 1 : batch_size - papers_ % batch_size;
    std::vector<std::vector<Drawn>> batch(
        std::min<Int>(std::ssize(ids) - std::ssize(papers), to_end_of_batch));
    parallel_for(std::ssize(batch), [&](Int k) { batch[k] = draw_paper(seeds[papers.size() + k]); });
    for (std::vector<Drawn>& paper : batch) {
      redraw_collisions(seeds[papers.size()], paper);
      papers.push_back(accept(std::move(paper)));
    }
  }
  return papers;
}

std::vector<Questions> Dealer::deal(Int count) {
  return deal(mapped(counting(papers_ + 1, count), [](Int number) { return std::to_string(number); }));
}

std::vector<Text> Dealer::warnings() const {
  std::vector<std::string> shared;
  std::vector<std::string> uneven;
  std::vector<std::string> deviating;
  std::vector<std::string> guessable;
  for (std::size_t k = 0; k < piles_.size(); ++k) {
    const std::string name = fmt::format("q{} ({})", k + 1, plan_.items()[k].request.kind->name);
    if (piles_[k].exhausted) shared.push_back(name);
    if (piles_[k].other_difficulty) uneven.push_back(name);
    if (piles_[k].pays_a_guess) guessable.push_back(name);
    if (plan_.items()[k].deviates) deviating.push_back(name);
  }
  std::vector<Text> all;
  const auto about = [&](const std::vector<std::string>& names, Phrase trouble) {
    if (!names.empty()) all.push_back(tr("{}：{}", "{}: {}", join(names, ", "), trouble));
  };
  about(shared, {"在这一难度和约定下，不同的题不够每份试卷一道，有些试卷的题相同。",
                 "different questions of this difficulty and convention ran out, so some papers share one."});
  about(uneven,
        {"所要难度的题已在本卷用完，改用了其他难度的题。",
         "the paper has used every question of the difficulty asked for, so one of another was drawn."});
  about(deviating, {"按全卷的约定已无题可出，改用了别的约定，题中有说明。",
                    "no question was left in the paper's conventions, so it states others."});
  about(guessable, {"按固定的参数，不用方法写出的答案（如依次递增）也能得分。可以换一组数据。",
                    "as it is pinned, an answer made without the method, such as counting up, earns marks."});
  return all;
}

}  // namespace dsdrill
