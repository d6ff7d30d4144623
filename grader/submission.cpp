#include "grader/submission.hpp"

#include <algorithm>
#include <cmath>

#include "common/unicode.hpp"
#include "problems/render/terminal.hpp"

namespace dsdrill {
namespace {

struct Written {
  std::string text;
  Int line = 0;
  Int other_line = 0;  ///< where a different answer for the same slot stands
};

/// A question in parts answered under its bare number: as a list, a line for each, or in named rows.
std::string part_of_whole(const SheetValue& value, const Question& question, Int part) {
  if (std::ssize(value.items) == question.parts()) return value.items[part];
  const std::vector<std::string_view> lines =
      split(value.text, value.text.find('\n') == std::string::npos ? ';' : '\n');
  const bool named = lower(value.text).find(lower(question.part_name(part))) != std::string::npos;
  return !named && std::ssize(lines) == question.parts() ? std::string(lines[part]) : value.text;
}

bool same_meaning(const Question& question, Int part, const std::string& a, const std::string& b) {
  const auto first = read_part(question, part, a).answer;
  const auto second = read_part(question, part, b).answer;
  return first && second && (same_answer(*first, *second) || same_answer(*second, *first));
}

Written find_written(const Sheet& sheet, const Question& question, Int number, Int part,
                     std::vector<bool>& claimed) {
  const std::string own = question.slot(number, part);
  const std::string_view whole = std::string_view(own).substr(0, own.size() - (question.parts() > 1 ? 1 : 0));
  constexpr Int most_compared = 3;  // comparing formulas is too slow to do a thousand times
  Written written;
  Int compared = 0;
  for (std::size_t k = 0; k < sheet.slots.size(); ++k) {
    const auto& [name, value, line] = sheet.slots[k];
    if (name != own && name != whole) continue;
    claimed[k] = true;
    std::string text = name == own ? value.text : part_of_whole(value, question, part);
    if (trim(written.text).empty()) {
      written = {std::move(text), line};
    } else if (written.other_line == 0 && !trim(text).empty() && text != written.text &&
               (++compared > most_compared || !same_meaning(question, part, written.text, text))) {
      written.other_line = line;
    }
  }
  return written;
}

/// A rough upper estimate: the further an answer is from the key, the more others a slip could give.
double chance_of_slip(const Answer& key, const Answer& given, Int wrong_cells) {
  if (std::holds_alternative<Table>(key)) return std::pow(0.25, wrong_cells);
  if (std::holds_alternative<Triplets>(key) || std::holds_alternative<Matrix>(key))
    return std::pow(0.02, wrong_cells);
  if (std::holds_alternative<Characters>(key)) return 0.001;
  if (std::holds_alternative<Pair>(key)) return 0.05;
  const auto* number = std::get_if<Number>(&key);
  if (number == nullptr || number->style == Number::Style::sign) return 1;
  if (!number->value.whole()) return 0.05;
  return 1 / (4 + 2 * std::abs(static_cast<double>(number->value.top()) -
                               static_cast<double>(std::get<Number>(given).value.top())));
}

}  // namespace

GradedPart graded_part(const Question& question, Int index, Int part, std::string_view typed,
                       const Mark& mark, double points, Lang lang) {
  const double max = points / static_cast<double>(question.parts());
  GradedPart graded{question.slot(index + 1, part),
                    index,
                    mark.verdict,
                    mark.credit * max,
                    max,
                    mark.mistake,
                    spell(question.key[part]),
                    typed.size() > longest_answer ? excerpt(typed) : printable(typed, true),
                    mark.feedback.in(lang),
                    terminal::caret(mark),
                    0,
                    1};
  if (mark.given && mark.verdict != Verdict::correct && mark.mistake == nullptr) {
    graded.value = fingerprint(spell(*mark.given));
    graded.chance = chance_of_slip(question.key[part], *mark.given, std::ssize(mark.wrong_cells));
  }
  return graded;
}

double Submission::score() const {
  double sum = 0;
  for (const GradedPart& part : parts) sum += part.score;
  return sum;
}

double Submission::score_of(Int question) const {
  double sum = 0;
  for (const GradedPart& part : std::ranges::equal_range(parts, question, {}, &GradedPart::question))
    sum += part.score;
  return sum;
}

std::string Submission::label() const {
  if (!student.empty()) return student;
  return name.empty() ? fs::path(file).stem().string() : name;
}

void mark_sheet(Submission& submission, const Sheet& sheet, const Set& set, const Key& key, Lang lang) {
  std::vector<bool> claimed(sheet.slots.size());
  for (Int k = 0; k < std::ssize(key.questions); ++k) {
    const Question& question = key.questions[k];
    std::vector<Written> written;
    std::vector<std::string> typed;
    for (Int part = 0; part < question.parts(); ++part) {
      written.push_back(find_written(sheet, question, k + 1, part, claimed));
      typed.push_back(written.back().other_line == 0 ? written.back().text : "");
    }
    std::vector<Mark> marks = mark_question(question, typed, set.scoring);

    for (Int part = 0; part < question.parts(); ++part) {
      Mark& mark = marks[part];
      const auto& [text, line, other_line] = written[part];
      if (other_line != 0) {
        mark = {.verdict = Verdict::unreadable,
                .feedback = tr("第 {} 行和第 {} 行给出了不同的答案。请只留一个。",
                               "Lines {} and {} give different answers. Keep one.", line, other_line)};
      } else if (mark.verdict == Verdict::unreadable) {
        mark.feedback = tr("第 {} 行：", "Line {}:", line + mark.fault_row).then(mark.feedback);
      }
      submission.parts.push_back(graded_part(question, k, part, text, mark, set.questions[k].worth(), lang));
    }
  }
  submission.parts.shrink_to_fit();

  constexpr std::size_t most_notes = 20;
  for (std::size_t k = 0; k < sheet.slots.size() && submission.notes.size() < most_notes; ++k) {
    if (claimed[k]) continue;
    submission.notes.push_back(tr("第 {} 行：本卷没有 {}，未予评分。",
                                  "Line {}: this paper has no slot {}, so it was not marked.",
                                  sheet.slots[k].line, sheet.slots[k].name));
  }
  if (!sheet.stray_lines.empty()) {
    submission.notes.push_back(tr("第 {} 行不属于任何答案，未予评分。",
                                  "Not part of any answer, and not marked: line {}.",
                                  excerpt(join(sheet.stray_lines, ", "))));
  }
}

}  // namespace dsdrill
