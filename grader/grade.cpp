#include "grader/grade.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "common/lists.hpp"
#include "grader/intake/paper_index.hpp"
#include "grader/intake/sheet_file.hpp"
#include "problems/store/set_folder.hpp"

namespace dsdrill {
namespace {

/// What became of one source: a submission, or else a problem.
struct HandIn {
  std::optional<Submission> submission;
  Problem problem;
  std::optional<std::size_t> sender;  ///< whose paper it is, even if it is left to the teacher
  std::uint64_t answers = 0;          ///< a fingerprint of what was typed
  std::vector<Text> warnings;
};

HandIn grade_source(const fs::path& folder, const Set& set, const PaperIndex& index, const Source& source,
                    Lang lang) {
  HandIn hand_in;
  hand_in.problem.file = source.name;
  try {
    const Sheet sheet = read_sheet(source.read());
    Submission submission;
    submission.file = source.name;
    hand_in.sender = index.sender_of(sheet);
    submission.paper = index.paper_of(sheet, source.own_path());
    hand_in.sender = submission.paper;
    const Set::Paper& paper = set.papers[submission.paper];
    submission.student = set.roster ? paper.id : sheet.student;
    submission.name = paper.name.empty() ? sheet.name : paper.name;
    Key key = read_key(folder, set, paper);
    mark_sheet(submission, sheet, set, key, lang);
    hand_in.answers = submission.paper;
    for (const GradedPart& part : submission.parts)
      hand_in.answers = fingerprint(part.given, hand_in.answers + static_cast<unsigned>(part.verdict));
    hand_in.warnings = std::move(key.warnings);
    hand_in.submission = std::move(submission);
  } catch (const InputError& error) {
    hand_in.problem.message = about_line(error.line(), error.message());
  }
  return hand_in;
}

/// Copies count once. Sheets of one student that differ are all left to the teacher.
void settle_repeats(const std::string& student, const std::vector<HandIn*>& sheets) {
  const HandIn& first = *sheets[0];
  const auto different =
      std::ranges::find_if(sheets, [&](const HandIn* sheet) { return sheet->answers != first.answers; });
  for (HandIn* sheet : sheets) {
    if (different != sheets.end()) {
      const HandIn& rival = sheet->answers == first.answers ? **different : first;
      sheet->problem.message = tr("学生 {} 交了不同的答卷（另见 {}），都未评分。请只留一份后重新评分。",
                                  "Student {} handed in different sheets (see also {}), and none was graded. "
                                  "Keep one and grade again.",
                                  student, rival.problem.file);
      sheet->submission.reset();
    } else if (sheet != &first) {
      sheet->problem.message = tr("与 {} 的答案相同，只计一次。",
                                  "Has the same answers as {}, and is counted once.", first.problem.file);
      sheet->problem.harmless = true;
      sheet->submission.reset();
    }
  }
}

}  // namespace

Text missing_students(const Set& set, const Grades& grades) {
  const auto labels = mapped(grades.missing, [&](std::size_t paper) { return set.papers[paper].label(); });
  return tr("未交（{} 人）：{}", "Missing ({}): {}", labels.size(), join(labels, ", "));
}

Text unreadable_students(const Set& set, const Grades& grades) {
  const auto labels = mapped(grades.unreadable, [&](std::size_t paper) { return set.papers[paper].label(); });
  return tr("已交但未能评分（{} 人）：{}", "Handed in, but not graded ({}): {}", labels.size(),
            join(labels, ", "));
}

Grades grade_sources(const fs::path& folder, const Set& set, const std::vector<Source>& sources, Lang lang,
                     const Progress& progress) {
  const PaperIndex index(set);
  std::vector<HandIn> hand_ins(sources.size());
  parallel_for(
      std::ssize(sources), [&](Int k) { hand_ins[k] = grade_source(folder, set, index, sources[k], lang); },
      progress);
  std::map<std::string, std::vector<HandIn*>> by_student;
  for (HandIn& hand_in : hand_ins) {
    if (hand_in.submission && !hand_in.submission->student.empty())
      by_student[lower(hand_in.submission->student)].push_back(&hand_in);
  }
  for (const auto& [student, sheets] : by_student) settle_repeats(student, sheets);

  Grades grades;
  std::vector<bool> handed_in(set.papers.size());
  std::vector<bool> graded(set.papers.size());
  std::set<std::string> warned;
  for (HandIn& hand_in : hand_ins) {
    for (Text& warning : hand_in.warnings) {
      if (warned.insert(warning.en).second) grades.warnings.push_back(std::move(warning));
    }
    if (hand_in.sender) handed_in[*hand_in.sender] = true;
    if (hand_in.submission) {
      graded[hand_in.submission->paper] = true;
      grades.submissions.push_back(std::move(*hand_in.submission));
    } else {
      grades.problems.push_back(std::move(hand_in.problem));
    }
  }
  for (std::size_t paper = 0; set.roster && paper < set.papers.size(); ++paper) {
    if (!graded[paper]) (handed_in[paper] ? grades.unreadable : grades.missing).push_back(paper);
  }
  return grades;
}

}  // namespace dsdrill
