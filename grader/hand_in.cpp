#include "grader/hand_in.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/system/decode.hpp"
#include "grader/intake/sheet_file.hpp"
#include "grader/intake/slot_columns.hpp"
#include "grader/sheet/parse_sheet.hpp"
#include "grader/sheet/sheet_lines.hpp"
#include "problems/set/printed.hpp"
#include "problems/store/set_folder.hpp"

namespace dsdrill {
namespace {

using Holds = HandIn::Holds;

Outline outline_of(const fs::path& folder, const Set& set) {
  Outline outline{std::ssize(set.questions)};
  for (const Set::Paper& paper : set.papers) {
    try {
      const Key key = read_key(folder, set, paper);
      for (Int k = 0; k < std::ssize(key.questions); ++k) {
        const Question& question = key.questions[k];
        if (question.key[0].layout() == Layout::lines) outline.open.insert(k + 1);
        for (Int part = 0; part < question.parts(); ++part)
          outline.slots.push_back(question.slot(k + 1, part));
      }
      break;
    } catch (const InputError&) {
      continue;  // a damaged key is reported with the sheet that needs it
    }
  }
  return outline;
}

/// Whether a part was tried, as opposed to a note's "1. The answers are in the other file".
bool is_attempt(const GradedPart& part, bool on_handout) {
  constexpr std::size_t longest_note = 60;
  switch (part.verdict) {
    case Verdict::blank: return false;
    case Verdict::unmarked: return on_handout || !is_prose(part.given) || part.given.size() > longest_note;
    case Verdict::unreadable: return on_handout || (has_digit(part.given) && !is_prose(part.given));
    case Verdict::wrong: return on_handout || !is_prose(part.given);
    default: return true;
  }
}

InputError two_writers(const Set::Paper& first, const Set::Paper& second, Int line) {
  return InputError(
      tr("这个文件里像是有两名学生的答案：{} 的，以及从这一行起 {} 的。请分成两个文件后重新评分。",
         "This file seems to hold two students' answers: those of {}, and from this line on those of {}. "
         "Save each in a file of its own, and grade again.",
         first.label(), second.label()),
      line);
}

/// Runs a step of grading, and keeps its failure as the hand-in's problem.
template <class Step>
void attempt(HandIn& hand_in, const Step& step) {
  try {
    step();
  } catch (const InputError& error) {
    hand_in.holds = dynamic_cast<const NoSheet*>(&error) != nullptr ? Holds::note : Holds::unknown;
    if (dynamic_cast<const OtherQuestions*>(&error) != nullptr) hand_in.proof = HandIn::Proof::contrary;
    hand_in.set_aside(about_line(error.line(), error.message()), false);
  }
}

}  // namespace

void HandIn::set_aside(Text reason, bool harmless) {
  submission.reset();
  problem.message = std::move(reason);
  problem.harmless = harmless;
}

Examiner::Examiner(fs::path folder, const Set& set, Lang lang)
    : folder_(std::move(folder)), set_(set), lang_(lang), index_(set), outline_(outline_of(folder_, set)) {}

Key Examiner::key_of(std::size_t paper) const { return read_key(folder_, set_, set_.papers[paper]); }

std::string Examiner::handout(std::size_t paper) const {
  try {
    return decode_text(
        read_file(paper_file(folder_, "handout", set_.papers[paper].id, ".yaml"), largest_document));
  } catch (const InputError&) {
    return "";  // then no comment is known to be the handout's
  }
}

/// An answer, its last row or a correction may have been typed into a comment.
void Examiner::report_typed_comments(Submission& submission, std::string_view text) const {
  const std::string printed = handout(submission.paper);
  if (printed.empty() && !contains(submission.parts, Verdict::blank, &GradedPart::verdict)) return;
  std::vector<Sheet::Remark> typed = typed_comments(text, printed);
  std::erase_if(typed, [&](const Sheet::Remark& comment) {
    return std::ranges::any_of(submission.parts,
                               [&](const GradedPart& part) { return has_part(part.given, comment.text); });
  });
  if (!typed.empty()) submission.notes.push_back(unread_note(std::move(typed)));
}

void Examiner::mark(HandIn& hand_in, Sheet sheet, std::string_view text) const {
  const std::string_view path = hand_in.is_row ? "" : hand_in.source->own_path();
  index_.take_signature(sheet);
  hand_in.sender = index_.sender_of(sheet, path);
  // Wherever a note lies, and whatever it numbers, it answers no paper.
  const auto is_sentence = [](const Sheet::Written& written) { return is_prose(written.value.text); };
  if (!hand_in.sender && set_.papers.size() > 1 && sheet.paper.empty() && sheet.student.empty() &&
      std::ranges::all_of(sheet.answers, is_sentence))
    throw NoSheet(
        {"这不是答题卡：其中只有文字说明。", "This is not an answer sheet: it holds only sentences."});
  if (set_.format == 1 && set_.roster && lower(sheet.set) == set_.id && !sheet.paper.empty() &&
      sheet.paper == sheet.student && !index_.find(sheet.paper)) {
    throw OtherQuestions(tr(
        "这套题中没有试卷“{}”，而答题卡上是这套题的编号：这套题可能是用另一份名单重新生成的。请用发给学生的那一套题评分。",
        "This set has no paper '{}', though the sheet has its id: it seems to have been generated again "
        "from another roster. Use the set that was handed out.",
        sheet.paper));
  }
  Submission submission;
  submission.file = hand_in.problem.file;
  submission.paper = index_.paper_of(sheet, path);
  if (set_.roster) hand_in.sender = submission.paper;
  const Set::Paper& paper = set_.papers[submission.paper];
  if (const auto second = index_.second_writer(sheet, submission.paper)) {
    hand_in.second_sender = second->paper;
    throw two_writers(paper, set_.papers[second->paper], second->line);
  }
  const auto is_another = [&](std::size_t named) { return set_.papers[named].name != paper.name; };
  if (sheet.name != paper.name && std::ranges::any_of(index_.named_in(sheet.name), is_another))
    submission.notes.push_back(tr("姓名写的是“{}”，只给 {} 记了分。",
                                  "It is signed '{}', and was marked for {} alone.", sheet.name,
                                  paper.label()));
  submission.student = set_.roster ? paper.id : sheet.student;
  submission.name = paper.name.empty() ? sheet.name : paper.name;
  Key key = key_of(submission.paper);
  require_own_questions(set_, key, sheet.set, sheet.check);
  const bool on_handout = !sheet.set.empty() || !sheet.paper.empty();
  if (set_.format == 1 && sheet.check.empty()) {
    const bool printed =
        has_part(text, "#") && require_same_printed_questions(text, handout(submission.paper));
    if (!printed && on_handout && set_.roster) hand_in.proof = HandIn::Proof::lacking;
  }
  mark_sheet(submission, sheet, set_, key, lang_);

  if (has_part(text, "#") || has_part(text, "＃")) report_typed_comments(submission, text);

  const auto tried = std::ranges::count_if(
      submission.parts, [&](const GradedPart& part) { return is_attempt(part, on_handout); });
  // A receipt's comment may mention a question or two, but its text box may hold the whole sheet.
  const bool receipt = is_receipt(text);
  if (receipt && tried == 0)
    throw NoSheet({"这是提交回执，其中没有答案。", "This is a receipt, and holds no answers."});
  hand_in.holds = tried == 0 || (receipt && 2 * tried <= std::ssize(submission.parts)) ? Holds::no_answers
                                                                                       : Holds::answers;
  if (tried == 0)
    submission.notes.emplace_back("这份答卷中没有可评的答案。",
                                  "This sheet has no answer that could be marked.");
  hand_in.answers = submission.paper;
  for (const GradedPart& part : submission.parts)
    hand_in.answers = fingerprint(part.given, hand_in.answers + static_cast<unsigned>(part.verdict));
  append(hand_in.warnings, std::move(key.warnings));
  hand_in.submission = std::move(submission);
}

void Examiner::examine_text(HandIn& hand_in, const DocumentText& document) const {
  attempt(hand_in, [&] {
    Sheet sheet = parse_sheet(document.text, outline_);
    sheet.add_margins(document.margins);
    mark(hand_in, std::move(sheet), document.text);
  });
  const Int pictures = document.pictures;
  if (pictures == 0 || hand_in.holds == Holds::unknown) return;
  const Text unread =
      tr("其中有 {0} 处图片或嵌入的对象，其内容无法读取。", "It has {1}, which cannot be read.", pictures,
         counted(pictures, "picture or embedded object", "pictures or embedded objects"));
  if (hand_in.holds == Holds::answers) {
    hand_in.submission->notes.push_back(unread);
  } else {
    hand_in.holds = Holds::unknown;
    hand_in.set_aside(
        Text(unread).then({"其文字中没有答案。请手工评分后用 --marks 录入。",
                           "Its text has no answers. Mark it by hand and enter the points with --marks."}),
        false);
  }
}

std::vector<HandIn> Examiner::examine(const Source& source) const {
  HandIn whole{.source = &source, .problem = {source.name, {}}, .date = date_in(source.own_path())};
  FileContent content;
  attempt(whole, [&] { content = read_content(source.read(), outline_); });
  std::vector<HandIn> hand_ins;
  for (AnswerRow& row : content.rows) {
    HandIn& hand_in = hand_ins.emplace_back(HandIn{.source = &source,
                                                   .problem = {source.name + row.place, {}},
                                                   .is_row = content.rows.size() > 1,
                                                   .date = row.date});
    // A shared table lists the whole class before anyone has answered.
    const auto is_empty = [](const Sheet::Written& cell) { return cell.value.text.empty(); };
    if (!row.fault.empty()) {
      hand_in.sender = index_.sender_of(row.sheet, "");
      hand_in.set_aside(std::move(row.fault), false);
    } else if (hand_in.is_row && std::ranges::all_of(row.sheet.answers, is_empty)) {
      Text reason("这一行没有答案，已略过。", "This row has no answers, and was passed over.");
      if (!row.sheet.remarks.empty()) reason.then(unread_note(row.sheet.remarks));
      hand_in.set_aside(std::move(reason), true);
    } else {
      attempt(hand_in, [&] { mark(hand_in, std::move(row.sheet), ""); });
    }
  }
  if (hand_ins.empty()) {
    if (whole.problem.message.empty()) examine_text(whole, content.document);
    if (!whole.sender) whole.sender = index_.sender_of({}, source.own_path());
    hand_ins.push_back(std::move(whole));
  }
  for (const Text& warning : content.warnings)
    hand_ins[0].warnings.push_back(about_file(source.name, warning));
  return hand_ins;
}

Submission Examiner::on_paper(std::size_t paper) const {
  Submission submission;
  submission.paper = paper;
  submission.student = set_.papers[paper].id;
  submission.name = set_.papers[paper].name;
  submission.on_paper = true;
  mark_sheet(submission, {}, set_, key_of(paper), lang_);
  for (GradedPart& part : submission.parts) {
    if (part.max > 0) part.verdict = Verdict::unmarked;
  }
  return submission;
}

}  // namespace dsdrill
