#include "quiz/exam.hpp"

#include <algorithm>

#include "common/lists.hpp"

namespace dsdrill::quiz {

void Exam::write(Int item, Entries typed) {
  if (!items_.at(item).outcome) items_[item].typed = std::move(typed);
}

void Exam::settle(Int item) {
  auto& [question, points, typed, outcome] = items_.at(item);
  if (outcome) return;
  const bool blank = std::ranges::all_of(typed, [](const std::string& text) { return trim(text).empty(); });
  outcome = blank ? assess(question, typed) : record(question, typed, false);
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
