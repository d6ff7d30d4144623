#include "problems/marking/marking.hpp"

#include <algorithm>
#include <array>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "common/text/unknown_name.hpp"
#include "problems/answers/shapes/choice.hpp"
#include "problems/answers/shapes/table.hpp"
#include "problems/marking/part_reading.hpp"

namespace dsdrill {
namespace {

/// Names the mistakes that lead to this answer.
void diagnose(Mark& mark, const Question& question, Int part, const Answer& value) {
  std::vector<const Method*> methods;
  for (const Mistake& mistake : question.exercise->mistakes()) {
    if (mistake.part != part || !mistake.answer.same(value) || !question.exposes(mistake)) continue;
    if (!contains(methods, mistake.method->id, &Method::id)) methods.push_back(mistake.method);
  }
  if (methods.empty()) return;
  mark.mistake = methods[0];
  mark.certain = methods.size() == 1;
  if (mark.certain) {
    mark.feedback = tr("你{}。", "You have {}.", methods[0]->done).then(methods[0]->remedy);
    return;
  }
  mark.doubts = methods;
  for (const Method* method : methods) {
    mark.feedback.then(method == methods[0] ? tr("你可能{}。", "You may have {}.", method->done)
                                            : tr("也可能{}。", "Or you may have {}.", method->done));
    mark.feedback.then(method->remedy);
  }
}

void mark_wrong(Mark& mark, const Question& question, Int part, const Answer& given) {
  mark.verdict = Verdict::wrong;
  const Choice* pick = question.is_choice() ? &given.as<Choice>() : nullptr;
  const bool offered = pick != nullptr && !question.options.empty();
  const std::optional<Answer> value =
      offered ? read_answer(question.computed[part], question.options[pick->index]).answer : given;
  if (!value) return;
  diagnose(mark, question, part, *value);
  if (offered && question.key_edited) return;

  Difference found = (offered ? question.computed[part] : question.key[part]).differ(*value);
  mark.feedback.then(found.note);
  const std::optional<Int> cell = pick != nullptr && !offered ? pick->index : found.first_wrong_cell;
  if (cell && !question.key_edited) mark.feedback.then(question.exercise->why(part, *cell));
  if (mark.feedback.empty()) {
    const std::vector<Text> hints = question.exercise->hints();
    if (!hints.empty()) mark.feedback = tr("方法：{}", "Method: {}", hints.front());
  }
  if (pick == nullptr) {
    mark.credit = found.credit;
    mark.wrong_cells = std::move(found.wrong_cells);
  }
}

/// Whether a wrong part is right for the student's own wrong earlier part, and that was a real attempt.
bool follows_through(const Question& question, Int part, const Mark& earlier, const Answer& given) {
  constexpr double least_credit = 0.25;
  if (!earlier.given || question.key_edited || question.key[part - 1].same(*earlier.given)) return false;
  if (earlier.credit < least_credit && earlier.mistake == nullptr) return false;
  try {
    const std::optional<Answer> followed = question.exercise->follow(part, *earlier.given);
    return followed && followed->same(given);
  } catch (const std::invalid_argument&) {
    return false;
  } catch (const std::overflow_error&) {
    return false;
  }
}

}  // namespace

std::vector<Mark> mark_question(const Question& question, const std::vector<std::string>& typed,
                                Scoring scoring) {
  std::vector<Mark> marks(question.key.size());
  for (Int part = 0; part < question.parts(); ++part) {
    Mark& mark = marks[part];
    Reading reading = read_part(question, part, typed.at(part));
    if (!reading.answer) {
      if (reading.fault.empty()) continue;
      mark.verdict = Verdict::unreadable;
      mark.feedback = reading.fault.then(question.form(part));
      mark.caret = Caret::in(typed[part], reading.fault_at);
      continue;
    }
    if (question.key[part].layout() == Layout::lines) {
      mark.verdict = Verdict::unmarked;
      mark.given = std::move(reading.answer);
      continue;
    }
    const bool right = question.accepts(part, *reading.answer);
    if (right || (part > 0 && follows_through(question, part, marks[part - 1], *reading.answer))) {
      mark.verdict = Verdict::correct;
      mark.credit = 1;
      if (!right) {
        mark.feedback =
            tr("这与标准答案不同，但由你自己的 {} 正确推出，不重复扣分。",
               "This differs from the key, but it follows correctly from your own {}, so it keeps its marks.",
               question.part_name(part - 1));
      }
    } else {
      mark_wrong(mark, question, part, *reading.answer);
    }
    mark.given = std::move(reading.answer);
  }
  // Only now: follow-through needs to know how much of an earlier part was right.
  for (Mark& mark : marks) {
    if (mark.verdict != Verdict::wrong) continue;
    if (scoring == Scoring::all_or_nothing) mark.credit = 0;
    if (mark.credit > 0) mark.verdict = Verdict::partial;
  }
  return marks;
}

}  // namespace dsdrill
