#include "problems/marking/feedback.hpp"

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/marking/hooks.hpp"

namespace dsdrill {
namespace {

Text causes_in_words(const Diagnosis& diagnosis) {
  Text said;
  std::vector<std::string_view> remedied;
  for (const Cause& cause : diagnosis.causes) {
    Text done;
    for (const Method* method : cause.methods)
      done = done.empty() ? Text(method->done) : tr("{}，又{}", "{}, and also {}", done, method->done);
    if (diagnosis.certain()) {
      said = tr("你{}。", "You have {}.", done);
    } else {
      said.then(said.empty() ? tr("你可能{}。", "You may have {}.", done)
                             : tr("也可能{}。", "Or you may have {}.", done));
    }
    for (const Method* method : cause.methods) {
      if (!contains(remedied, method->remedy.en)) said.then(method->remedy);
      remedied.push_back(method->remedy.en);
    }
  }
  return said;
}

/// By how much a number misses; nothing for another shape.
Text distance_in_words(const Answer& key, const Answer& given) {
  const Comparable right = key.comparable();
  if (!right.is_number()) return {};
  const Rational theirs = given.comparable().number;
  if (right.as == Comparable::As::sign)
    return tr("你的答案 {} 符号不对。", "Your answer, {}, has the wrong sign.", given.spell());
  if (right.as == Comparable::As::whole && !theirs.whole())
    return tr("答案应是整数，而 {} 不是。", "The answer is a whole number, and {} is not.", given.spell());
  const bool more = theirs.approximately() > right.number.approximately();
  const Phrase side = more ? Phrase{"大", "large"} : Phrase{"小", "small"};
  if (right.as == Comparable::As::decimal)
    return tr("你的答案 {} 偏{}。", "Your answer, {}, is too {}.", given.spell(), side);
  // Unsigned, since the two may be as far apart as whole numbers go.
  const auto high = static_cast<std::uint64_t>(more ? theirs.top() : right.number.top());
  const auto low = static_cast<std::uint64_t>(more ? right.number.top() : theirs.top());
  return tr("你的答案 {0} 比正确答案{1} {2}。", "Your answer, {0}, is too {1} by {2}.", given.spell(), side,
            high - low);
}

}  // namespace

Text feedback_on(const WrongPart& wrong, const Diagnosis& diagnosis) {
  const Question& question = wrong.question;
  const Exercise& exercise = *question.exercise;
  Text said = causes_in_words(diagnosis);
  if (question.key_edited && !question.options.empty()) return said;
  // An account of all the wrong triplets includes the first.
  const bool covered = wrong.given.layout() == Layout::tuples && !diagnosis.account.empty() &&
                       !diagnosis.causes.empty() && diagnosis.causes[0].whole;
  if (!diagnosis.off_key && !covered) said.then(wrong.difference.note);
  said.then(diagnosis.account);

  const std::optional<Int> cell = wrong.given.layout() == Layout::pick ? wrong.given.as<Choice>().index
                                                                       : wrong.difference.first_wrong_cell;
  if (cell && diagnosis.account.empty() && !question.key_edited) said.then(exercise.why(wrong.part, *cell));
  if (!diagnosis.certain() && diagnosis.account.empty() && wrong.examinable())
    said.then(or_nothing([&] { return exercise.remark(wrong.part, wrong.given); }));
  if (said.empty())
    said = distance_in_words(question.options.empty() ? question.key[wrong.part] : question.computed[0],
                             wrong.given);
  if (!said.empty()) return said;
  return tr("你的答案 {} 不对。", "Your answer, {}, is not right.", code(excerpt(wrong.given.spell())));
}

}  // namespace dsdrill
