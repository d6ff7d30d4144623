#include "grader/intake/paper_index.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

/// Whether an id of this length may start or end here: "hw3" holds no id 3, but "ann2024001" holds 2024001.
bool is_edge(std::string_view name, std::size_t at, std::size_t length) {
  constexpr std::size_t telling_length = 5;
  if (at == 0 || at == name.size() || !is_letter_or_digit(name[at - 1]) || !is_letter_or_digit(name[at]))
    return true;
  return is_digit(name[at - 1]) != is_digit(name[at]) && length >= telling_length;
}

}  // namespace

PaperIndex::PaperIndex(const Set& set) : set_(set) {
  places_.reserve(set.papers.size());
  for (const Set::Paper& paper : set.papers) places_.emplace_back(lower(paper.id), places_.size());
  if (!std::ranges::is_sorted(places_)) std::ranges::sort(places_);
}

bool PaperIndex::is_of_this_set(const Sheet& sheet) const {
  return sheet.set.empty() || lower(sheet.set) == set_.id;
}

std::optional<std::size_t> PaperIndex::find(std::string_view id) const {
  const std::pair<std::string, std::size_t> wanted(lower(id), 0);
  const auto found = std::ranges::lower_bound(places_, wanted);
  if (found == places_.end() || found->first != wanted.first) return std::nullopt;
  return found->second;
}

/// The ids that stand as words in a file's or folder's name, but not those inside a longer one.
std::set<std::size_t> PaperIndex::named_in(std::string_view name) const {
  constexpr std::size_t longest_id = 180;  // 60 Chinese characters
  std::set<std::size_t> found;
  for (std::size_t start = 0, covered = 0; start < name.size(); ++start) {
    for (std::size_t end = std::min(start + longest_id, name.size()); end > std::max(start, covered); --end) {
      if (!is_edge(name, start, end - start) || !is_edge(name, end, end - start)) continue;
      if (const auto paper = find(name.substr(start, end - start))) {
        found.insert(*paper);
        covered = end;
      }
    }
  }
  return found;
}

std::optional<std::size_t> PaperIndex::sender_of(const Sheet& sheet) const {
  return set_.roster && is_of_this_set(sheet) && find(sheet.paper) ? find(sheet.student) : std::nullopt;
}

std::size_t PaperIndex::paper_of(const Sheet& sheet, std::string_view path) const {
  if (!is_of_this_set(sheet)) {
    throw InputError(tr("这份答题卡属于另一套题（set {}，而这一套是 {}）。",
                        "This sheet is from another set (set {}; this one is {}).", sheet.set, set_.id));
  }
  const bool names_student = set_.roster && !sheet.student.empty();

  if (!sheet.paper.empty()) {
    const auto paper = find(sheet.paper);
    if (!paper) {
      throw InputError(tr("这套题中没有试卷“{}”。请改正 paper。",
                          "This set has no paper '{}'. Correct the line 'paper:'.", sheet.paper));
    }
    if (!names_student || find(sheet.student) == paper) return *paper;
    throw InputError(tr("student 是 {}，而 paper 是 {} 的试卷。请核实这是谁的答卷，改正其中一项后重新评分。",
                        "Its student is {}, but its paper is that of {}. "
                        "Find out whose it is, correct one of the two and grade again.",
                        sheet.student, sheet.paper));
  }

  if (names_student) {
    if (const auto paper = find(sheet.student)) return *paper;
    throw InputError(tr("名单中没有学号“{}”。请改正 student。",
                        "The roster has no student '{}'. Correct the line 'student:'.", sheet.student));
  }

  // The deepest part of the path that names anyone decides.
  std::set<std::size_t> named;
  for (auto parts = split(path, '/'); set_.roster && named.empty() && !parts.empty(); parts.pop_back())
    named = named_in(folded(parts.back()));
  if (named.size() == 1) return *named.begin();
  if (set_.papers.size() == 1) return 0;
  throw InputError({"无法确定这是哪一份试卷。请在文件中加一行“paper: 试卷号”。",
                    "It is not clear which paper this answers. Add a line 'paper: ID' to it."});
}

}  // namespace dsdrill
