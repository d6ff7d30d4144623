#include "quiz/practice.hpp"

#include <algorithm>

#include "quiz/schedule.hpp"

namespace dsdrill::quiz {

Practice Practice::scheduled(History& history, const Clock& clock, std::vector<Skill> skills,
                             std::uint64_t seed, Int count, Summary so_far) {
  Practice practice(history, clock, count, std::move(so_far));
  practice.draw_ = [&history, clock, schedule = Schedule(std::move(skills), seed)]() mutable {
    return schedule.next_question(history.standings(), clock());
  };
  return practice;
}

Practice Practice::of(History& history, const Clock& clock, Questions questions, Int count, Summary so_far) {
  const Int most = std::min<Int>(count, so_far.answered + std::ssize(questions));
  Practice practice(history, clock, most, std::move(so_far));
  std::ranges::reverse(questions);
  practice.listed_ = std::move(questions);
  return practice;
}

const Question* Practice::next() {
  question_.reset();
  open_ = false;
  if (!draw_) count_ = std::min<Int>(count_, summary().answered + std::ssize(listed_));
  if (summary().answered >= count_) return nullptr;
  resume(draw_ ? draw_() : listed_.back(), 0, false);
  return question();
}

void Practice::resume(Question question, Int hints, bool answered) {
  std::erase_if(listed_, [&](const Question& other) { return other.identity() == question.identity(); });
  question_ = std::move(question);
  open_ = !answered;
  hints_ = std::max<Int>(0, hints);
  number_ = summary().answered + (answered ? 0 : 1);
}

std::optional<Text> Practice::hint() {
  const std::vector<Text> hints = question_.value().exercise->hints();
  if (hints_ >= std::ssize(hints)) return std::nullopt;
  return hints[hints_++];
}

Outcome Practice::answer(const Entries& typed) {
  open_ = false;
  return record(question_.value(), typed, {.time = now(), .hinted = hints_ > 0, .fresh = draw_ != nullptr});
}

}  // namespace dsdrill::quiz
