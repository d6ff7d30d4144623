#include "generator/supply.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "problems/set/key.hpp"

namespace dsdrill {

Supply::Supply(const Blueprint& blueprint, const Set& set, Int kept)
    : set_(set), dealer_(blueprint, set.seed), by_id_(counting(kept, std::ssize(set.papers) - kept)) {
  // Shorter ids first, which puts numbers in their order.
  const auto ids =
      mapped(set.papers, [](const Set::Paper& paper) { return std::pair(paper.id.size(), lower(paper.id)); });
  std::ranges::sort(by_id_, [&](Int a, Int b) { return ids[a] < ids[b]; });
}

void Supply::remember(const Set::Paper& paper, const Questions& questions) {
  if (paper.version.empty() || versions_.try_emplace(paper.version, questions).second)
    dealer_.remember(questions);
}

void Supply::deal_more() {
  constexpr std::size_t most_ready = 1024;
  const Int count = std::min<Int>(Dealer::batch_size, std::ssize(by_id_) - dealt_);
  const auto ids = mapped(counting(dealt_, count), [&](Int k) { return set_.papers[by_id_[k]].id; });
  for (Questions& questions : dealer_.deal(ids)) {
    const Int paper = by_id_[dealt_++];
    if (ready_.size() < most_ready) {
      ready_[paper] = std::move(questions);
      continue;
    }
    for (Question& question : questions)
      shelved_[paper].push_back({question.kind, std::move(question.params), std::move(question.options)});
  }
}

const Questions& Supply::version(const std::string& name) {
  if (!versions_.contains(name)) versions_[name] = dealer_.deal(std::vector{name})[0];
  return versions_[name];
}

std::uint64_t Supply::digest() {
  std::uint64_t hash = 0;
  for (const Int paper : by_id_)
    hash = fingerprint(set_.papers[paper].id + " " + set_.papers[paper].version, hash);
  for (const Set::Paper& paper : set_.papers) {
    if (!paper.version.empty()) hash = fingerprint(questions_check(version(paper.version)), hash);
  }
  if (set_.versions > 0) return hash;
  constexpr Int papers_in_digest = 2 * Dealer::batch_size;
  while (dealt_ < std::min<Int>(papers_in_digest, std::ssize(by_id_))) deal_more();
  for (Int k = 0; k < dealt_; ++k) hash = fingerprint(questions_check(ready_[by_id_[k]]), hash);
  return hash;
}

Questions Supply::take(Int paper) {
  if (const std::string& name = set_.papers[paper].version; !name.empty()) return version(name);
  while (!ready_.contains(paper) && !shelved_.contains(paper)) deal_more();
  if (auto ready = ready_.extract(paper)) return std::move(ready.mapped());
  auto shelved = shelved_.extract(paper);
  Questions questions;
  for (auto& [kind, params, options] : shelved.mapped()) {
    questions.emplace_back(*kind, std::move(params));
    if (!options.empty()) questions.back().offer(std::move(options));
  }
  return questions;
}

}  // namespace dsdrill
