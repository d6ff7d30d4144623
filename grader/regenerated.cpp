#include "grader/regenerated.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "common/lists.hpp"

namespace dsdrill {
namespace {

/// The papers on which an answer is right, by its part and its fingerprint.
using PapersByAnswer = std::map<std::pair<std::size_t, std::uint64_t>, std::vector<std::size_t>>;

/// More than half of what was tried is right, which other questions' answers are not.
bool fits_own_paper(const Submission& sheet) {
  const auto count = [&](Verdict verdict) {
    return std::ranges::count(sheet.parts, verdict, &GradedPart::verdict);
  };
  return count(Verdict::correct) >
         count(Verdict::partial) + count(Verdict::wrong) + count(Verdict::unreadable);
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

}  // namespace

void question_unproven_sheets(std::vector<HandIn>& hand_ins, const Examiner& examiner) {
  std::vector<HandIn*> doubtful;
  std::set<std::size_t> confirmed;
  for (HandIn& hand_in : hand_ins) {
    if (!hand_in.submission || hand_in.holds != HandIn::Holds::answers) continue;
    if (hand_in.proof == HandIn::Proof::lacking && !fits_own_paper(*hand_in.submission)) {
      doubtful.push_back(&hand_in);
    } else {
      confirmed.insert(hand_in.submission->paper);
    }
  }
  if (doubtful.empty()) return;

  const std::vector<Set::Paper>& papers = examiner.set().papers;
  const PapersByAnswer by_answer = papers_by_answer(examiner);
  bool regenerated = contains(hand_ins, HandIn::Proof::contrary, &HandIn::proof);
  for (HandIn* hand_in : doubtful) {
    const auto other = paper_answered(*hand_in->submission, by_answer, papers.size());
    // If that paper's own student has answered it too, this is a copy, which the report lists.
    if (!other || confirmed.contains(*other)) continue;
    regenerated = true;
    refuse_unproven(*hand_in,
                    tr("这些答案与本人的试卷不符，却是 {} 那份试卷的正确答案。",
                       "These answers do not fit this student's paper, but are right on that of {}.",
                       papers[*other].label()));
  }
  for (HandIn* hand_in : doubtful) {
    if (!hand_in->submission) continue;
    if (regenerated) {
      refuse_unproven(
          *hand_in,
          {"这些答案多半与本人的试卷不符，而另有答卷答的是别的题目。",
           "Most of these answers do not fit this student's paper, and other sheets answer other questions."});
    } else {
      hand_in->submission->notes.emplace_back(
          "答对的不过半，而这种旧格式的答卷看不出答的是哪些题。若这套题是重新生成的，请改用发给学生的那一套。",
          "No more than half is right, and a sheet of this older format does not show which questions it answers. "
          "If the set was generated again, use the one that was handed out.");
    }
  }
}

}  // namespace dsdrill
