#include "grader/grade.hpp"

#include <set>

#include "common/lists.hpp"
#include "grader/regenerated.hpp"
#include "grader/settle.hpp"
#include "grader/teacher_marks.hpp"

namespace dsdrill {

Grades grade_sources(const fs::path& folder, const Set& set, const std::vector<Source>& sources,
                     const GradingOptions& options, const Progress& progress) {
  const Examiner examiner(folder, set, options.lang);
  std::vector<std::vector<HandIn>> by_source(sources.size());
  parallel_for(std::ssize(sources), [&](Int k) { by_source[k] = examiner.examine(sources[k]); }, progress);
  std::vector<HandIn> hand_ins;
  hand_ins.reserve(sources.size());
  for (std::vector<HandIn>& some : by_source) append(hand_ins, std::move(some));
  question_unproven_sheets(hand_ins, examiner);
  settle(hand_ins, examiner, options.latest);

  Grades grades;
  std::vector<bool> handed_in(set.papers.size());
  std::set<std::string> warned;
  for (HandIn& hand_in : hand_ins) {
    for (Text& warning : hand_in.warnings) {
      if (warned.insert(warning.en).second) grades.warnings.push_back(std::move(warning));
    }
    if (hand_in.sender) handed_in[*hand_in.sender] = true;
    if (hand_in.second_sender) handed_in[*hand_in.second_sender] = true;
    if (hand_in.submission) {
      grades.submissions.push_back(std::move(*hand_in.submission));
    } else {
      grades.problems.push_back(std::move(hand_in.problem));
    }
  }
  for (const fs::path& file : options.marks) enter_marks(grades, file, examiner);

  std::vector<bool> graded(set.papers.size());
  for (const Submission& submission : grades.submissions) graded[submission.paper] = true;
  for (std::size_t paper = 0; set.roster && paper < set.papers.size(); ++paper) {
    if (!graded[paper]) (handed_in[paper] ? grades.unreadable : grades.missing).push_back(paper);
  }
  return grades;
}

}  // namespace dsdrill
