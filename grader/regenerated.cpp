#include "grader/regenerated.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "common/lists.hpp"

namespace dsdrill {
namespace {

/// The papers on which an answer is right, by its part and its fingerprint.
using PapersByAnswer = std::map<std::pair<std::size_t, std::uint64_t>, std::vector<std::size_t>>;

Int parts_with(Verdict verdict, const Submission& sheet) {
  return std::ranges::count(sheet.parts, verdict, &GradedPart::verdict);
}

Int wrong_parts(const Submission& sheet) {
  return parts_with(Verdict::partial, sheet) + parts_with(Verdict::wrong, sheet) +
         parts_with(Verdict::unreadable, sheet);
}

PapersByAnswer papers_by_answer(const Examiner& examiner) {
  PapersByAnswer papers;
  for (std::size_t paper = 0; paper < examiner.set().papers.size(); ++paper) {
    try {
      std::size_t part = 0;
      for (const Question& question : examiner.key_of(paper).questions) {
        for (const Answer& answer : question.key)
          papers[{part++, fingerprint(answer.spell())}].push_back(paper);
      }
    } catch (const InputError&) {
      continue;  // a damaged key is reported with the sheet that needs it
    }
  }
  return papers;
}

/// The paper on which a sheet's unexplained answers are right, if chance cannot account for that.
std::optional<std::size_t> paper_answered(const Submission& sheet, const PapersByAnswer& papers,
                                          std::size_t class_size) {
  constexpr double tolerated = 0.01;
  constexpr std::size_t most_owners = 30;  // an answer that fits more papers points at none
  std::map<std::size_t, double> chances;
  for (std::size_t part = 0; part < sheet.parts.size(); ++part) {
    const auto found = papers.find({part, sheet.parts[part].value});
    if (found == papers.end() || found->second.size() > most_owners) continue;
    for (const std::size_t paper : found->second)
      chances.try_emplace(paper, static_cast<double>(class_size)).first->second *= sheet.parts[part].chance;
  }
  const auto best = std::ranges::min_element(chances, {}, [](const auto& one) { return one.second; });
  return best != chances.end() && best->second < tolerated ? std::optional(best->first) : std::nullopt;
}

void refuse_unproven(HandIn& hand_in, Text evidence) {
  hand_in.holds = HandIn::Holds::unknown;
  hand_in.set_aside(
      evidence.then(
          {"这套题可能是用另一份名单重新生成的，所以未予评分。请用发给学生的那一套题评分；"
           "若确是这一套，删去答卷中的 set 和 paper 两行后重新评分。",
           "The set may have been generated again from another roster, so it was not graded. Use the set "
           "that was handed out; if this is it, remove the sheet's 'set:' and 'paper:' lines and grade again."}),
      false);
}

/// Whether there were any. `confirmed` are the papers that their own students have answered: answers that fit
/// one of those are a copy, which the report lists.
bool refuse_classmates_questions(const std::vector<HandIn*>& doubtful, const std::set<std::size_t>& confirmed,
                                 const Examiner& examiner) {
  if (doubtful.empty()) return false;
  const std::vector<Set::Paper>& papers = examiner.set().papers;
  const PapersByAnswer by_answer = papers_by_answer(examiner);
  bool any = false;
  for (HandIn* hand_in : doubtful) {
    const auto other = paper_answered(*hand_in->submission, by_answer, papers.size());
    if (!other || confirmed.contains(*other)) continue;
    any = true;
    refuse_unproven(*hand_in,
                    tr("这些答案与本人的试卷不符，却是 {} 那份试卷的正确答案。",
                       "These answers do not fit this student's paper, but are right on that of {}.",
                       papers[*other].label()));
  }
  return any;
}

}  // namespace

void question_unproven_sheets(std::vector<HandIn>& hand_ins, const Examiner& examiner) {
  std::vector<HandIn*> unproven;
  std::vector<HandIn*> doubtful;
  std::set<std::size_t> confirmed;
  for (HandIn& hand_in : hand_ins) {
    if (!hand_in.submission || hand_in.holds != HandIn::Holds::answers) continue;
    const Submission& sheet = *hand_in.submission;
    const Int wrong = hand_in.proof == HandIn::Proof::lacking ? wrong_parts(sheet) : 0;
    if (wrong > 0) unproven.push_back(&hand_in);
    if (wrong > 0 && wrong >= parts_with(Verdict::correct, sheet)) {
      doubtful.push_back(&hand_in);
    } else {
      confirmed.insert(sheet.paper);
    }
  }

  const bool shown_by_answers = refuse_classmates_questions(doubtful, confirmed, examiner);
  if (shown_by_answers || contains(hand_ins, HandIn::Proof::contrary, &HandIn::proof)) {
    for (HandIn* hand_in : unproven) {
      if (!hand_in->submission) continue;
      refuse_unproven(
          *hand_in,
          {"这份答卷看不出答的是哪些题，而另有答卷答的是别的题目。",
           "This sheet does not show which questions it answers, and others answer other questions."});
    }
    return;
  }
  for (HandIn* hand_in : doubtful) {
    hand_in->submission->notes.emplace_back(
        "答对的不过半，而这种旧格式的答卷看不出答的是哪些题。若这套题是重新生成的，请改用发给学生的那一套。",
        "No more than half is right, and a sheet of this older format does not show which questions it answers. "
        "If the set was generated again, use the one that was handed out.");
  }
}

}  // namespace dsdrill
