#include "problems/marking/marking.hpp"

#include <utility>

#include "common/lists.hpp"
#include "problems/marking/deduction.hpp"
#include "problems/marking/feedback.hpp"
#include "problems/marking/hooks.hpp"
#include "problems/marking/part_reading.hpp"
#include "problems/model/guesses.hpp"

namespace dsdrill {
namespace {

void name_causes(Mark& mark, const Diagnosis& diagnosis) {
  if (diagnosis.causes.empty()) return;
  const std::vector<const Method*>& likeliest = diagnosis.causes[0].methods;
  mark.mistake = likeliest[0];
  mark.also.assign(likeliest.begin() + 1, likeliest.end());
  mark.certain = diagnosis.certain();
  if (mark.certain) return;
  for (const Cause& cause : diagnosis.causes) {
    if (!contains(mark.doubts, cause.methods[0])) mark.doubts.push_back(cause.methods[0]);
  }
}

/// Marks the parts of one question in order, since each may be worked from the one before.
class PartMarker {
 public:
  PartMarker(const Question& question, Scoring scoring)
      : question_(question), scoring_(scoring), variants_(question) {}

  Mark mark(Int part, const std::string& typed) {
    const std::optional<Answer> earlier = std::exchange(to_follow_, std::nullopt);
    Reading reading = read_part(question_, part, typed);
    if (!reading.answer) {
      if (reading.fault.empty()) return {};
      return {.verdict = Verdict::unreadable,
              .feedback = reading.fault.then(question_.form(part)),
              .caret = Caret::in(typed, reading.fault_at)};
    }
    const Answer& given = *reading.answer;
    if (question_.key[part].layout() == Layout::lines) return {.verdict = Verdict::unmarked, .given = given};
    if (question_.accepts(part, given)) return {.verdict = Verdict::correct, .credit = 1, .given = given};

    const std::optional<Answer> followed =
        earlier ? or_nothing([&] { return question_.exercise->follow(part, *earlier); }) : std::nullopt;
    if (!followed || !followed->same(given)) return mark_wrong(part, given, followed);
    to_follow_ = given;
    return {
        .verdict = Verdict::correct,
        .credit = 1,
        .feedback =
            tr("这与标准答案不同，但由你自己的 {} 正确推出，不重复扣分。",
               "This differs from the key, but it follows correctly from your own {}, so it keeps its marks.",
               question_.part_name(part - 1)),
        .given = given};
  }

 private:
  Mark mark_wrong(Int part, const Answer& given, const std::optional<Answer>& followed) {
    Mark made{.verdict = Verdict::wrong, .given = given};
    const std::optional<Answer> value =
        question_.options.empty() ? given : question_.option_value(given.as<Choice>().index);
    if (!value) return made;
    const WrongPart wrong(question_, part, *value, variants_);
    const Diagnosis diagnosis = diagnose(wrong);
    name_causes(made, diagnosis);
    made.feedback = feedback_on(wrong, diagnosis);
    if (question_.is_choice()) return made;

    made.wrong_cells = wrong.difference.wrong_cells;
    if (scoring_ == Scoring::partial) made.credit = wrong.difference.credit;
    if (scoring_ == Scoring::deduct) {
      Deduction deduction = deduct(wrong, followed);
      made.credit = deduction.credit;
      made.deduction = std::move(deduction.reason);
    }
    if (made.credit > 0) made.verdict = Verdict::partial;
    if (part + 1 < question_.parts() && is_real_attempt(wrong, made)) to_follow_ = given;
    return made;
  }

  /// Whether the next part may be worked from this one. Stored sets' marks rest on it, so under the older
  /// scorings it goes by whole results alone, and not by what else a diagnosis finds.
  [[nodiscard]] bool is_real_attempt(const WrongPart& wrong, const Mark& marked) const {
    constexpr double least_credit = 0.25;
    if (question_.key_edited) return false;
    const bool attempted = wrong.difference.credit >= least_credit || !wrong.matched.empty();
    if (scoring_ != Scoring::deduct) return attempted;
    return marked.credit > 0 ||
           ((attempted || marked.certain) && !is_guess(question_, wrong.part, wrong.given));
  }

  const Question& question_;
  Scoring scoring_;
  Variants variants_;
  std::optional<Answer> to_follow_;  ///< the part before, if it was a real attempt and not the key
};

}  // namespace

std::vector<Mark> mark_question(const Question& question, const std::vector<std::string>& typed,
                                Scoring scoring) {
  PartMarker marker(question, scoring);
  std::vector<Mark> marks;
  marks.reserve(question.key.size());
  for (Int part = 0; part < question.parts(); ++part) marks.push_back(marker.mark(part, typed.at(part)));
  return marks;
}

}  // namespace dsdrill
