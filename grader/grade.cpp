#include "grader/grade.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "common/unicode.hpp"

namespace dsdrill {
namespace {

/// Finds papers by id, letter case aside.
class PaperIndex {
 public:
  explicit PaperIndex(const Set& set) : set_(set) {
    places_.reserve(set.papers.size());
    for (const Set::Paper& paper : set.papers) places_.emplace_back(lower(paper.id), places_.size());
    if (!std::ranges::is_sorted(places_)) std::ranges::sort(places_);
  }

  [[nodiscard]] std::optional<std::size_t> find(std::string_view id) const {
    const std::pair<std::string, std::size_t> wanted(lower(id), 0);
    const auto found = std::ranges::lower_bound(places_, wanted);
    return found != places_.end() && found->first == wanted.first ? std::optional(found->second)
                                                                  : std::nullopt;
  }

  /// The roster ids that stand as words in the deepest part of a path that has any.
  [[nodiscard]] std::set<std::size_t> named_in(std::string_view path) const {
    constexpr std::size_t longest_id = 180;
    std::set<std::size_t> found;
    std::vector<std::string_view> components = split(path, '/');
    for (; set_.roster && found.empty() && !components.empty(); components.pop_back()) {
      const std::string name = folded(components.back());
      // "hw3" holds no id 3, but "ann2024001" holds 2024001.
      const auto edge = [&](std::size_t at, std::size_t length) {
        if (at == 0 || at == name.size()) return true;
        const auto a = static_cast<unsigned char>(name[at - 1]);
        const auto b = static_cast<unsigned char>(name[at]);
        return !(is_digit(a) || is_letter(a)) || !(is_digit(b) || is_letter(b)) ||
               (is_digit(a) != is_digit(b) && length >= 5);
      };
      for (std::size_t start = 0, covered = 0; start < name.size(); ++start) {
        for (std::size_t length = std::min(longest_id, name.size() - start);
             length > 0 && start + length > covered; --length) {
          const auto paper = edge(start, length) && edge(start + length, length)
                                 ? find(name.substr(start, length))
                                 : std::nullopt;
          if (!paper) continue;
          found.insert(*paper);
          covered = start + length;
        }
      }
    }
    return found;
  }

