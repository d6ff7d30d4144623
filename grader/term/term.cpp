#include "grader/term/term.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "common/lists.hpp"
#include "grader/report/gradebook.hpp"

namespace dsdrill {
namespace {

/// A sheet that gave no id, and no name of its own, is listed by its file.
bool is_file_label(const StoredRow& row) {
  const std::string label = lower(row.student);
  return has_part(label, "/") || label.ends_with(".yaml") || label.ends_with(".yml") ||
         label.ends_with(".txt") || label.ends_with(".docx");
}

TermStudent::Work work_of(const StoredRow& row, double full) {
  if (const auto total = parse_decimal(row.total)) return {hundredths(*total / full * 100), {}};
  if (row.status.starts_with(verdict_name(Verdict::unmarked))) return {{}, verdict_phrase(Verdict::unmarked)};
  return {{}, row.status == unreadable_status.en ? Text(unreadable_status) : Text()};
}

class TermJoiner {
 public:
  void add(const PastReport& report) {
    const std::size_t set = set_for(report);
    for (const StoredRow& row : report.rows) {
      TermStudent& student = term_.students[student_for(row, report, set)];
      if (student.name.empty()) student.name = row.name;
      if (!row.group.empty()) student.group = row.group;
      student.work.resize(term_.sets.size());
      student.work[set] = work_of(row, report.full);
      for (std::size_t k = 0; k < row.marks.size(); ++k) {
        const auto& [points, topic] = report.questions[k];
        const std::optional<double> earned = parse_decimal(row.marks[k]);
        if (!earned || topic == nullptr || points <= 0) continue;
        student.by_topic[topic].earned += *earned;
        student.by_topic[topic].offered += points;
      }
    }
  }

  Term finish() {
    for (TermStudent& student : term_.students) student.work.resize(term_.sets.size());
    return std::move(term_);
  }

 private:
  struct JoinedSet {
    std::string title;
    std::set<std::size_t> students;
  };

  [[nodiscard]] std::optional<std::size_t> known(const StoredRow& row) const {
    if (const auto found = by_id_.find(lower(row.student)); found != by_id_.end()) return found->second;
    if (const auto found = by_id_.find(without_zeros(row)); found != by_id_.end()) return found->second;
    return std::nullopt;
  }

  /// Excel drops an id's leading zeros when it saves a CSV. With the name, it is still the same student.
  static std::string without_zeros(const StoredRow& row) {
    const std::size_t first = std::min(row.student.find_first_not_of('0'), row.student.size());
    return row.name.empty() ? lower(row.student) : row.student.substr(first) + "\n" + row.name;
  }

  std::size_t set_for(const PastReport& report) {
    for (std::size_t set = 0; set < sets_.size(); ++set) {
      const auto is_in_set = [&](const StoredRow& row) {
        const std::optional<std::size_t> student = known(row);
        return student && sets_[set].students.contains(*student);
      };
      if (sets_[set].title != report.title || std::ranges::any_of(report.rows, is_in_set)) continue;
      term_.warnings.push_back(
          tr("{} 与前面的“{}”同名且学生不同，已并为一列。",
             "{} shares a column with the earlier '{}', which has the same title and other students.",
             report.folder, term_.sets[set]));
      return set;
    }
    std::string heading = report.title.empty() ? report.folder : report.title;
    while (contains(term_.sets, heading)) heading += " (" + report.folder + ")";
    term_.sets.push_back(heading);
    sets_.push_back({report.title, {}});
    return sets_.size() - 1;
  }

  std::size_t student_for(const StoredRow& row, const PastReport& report, std::size_t set) {
    std::optional<std::size_t> place = known(row);
    if (is_file_label(row) || (place && sets_[set].students.contains(*place))) {
      term_.warnings.push_back(tr("{}：“{}”没有学号或与别的行重复，单独列为一行。",
                                  "{}: '{}' has no id or repeats another row, and gets a row of its own.",
                                  report.folder, row.student));
      place.reset();
    }
    if (!place) {
      place = term_.students.size();
      term_.students.push_back({row.student, row.name, row.group, {}, {}});
      by_id_.emplace(lower(row.student), *place);
    }
    by_id_.emplace(without_zeros(row), *place);
    const std::string& name = term_.students[*place].name;
    if (!name.empty() && !row.name.empty() && name != row.name) {
      term_.warnings.push_back(tr(
          "{folder}：{id} 的姓名是“{here}”，此前是“{before}”，已按同一人处理。",
          "{folder}: {id} is called '{here}', and '{before}' earlier. They are taken as one student.",
          arg("folder", report.folder), arg("id", row.student), arg("here", row.name), arg("before", name)));
    }
    sets_[set].students.insert(*place);
    return *place;
  }

  Term term_;
  std::vector<JoinedSet> sets_;
  std::unordered_map<std::string, std::size_t> by_id_;
};

}  // namespace

Term join_reports(const std::vector<PastReport>& reports) {
  TermJoiner joiner;
  for (const PastReport& report : reports) joiner.add(report);
  return joiner.finish();
}

}  // namespace dsdrill
