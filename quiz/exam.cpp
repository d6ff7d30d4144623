#include "quiz/exam.hpp"

#include <algorithm>
#include <utility>

#include "common/lists.hpp"
#include "generator/blueprint/paper.hpp"

namespace dsdrill::quiz {

std::vector<Exam::Item> Exam::paper(const Blueprint& syllabus, std::optional<Int> count, std::uint64_t seed) {
  std::vector<Blueprint::Entry> singles;
  for (Blueprint::Entry entry : syllabus.entries) {
    const Int times = std::exchange(entry.count, 1);
    singles.insert(singles.end(), times, entry);
  }
  const Int whole = std::ssize(singles);
  Blueprint paper;
  for (Int k = 0; k < count.value_or(whole == 1 ? 5 : whole); ++k) paper.add(singles[k % whole]);
  std::vector<Item> items;
  for (Question& question : deal_paper(paper, seed))
    items.push_back({std::move(question), paper.entries[items.size()].points});
  return items;
}

void Exam::write(Int item, Entries typed) {
  if (items_.at(item).outcome) return;
  items_[item].typed = std::move(typed);
  items_[item].seen = true;
}

void Exam::settle(Int item) {
  auto& [question, points, typed, seen, outcome] = items_.at(item);
  if (outcome) return;
  outcome = seen ? record(question, typed, {.time = std::min(now(), started_ + seconds_)})
                 : assess(question, typed);
}

void Exam::hand_in() {
  if (taken_) return;
  taken_ = std::clamp<Int>(now() - started_, 0, seconds_);
  for (Int item = 0; item < std::ssize(items_); ++item) settle(item);
}

double Exam::score() const {
  return sum(items_,
             [](const Item& item) { return item.outcome ? item.points * item.outcome->credit() : 0; });
}

double Exam::full_marks() const { return sum(items_, &Item::points); }

}  // namespace dsdrill::quiz