 private:
  const Set& set_;
  std::vector<std::pair<std::string, std::size_t>> places_;
};

struct Outcome {
  std::optional<Submission> submission;
  Problem problem;
  std::optional<std::size_t> sender;  ///< of a sheet that is put to the teacher
  std::uint64_t answers = 0;          ///< a fingerprint of what was typed
  std::vector<Text> warnings;
};

std::size_t find_paper(const Sheet& sheet, const Source& source, const Set& set, const PaperIndex& index,
                       Outcome& outcome) {
  if (!sheet.set.empty() && lower(sheet.set) != set.id) {
    throw InputError(tr("这份答题卡属于另一套题（set {}，而这一套是 {}）。",
                        "This sheet is from another set (set {}; this one is {}).", sheet.set, set.id));
  }
  const auto by_student = set.roster && !sheet.student.empty() ? index.find(sheet.student) : std::nullopt;
  if (!sheet.paper.empty()) {
    const auto paper = index.find(sheet.paper);
    if (!paper)
      throw InputError(tr("这套题中没有试卷“{}”。请改正 paper。",
                          "This set has no paper '{}'. Correct the line 'paper:'.", sheet.paper));
    if (!set.roster || sheet.student.empty() || by_student == paper) return *paper;
    outcome.sender = by_student;
    throw InputError(tr("student 是 {}，而 paper 是 {} 的试卷。请核实这是谁的答卷，改正其中一项后重新评分。",
                        "Its student is {}, but its paper is that of {}. "
                        "Find out whose it is, correct one of the two and grade again.",
                        sheet.student, sheet.paper));
  }
  if (by_student) return *by_student;
  if (set.roster && !sheet.student.empty())
    throw InputError(tr("名单中没有学号“{}”。请改正 student。",
                        "The roster has no student '{}'. Correct the line 'student:'.", sheet.student));
  const std::set<std::size_t> named =
      index.named_in(std::string_view(source.name).substr(std::min(source.own_from, source.name.size())));
  if (named.size() == 1) return *named.begin();
  if (set.papers.size() == 1) return 0;
  throw InputError({"无法确定这是哪一份试卷。请在文件中加一行“paper: 试卷号”。",
                    "It is not clear which paper this answers. Add a line 'paper: ID' to it."});
}

Outcome grade_source(const fs::path& folder, const Set& set, const PaperIndex& index, const Source& source,
                     Lang lang) {
  Outcome outcome;
  try {
    const Sheet sheet = read_sheet(source.read());
    Submission submission;
    submission.file = source.name;
    submission.paper = find_paper(sheet, source, set, index, outcome);
    const Set::Paper& paper = set.papers[submission.paper];
    submission.student = set.roster ? paper.id : sheet.student;
    submission.name = paper.name.empty() ? sheet.name : paper.name;
    Key key = read_key(folder, set, paper);
    mark_sheet(submission, sheet, set, key, lang);
    outcome.answers = submission.paper;
    for (const GradedPart& part : submission.parts)
      outcome.answers = fingerprint(part.given, outcome.answers + static_cast<unsigned>(part.verdict));
    outcome.warnings = std::move(key.warnings);
    outcome.submission = std::move(submission);
  } catch (const InputError& error) {
    outcome.problem = {source.name, error.line() > 0
                                        ? tr("第 {} 行：", "Line {}:", error.line()).then(error.message())
                                        : error.message()};
  }
  return outcome;
}

/// Copies count once. Sheets of one student that differ are all left to the teacher.
void settle_repeats(std::vector<Outcome>& outcomes) {
  std::map<std::string, std::vector<std::pair<Outcome*, std::size_t>>> by_student;
  for (Outcome& outcome : outcomes) {
    if (!outcome.submission || outcome.submission->student.empty()) continue;
    by_student[lower(outcome.submission->student)].emplace_back(&outcome, outcome.submission->paper);
    outcome.problem.file = outcome.submission->file;
  }
  for (const auto& [student, sheets] : by_student) {
    const Outcome* first = sheets[0].first;
    const auto different = std::ranges::find_if(
        sheets, [&](const auto& sheet) { return sheet.first->answers != first->answers; });
    for (const auto& [outcome, paper] : sheets) {
      if (different != sheets.end()) {
        outcome->problem.message =
            tr("学生 {} 交了不同的答卷（另见 {}），都未评分。请只留一份后重新评分。",
               "Student {} handed in different sheets (see also {}), and none was graded. "
               "Keep one and grade again.",
               student, (outcome->answers == first->answers ? different->first : first)->problem.file);
        outcome->sender = paper;
      } else if (outcome != first) {
        outcome->problem.message =
            tr("与 {} 的答案相同，只计一次。", "Has the same answers as {}, and is counted once.",
               first->problem.file);
        outcome->problem.harmless = true;
      } else {
        continue;
      }
      outcome->submission.reset();
    }
  }
}

}  // namespace

Grades grade_sources(const fs::path& folder, const Set& set, const std::vector<Source>& sources, Lang lang,
                     const Progress& progress) {
  const PaperIndex index(set);
  std::vector<Outcome> outcomes(sources.size());
  parallel_for(
      std::ssize(sources), [&](Int k) { outcomes[k] = grade_source(folder, set, index, sources[k], lang); },
      progress);
  settle_repeats(outcomes);

  Grades grades;
  std::vector<bool> handed_in(set.papers.size());
  std::set<std::string> warned;
  for (Outcome& outcome : outcomes) {
    for (Text& warning : outcome.warnings) {
      if (warned.insert(warning.en).second) grades.warnings.push_back(std::move(warning));
    }
    if (outcome.sender) handed_in[*outcome.sender] = true;
    if (outcome.submission) {
      handed_in[outcome.submission->paper] = true;
      grades.submissions.push_back(std::move(*outcome.submission));
    } else {
      grades.problems.push_back(std::move(outcome.problem));
    }
  }
  for (std::size_t paper = 0; set.roster && paper < set.papers.size(); ++paper) {
    if (!handed_in[paper]) grades.missing.push_back(paper);
  }
  return grades;
}

}  // namespace dsdrill
