#include "problems/marking.hpp"

#include <algorithm>
#include <array>

#include "common/unicode.hpp"
#include "common/unknown_name.hpp"

namespace dsdrill {
namespace {

/// The option that a text spells out or equals in value.
std::optional<Int> option_meant(const Question& question, std::string_view typed) {
  const std::vector<Text> own = question.exercise->own_options();
  for (Int k = 0; k < std::ssize(own); ++k) {
    if (folded(typed) == folded(own[k].zh) || as_keyword(typed) == as_keyword(own[k].en)) return k;
  }
  const auto value = own.empty() ? read_answer(question.computed[0], typed).answer : std::nullopt;
  for (Int k = 0; value && k < std::ssize(question.options); ++k) {
    const auto option = read_answer(question.computed[0], question.options[k]).answer;
    if (option && same_answer(*option, *value)) return k;
  }
  return std::nullopt;
}

/// "87", or "B. 87" where B is 87.
std::optional<Int> option_written_out(const Question& question, std::string_view typed) {
  if (const auto meant = option_meant(question, typed)) return meant;
  const std::string plain = folded(typed);
  const std::size_t end = plain.find_first_of(".):, (", 1);
  if (end == std::string::npos) return std::nullopt;
  const auto letter = read_answer(question.key[0], plain.substr(0, end)).answer;
  const auto meant = option_meant(question, plain.substr(plain[end] == '(' ? end : end + 1));
  return letter && meant == std::get<Choice>(*letter).index ? meant : std::nullopt;
}

void point_at_fault(Mark& mark, std::string_view typed, Int fault_at) {
  constexpr Int context = 28;
  const std::u32string text = visible(typed);
  const Int at = std::min(fault_at, std::ssize(text));
  Int start = at;
  while (start > 0 && text[start - 1] != '\n' && at - start < context) --start;
  Int end = at;
  while (end < std::ssize(text) && text[end] != '\n' && end - at < context) ++end;
  const std::string before =
      (start > 0 && text[start - 1] != '\n' ? "…" : "") + printable(to_utf8(text.substr(start, at - start)));
  mark.faulty_line = before + printable(to_utf8(text.substr(at, end - at))) +
                     (end < std::ssize(text) && text[end] != '\n' ? "…" : "");
  mark.fault_column = columns(before);
  mark.fault_row = std::count(text.begin(), text.begin() + at, U'\n');
}

/// Names the mistakes that lead to this answer.
void diagnose(Mark& mark, const Question& question, Int part, const Answer& value) {
  std::vector<const Method*> methods;
  for (const Mistake& mistake : question.exercise->mistakes()) {
    if (mistake.part != part || !same_answer(mistake.answer, value) ||
        same_answer(question.computed[part], mistake.answer))
      continue;
    if (std::ranges::find(methods, mistake.method->id, &Method::id) == methods.end())
      methods.push_back(mistake.method);
  }
  if (methods.empty()) return;
  mark.mistake = methods[0];
  if (methods.size() == 1) {
    mark.feedback = tr("你{}。", "You have {}.", methods[0]->done).then(methods[0]->remedy);
    return;
  }
  for (const Method* method : methods) {
    mark.feedback.then(method == methods[0] ? tr("你可能{}。", "You may have {}.", method->done)
                                            : tr("也可能{}。", "Or you may have {}.", method->done));
    mark.feedback.then(method->remedy);
  }
}

void mark_wrong(Mark& mark, const Question& question, Int part, const Answer& given) {
  mark.verdict = Verdict::wrong;
  const auto* pick = std::get_if<Choice>(&given);
  const bool offered = pick != nullptr && !question.options.empty();
  const std::optional<Answer> value =
      offered ? read_answer(question.computed[part], question.options[pick->index]).answer : given;
  if (!value) return;
  diagnose(mark, question, part, *value);
  if (offered && question.key_edited) return;

  Difference found = difference(offered ? question.computed[part] : question.key[part], *value);
  mark.feedback.then(found.note);
  const std::optional<Int> cell = pick != nullptr && !offered ? pick->index : found.first_wrong_cell;
  if (cell && !question.key_edited) mark.feedback.then(question.exercise->why(part, *cell));
  if (mark.feedback.empty()) mark.feedback = tr("方法：{}", "Method: {}", question.exercise->hints().front());
  if (pick == nullptr) {
    mark.credit = found.credit;
    mark.wrong_cells = std::move(found.wrong_cells);
  }
}

/// Whether a wrong part is right for the student's own wrong earlier part, and that was a real attempt.
bool follows_through(const Question& question, Int part, const Mark& earlier, const Answer& given) {
  constexpr double least_credit = 0.25;
  if (!earlier.given || question.key_edited || same_answer(question.key[part - 1], *earlier.given))
    return false;
  const std::vector<Int>& cells = std::get<Table>(*earlier.given).cells;
  if (cells.size() != std::get<Table>(question.key[part - 1]).cells.size()) return false;
  const bool trivial =
      std::all_of(cells.begin() + 1, cells.end(), [&](Int cell) { return cell == cells.back(); });
  if (trivial || (earlier.credit < least_credit && earlier.mistake == nullptr)) return false;
  try {
    return question.exercise->follow(part, cells) == std::get<Table>(given).cells;
  } catch (const std::invalid_argument&) {
    return false;
  } catch (const std::overflow_error&) {
    return false;
  }
}

}  // namespace

std::string_view verdict_name(Verdict verdict) { return verdict_phrase(verdict).en; }

Phrase verdict_phrase(Verdict verdict) {
  constexpr std::array<Phrase, 5> phrases{{{"正确", "correct"},
                                           {"部分正确", "partial"},
                                           {"错误", "wrong"},
                                           {"无法识别", "unreadable"},
                                           {"未作答", "blank"}}};
  return phrases.at(static_cast<std::size_t>(verdict));
}

Scoring parse_scoring(std::string_view name, Int line) {
  for (const Scoring scoring : {Scoring::partial, Scoring::all_or_nothing}) {
    if (as_keyword(name) == scoring_name(scoring)) return scoring;
  }
  throw InputError(unknown_name({"计分方式", "scoring"}, name, {"partial", "all-or-nothing"}), line);
}

std::string_view scoring_name(Scoring scoring) {
  return scoring == Scoring::partial ? "partial" : "all-or-nothing";
}

Reading read_part(const Question& question, Int part, std::string_view typed) {
  Reading reading = read_answer(question.key[part], typed);
  if (question.is_choice() && !reading.fault.empty() && typed.size() <= longest_answer) {
    if (const auto option = option_written_out(question, typed)) return {Choice{*option}};
  }
  return reading;
}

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
      point_at_fault(mark, typed[part], reading.fault_at);
      continue;
    }
    const bool right = same_answer(question.key[part], *reading.answer);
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
