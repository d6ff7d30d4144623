#include "grader/sheet/submission.hpp"

#include <algorithm>
#include <cmath>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "grader/sheet/written.hpp"

namespace dsdrill {
namespace {

/// Moves a question's marks to the nearest step. The parts that are partly right take up the difference
/// first. Under `deduct` each says so, since the rule alone no longer gives its mark.
void round_marks(std::span<GradedPart> parts, const Set& set, double points, Lang lang) {
  const double score = sum(parts, &GradedPart::score);
  const double step = set.round;
  constexpr double tolerance = 1e-9;  // so that a half goes up even if it is a little short in binary
  if (step <= 0 || score >= points - tolerance) return;
  double left = std::min(std::round(score / step + tolerance) * step, points) - score;
  for (const Verdict verdict :
       {Verdict::partial, Verdict::correct, Verdict::wrong, Verdict::unreadable, Verdict::blank}) {
    for (GradedPart& part : parts) {
      const double moved = std::clamp(part.score + left, 0.0, part.max) - part.score;
      if (part.verdict != verdict || std::abs(moved) < tolerance) continue;
      left -= moved;
      part.score += moved;
      if (set.scoring != Scoring::deduct) continue;
      const Phrase gap = part.deduction.empty() ? Phrase{} : Phrase{"；", "; "};
      part.deduction += tr("{}本题取整，{}{}", "{}the question is rounded, {}{}", gap, moved < 0 ? "−" : "+",
                           decimal(std::abs(moved)))
                            .in(lang);
    }
  }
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
                    .given = typed.size() > longest_answer && mark.verdict != Verdict::unmarked
                                 ? excerpt(typed)
                                 : printable(typed, true),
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
  if (!alias.empty()) return alias;
  if (!name.empty()) return name;
  const std::string_view last = std::string_view(file).substr(file.rfind('/') + 1);
  return std::string(last.substr(0, last.rfind('.')));
}

Text unread_note(std::vector<Sheet::Remark> lines) {
  constexpr Int longest_margins = 200;
  std::ranges::stable_sort(lines, {}, &Sheet::Remark::line);
  const auto in_margins = std::ranges::equal_range(lines, Sheet::margin, {}, &Sheet::Remark::line);
  Text note;
  if (!in_margins.empty()) {
    note = tr("页眉、页脚、脚注或批注中的内容未予评分：“{}”。",
              "In a header, footer, footnote or comment, and not marked: '{}'.",
              excerpt(join(mapped(in_margins, &Sheet::Remark::text), " | "), longest_margins));
  }
  lines.erase(in_margins.begin(), in_margins.end());
  if (lines.empty()) return note;
  std::vector<Int> numbers = mapped(lines, &Sheet::Remark::line);
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
  return note.then(tr("第 {} 行的内容未予评分：“{}”{}",
                      "Not part of any answer, and not marked: line {}: '{}'{}", excerpt(join(numbers, ", ")),
                      excerpt(lines[0].text),
                      numbers.size() > 1 ? Text("等。", " and more.") : Text("。", ".")));
}

void mark_sheet(Submission& submission, const Sheet& sheet, const Set& set, const Key& key, Lang lang) {
  std::vector<bool> claimed(sheet.answers.size());
  std::vector<Sheet::Remark> unread = sheet.remarks;
  std::erase_if(unread, [&](const Sheet::Remark& remark) { return remark.text == set.title; });
  if (sheet.renumbered) {
    submission.notes.emplace_back(
        "题号在每个大题中都从 1 重新开始，已按先后顺序对应试卷的各题。",
        "Its numbers start again in each section, so the answers were taken in order.");
  }
  for (Int k = 0; k < std::ssize(key.questions); ++k) {
    const Question& question = key.questions[k];
    std::vector<PartText> written;
    std::vector<std::string> typed;
    for (Int part = 0; part < question.parts(); ++part) {
      written.push_back(part_text(sheet, question, k + 1, part, claimed));
      typed.push_back(written.back().fault.empty() ? written.back().text : "");
    }
    std::vector<Mark> marks = mark_question(question, typed, set.scoring);

    for (Int part = 0; part < question.parts(); ++part) {
      Mark& mark = marks[part];
      const PartText& text = written[part];
      if (question.key[part].layout() == Layout::lines && !text.text.empty()) {
        mark = {.verdict = Verdict::unmarked};  // however long it is
      } else if (!text.fault.empty()) {
        mark = {.verdict = Verdict::unreadable, .feedback = text.fault};
      } else if (mark.verdict == Verdict::unreadable) {
        mark.feedback = about_line(text.line + mark.caret.row, mark.feedback);
      }
      const GradedPart& graded = submission.parts.emplace_back(
          graded_part(question, k, part, text.text, mark, set.questions[k].worth(), lang));
      if (!text.note.empty()) submission.notes.push_back(tr("{}：{}", "{}: {}", graded.slot, text.note));
      if (mark.verdict != Verdict::correct) append(unread, text.unused);
    }
    round_marks(std::span(submission.parts).last(marks.size()), set, set.questions[k].worth(), lang);
  }
  submission.parts.shrink_to_fit();

  constexpr std::size_t most_unknown = 20;
  for (std::size_t k = 0, unknown = 0; k < sheet.answers.size(); ++k) {
    const Sheet::Written& written = sheet.answers[k];
    if (claimed[k]) continue;
    if (++unknown > most_unknown) {
      unread.push_back({written.value.text, written.line});
    } else {
      submission.notes.push_back(tr("第 {} 行：本卷没有 {}，未予评分。",
                                    "Line {}: this paper has no slot {}, so it was not marked.", written.line,
                                    written.slot));
    }
  }
  if (!unread.empty()) submission.notes.push_back(unread_note(std::move(unread)));
}

}  // namespace dsdrill
