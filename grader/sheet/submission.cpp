#include "grader/sheet/submission.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/marking/part_reading.hpp"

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
  const std::vector<std::string_view> lines = split(value.text, has_part(value.text, "\n") ? '\n' : ';');
  const Phrase name = question.part_name(part);
  const bool named = has_part(lower(value.text), lower(name.en)) || has_part(value.text, name.zh);
  return !named && std::ssize(lines) == question.parts() ? std::string(lines[part]) : value.text;
}

bool same_meaning(const Question& question, Int part, const std::string& a, const std::string& b) {
  const auto first = read_part(question, part, a).answer;
  const auto second = read_part(question, part, b).answer;
  return first && second && (first->same(*second) || second->same(*first));
}

Written find_written(const Sheet& sheet, const Question& question, Int number, Int part,
                     std::vector<bool>& claimed) {
  const std::string own = question.slot(number, part);
  const std::string_view whole = std::string_view(own).substr(0, own.size() - (question.parts() > 1 ? 1 : 0));
  constexpr Int most_compared = 3;  // comparing formulas is too slow to do a thousand times
  Written written;
  Int compared = 0;
  for (std::size_t k = 0; k < sheet.answers.size(); ++k) {
    const auto& [name, value, line] = sheet.answers[k];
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

}  // namespace

GradedPart graded_part(const Question& question, Int index, Int part, std::string_view typed,
                       const Mark& mark, double points, Lang lang) {
  const double max = points / static_cast<double>(question.parts());
  GradedPart graded{.slot = question.slot(index + 1, part),
                    .question = index,
                    .verdict = mark.verdict,
                    .score = mark.credit * max,
                    .max = max,
                    .mistake = mark.mistake,
                    .expected = question.key[part].spell(),
                    .given = typed.size() > longest_answer ? excerpt(typed) : printable(typed, true),
                    .feedback = mark.feedback.in(lang),
                    .caret = mark.caret.lines(),
                    .value = 0,
                    .chance = 1,
                    .certain = mark.certain};
  if (!mark.deduction.empty() && max > 0)
    graded.deduction = with_points_lost(mark.deduction, max - graded.score).in(lang);
  if (mark.given && mark.verdict != Verdict::correct && mark.mistake == nullptr) {
    graded.value = fingerprint(mark.given->spell());
    graded.chance = question.key[part].slip_chance(*mark.given, std::ssize(mark.wrong_cells));
  }
  return graded;
}

std::span<const GradedPart> Submission::parts_of(Int question) const {
  return std::ranges::equal_range(parts, question, {}, &GradedPart::question);
}

Int Submission::unmarked() const {
  return std::ranges::count(parts, Verdict::unmarked, &GradedPart::verdict);
}

double Submission::score() const { return sum(parts, &GradedPart::score); }

double Submission::score_of(Int question) const { return sum(parts_of(question), &GradedPart::score); }

std::string Submission::label() const {
  if (!student.empty()) return student;
  if (!name.empty()) return name;
  const std::string_view last = std::string_view(file).substr(file.rfind('/') + 1);
  return std::string(last.substr(0, last.rfind('.')));
}

void mark_sheet(Submission& submission, const Sheet& sheet, const Set& set, const Key& key, Lang lang) {
  std::vector<bool> claimed(sheet.answers.size());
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
        mark.feedback = about_line(line + mark.caret.row, mark.feedback);
      }
      submission.parts.push_back(graded_part(question, k, part, text, mark, set.questions[k].worth(), lang));
    }
  }
  submission.parts.shrink_to_fit();

  constexpr std::size_t most_notes = 20;
  for (std::size_t k = 0; k < sheet.answers.size() && submission.notes.size() < most_notes; ++k) {
    if (claimed[k]) continue;
    submission.notes.push_back(tr("第 {} 行：本卷没有 {}，未予评分。",
                                  "Line {}: this paper has no slot {}, so it was not marked.",
                                  sheet.answers[k].line, sheet.answers[k].slot));
  }
  if (!sheet.stray_lines.empty()) {
    submission.notes.push_back(tr("第 {} 行不属于任何答案，未予评分。",
                                  "Not part of any answer, and not marked: line {}.",
                                  excerpt(join(sheet.stray_lines, ", "))));
  }
}

}  // namespace dsdrill
