#include "problems/marking/wrong_part.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "problems/marking/hooks.hpp"
#include "problems/model/guesses.hpp"

namespace dsdrill {

WrongPart::WrongPart(const Question& asked, Int place, Answer value, Variants& others)
    : question(asked),
      part(place),
      given(std::move(value)),
      variants(others),
      mistakes(question.exercise->mistakes()) {
  const Answer& key = question.options.empty() ? question.key[part] : question.computed[part];
  if (!key.same(given)) difference = key.differ(given);
  std::erase_if(mistakes, [&](const Mistake& mistake) { return mistake.part != part; });
  for (const Mistake& mistake : mistakes) {
    if (mistake.answer.same(given) && question.exposes(mistake) &&
        !contains(matched, mistake.method->id, &Method::id))
      matched.push_back(mistake.method);
  }
}

bool WrongPart::examinable() const {
  if (question.key_edited) return false;
  if (given.layout() == Layout::list) return !contains(given.grid().rows[0], empty_cell);
  return given.layout() != Layout::row || difference.tally.in_place;
}

Int WrongPart::slips(const Exercise& exercise, const Difference& found) const {
  // Nothing is carried in a table that was not worked out.
  if (found.tally.wrong < 2 || given.layout() != Layout::row || !examinable() ||
      is_guess(question, part, given))
    return found.tally.wrong;
  const std::vector<Int> own = or_nothing([&] { return exercise.slips(part, given, found.wrong_cells); });
  return own.empty() ? found.tally.wrong : std::ssize(own);
}

}  // namespace dsdrill
