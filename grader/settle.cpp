#include "grader/settle.hpp"

#include <fmt/chrono.h>

#include <algorithm>
#include <ctime>
#include <map>
#include <set>

#include "common/lists.hpp"

namespace dsdrill {
namespace {

using Holds = HandIn::Holds;
using HandIns = std::vector<HandIn*>;

/// Each folder or archive on the way to a file, and the file, as far as the student may have named them.
std::vector<std::string_view> own_places(const Source& source) {
  std::vector<std::string_view> places;
  for (const std::string_view part : split(source.own_path(), '/'))
    places.emplace_back(source.name.data(), part.data() + part.size() - source.name.data());
  return places;
}

void question_classmates_sheets(std::vector<HandIn>& hand_ins, const Examiner& examiner) {
  // A folder with the sheets of this many students is a collection, whoever it is named after.
  constexpr std::size_t collection = 3;
  std::map<std::string_view, std::set<std::size_t>> students_in;
  for (const HandIn& hand_in : hand_ins) {
    if (!hand_in.submission || hand_in.is_row) continue;
    for (const std::string_view place : own_places(*hand_in.source))
      students_in[place].insert(hand_in.submission->paper);
  }
  for (HandIn& hand_in : hand_ins) {
    if (!hand_in.submission || hand_in.is_row) continue;
    const std::size_t paper = hand_in.submission->paper;
    for (const std::string_view place : own_places(*hand_in.source)) {
      if (students_in[place].size() >= collection) continue;
      const std::set<std::size_t> named = examiner.index().named_in(place.substr(place.rfind('/') + 1));
      if (named.empty() || named.contains(paper)) continue;
      const auto& papers = examiner.set().papers;
      hand_in.set_aside(
          tr("这是 {} 的答卷，而文件或文件夹名写的是 {}，未予评分。请核实是谁交的；若只是名字写错，改名后重新评分。",
             "This is the sheet of {}, but its file or folder names {}, so it was not graded. "
             "Find out who handed it in; if only the name is wrong, rename it and grade again.",
             papers[paper].label(), papers[*named.begin()].label()),
          false);
      if (hand_in.holds == Holds::answers) hand_in.holds = Holds::unknown;
      hand_in.sender = *named.begin();
      break;
    }
  }
}

/// The dates in the names or rows if each has one, else those on which the files were last changed.
std::vector<std::string> dates_of(const HandIns& sheets) {
  const bool all_dated =
      std::ranges::none_of(sheets, [](const HandIn* sheet) { return sheet->date.empty(); });
  return mapped(sheets, [&](const HandIn* sheet) {
    if (all_dated || (sheet->is_row && !sheet->date.empty())) return sheet->date;
    const auto time = static_cast<std::time_t>(sheet->source->modified());
    return time <= 0 ? std::string() : fmt::format("{:%Y-%m-%d %H:%M:%S}", fmt::localtime(time));
  });
}

/// False if the dates do not decide.
bool keep_latest(const HandIns& sheets) {
  const std::vector<std::string> dates = dates_of(sheets);
  const auto last = static_cast<std::size_t>(std::ranges::max_element(dates) - dates.begin());
  for (std::size_t k = 0; k < sheets.size(); ++k) {
    if (dates[k].empty() || (dates[k] == dates[last] && sheets[k]->answers != sheets[last]->answers))
      return false;
  }
  for (std::size_t k = 0; k < sheets.size(); ++k) {
    if (k == last) continue;
    sheets[k]->set_aside(tr("这一份（{}）未评分，评的是最晚的 {}（{}）。",
                            "This one ({}) was passed over for the latest, {} ({}).", dates[k],
                            sheets[last]->problem.file, dates[last]),
                         true);
  }
  return true;
}

void settle_repeats(const HandIns& sheets, bool latest) {
  const HandIn& first = *sheets[0];
  const auto different =
      std::ranges::find_if(sheets, [&](const HandIn* sheet) { return sheet->answers != first.answers; });
  if (different != sheets.end() && latest && keep_latest(sheets)) return;
  const std::string student = first.submission->label();
  const Text remedy = latest ? Text("从日期看不出哪份最晚。请只留一份后重新评分。",
                                    "Their dates do not tell which is the latest. Keep one and grade again.")
                             : Text("请只留一份后重新评分，或加 --latest 取最晚的一份。",
                                    "Keep one and grade again, or add --latest to take the latest.");
  for (HandIn* sheet : sheets) {
    if (different != sheets.end()) {
      const HandIn& rival = sheet->answers == first.answers ? **different : first;
      sheet->set_aside(tr("学生 {} 交了不同的答卷（另见 {}），都未评分。",
                          "Student {} handed in different sheets (see also {}), and none was graded.",
                          student, rival.problem.file)
                           .then(remedy),
                       false);
    } else if (sheet != &first) {
      sheet->set_aside(tr("与 {} 的答案相同，只计一次。", "Has the same answers as {}, and is counted once.",
                          first.problem.file),
                       true);
    }
  }
}

/// What is most likely to hold the student's answers puts the rest aside, so that an untouched sheet beside
/// a photo is not given a zero.
void settle_student(const HandIns& all, bool latest) {
  for (const Holds best : {Holds::answers, Holds::unknown, Holds::no_answers}) {
    HandIns sheets;
    std::ranges::copy_if(all, std::back_inserter(sheets), [&](const HandIn* hand_in) {
      return hand_in->holds == best && (hand_in->submission || best == Holds::unknown);
    });
    if (sheets.empty()) continue;
    for (HandIn* other : all) {
      if (other->holds == best || other->holds == Holds::unknown) continue;
      other->set_aside(
          tr("这是回执、说明或未作答的试卷，已略过。该生的答卷是 {}。",
             "Passed over as a receipt, a note or an unanswered paper. The student's sheet is {}.",
             sheets[0]->problem.file),
          true);
    }
    if (best != Holds::unknown) settle_repeats(sheets, latest);
    return;
  }
}

/// Whose it is by what it says, or empty. A sheet without an id is nobody else's.
std::string owner_of(const HandIn& hand_in, const Set& set) {
  if (hand_in.sender) return lower(set.papers[*hand_in.sender].id);
  if (hand_in.submission && !hand_in.submission->student.empty()) return lower(hand_in.submission->student);
  return hand_in.holds == Holds::answers ? "/" + hand_in.problem.file : "";
}

/// What one student's files have in common: a folder of their own, or Blackboard's name for an attempt.
std::string_view bundle_of(const Source& source) {
  constexpr std::string_view attempt_mark = "_attempt_2026-10-14-10-00-00";
  const std::string_view name = source.name;
  if (const std::size_t at = name.rfind("_attempt_"); at != absent)
    return name.substr(0, at + attempt_mark.size());
  return source.in_subfolder ? name.substr(0, name.rfind('/')) : "";
}

void tell_namesakes_apart(std::vector<HandIn>& hand_ins) {
  std::map<std::string, Int> uses;
  for (const HandIn& hand_in : hand_ins) {
    if (hand_in.submission) ++uses[lower(hand_in.submission->label())];
  }
  for (HandIn& hand_in : hand_ins) {
    std::optional<Submission>& sheet = hand_in.submission;
    if (sheet && sheet->student.empty() && uses[lower(sheet->label())] > 1) sheet->alias = sheet->file;
  }
}

}  // namespace

void settle(std::vector<HandIn>& hand_ins, const Examiner& examiner, bool latest) {
  const Set& set = examiner.set();
  if (set.roster) question_classmates_sheets(hand_ins, examiner);
  std::map<std::string_view, std::set<std::string>> owners_in;
  for (const HandIn& hand_in : hand_ins) {
    if (hand_in.holds == Holds::answers) owners_in[bundle_of(*hand_in.source)].insert(owner_of(hand_in, set));
  }
  owners_in.erase("");
  std::map<std::string, HandIns> by_student;
  for (HandIn& hand_in : hand_ins) {
    std::string owner = owner_of(hand_in, set);
    const auto bundle = owners_in.find(bundle_of(*hand_in.source));
    if (owner.empty() && bundle != owners_in.end() && bundle->second.size() == 1)
      owner = *bundle->second.begin();
    if (!owner.empty()) by_student[owner].push_back(&hand_in);
  }
  for (const auto& [student, all] : by_student) settle_student(all, latest);
  if (!set.roster) tell_namesakes_apart(hand_ins);
}

}  // namespace dsdrill
