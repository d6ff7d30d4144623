#include "grader/grades.hpp"

#include "common/lists.hpp"
#include "common/text/strings.hpp"

namespace dsdrill {

Text missing_students(const Set& set, const Grades& grades) {
  const auto labels = mapped(grades.missing, [&](std::size_t paper) { return set.papers[paper].label(); });
  return tr("未交（{} 人）：{}", "Missing ({}): {}", labels.size(), join(labels, ", "));
}

Text unreadable_students(const Set& set, const Grades& grades) {
  const auto labels = mapped(grades.unreadable, [&](std::size_t paper) { return set.papers[paper].label(); });
  return tr("已交但未能评分（{} 人）：{}", "Handed in, but not graded ({}): {}", labels.size(),
            join(labels, ", "));
}

}  // namespace dsdrill
