#include "grader/intake/paper_index.hpp"

#include <algorithm>
#include <span>

#include "common/lists.hpp"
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

constexpr std::size_t shortest_telling_id = 4;
constexpr Int longest_signature = 60;

using Place = std::pair<std::string, std::size_t>;

std::span<const Place> places_of(const std::vector<Place>& sorted, const std::string& key) {
  const auto found = std::ranges::equal_range(sorted, key, {}, &Place::first);
  return {found.begin(), found.end()};
}

std::string without_zeros(std::string_view id) {
  return lower(id.substr(std::min(id.find_first_not_of('0'), id.size())));
}

/// The runs of Chinese characters, of other letters and of digits. Chinese has no blanks, so the words that
/// come round a name in a file's name part it too.
std::vector<std::string> name_words(std::string_view name) {
  std::string text = as_keyword(name);
  for (const std::string_view word :
       {"作业", "数据结构", "答题卡", "答案", "同学", "姓名", "学号", "我是", "的", "第"}) {
    if (has_part(text, word)) text = replace_all(text, word, " ");
  }
  std::vector<std::string> words;
  int last_sort = 0;
  bool after_number = false;
  for (const char32_t c : to_u32(text)) {
    const bool ends_class = c == U'班' && (after_number || last_sort == 2);  // but 班 is a surname too
    const int sort =
        is_digit(c)
            ? 1
            : (is_chinese(c) && !ends_class ? 2 : (is_letter(c) || (c >= 0xC0 && !ends_class) ? 3 : 0));
    if (sort != 0 && sort != last_sort) words.emplace_back();
    if (sort != 0) words.back() += to_utf8(c);
    last_sort = sort;
    after_number = sort == 1;
  }
  return words;
}

/// Moodle puts a number of its own, which is no student's id, after the name.
std::string without_moodle_number(std::string_view name) {
  const std::size_t mark = name.find("_assignsubmission");
  return folded(mark == absent || mark == 0 ? name : name.substr(0, name.rfind('_', mark - 1)));
}

/// Without a roster, an id is known by its looks.
std::string apparent_id(std::string_view line) {
  constexpr std::size_t shortest = 6;
  constexpr std::size_t most_words = 3;
  const std::vector<std::string> words = name_words(line);
  const auto is_id = [](const std::string& word) { return word.size() >= shortest && is_digit(word[0]); };
  if (words.size() > most_words || std::ranges::count_if(words, is_id) != 1) return "";
  const std::string text = folded(line);
  const std::string& digits = *std::ranges::find_if(words, is_id);
  const std::size_t at = text.find(digits);
  // A table that was typed as one run of digits starts with 0 or -1.
  if (at == absent || digits[0] == '0' || (at > 0 && text[at - 1] == '-' && words.size() == 1)) return "";
  return at > 0 && is_letter(text[at - 1]) && (at == 1 || !is_letter(text[at - 2])) ? text[at - 1] + digits
                                                                                    : digits;
}

/// Whether a slot is answered both above and below a line.
bool starts_again_below(const Sheet& sheet, Int line) {
  std::set<std::string_view> above;
  return std::ranges::any_of(sheet.answers, [&](const Sheet::Written& written) {
    if (written.line < line) above.insert(written.slot);
    return written.line >= line && above.contains(written.slot);
  });
}

}  // namespace

PaperIndex::PaperIndex(const Set& set) : set_(set) {
  ids_.reserve(set.papers.size());
  for (const Set::Paper& paper : set.papers) {
    if (paper.id.starts_with('0')) unpadded_.emplace_back(without_zeros(paper.id), ids_.size());
    const std::vector<std::string> words = name_words(set.roster ? paper.name : "");
    if (!words.empty()) names_.emplace_back(join(words, ""), ids_.size());
    if (words.size() == 2) names_.emplace_back(words[1] + words[0], ids_.size());  // as Canvas names files
    ids_.emplace_back(lower(paper.id), ids_.size());
  }
  for (Places* places : {&ids_, &unpadded_, &names_}) {
    if (!std::ranges::is_sorted(*places)) std::ranges::sort(*places);
  }
}

std::optional<std::size_t> PaperIndex::find(std::string_view id) const {
  const std::string key = lower(id);
  const auto exact = places_of(ids_, key);
  const auto found = exact.empty() ? places_of(unpadded_, key) : exact;
  return found.size() == 1 ? std::optional(found[0].second) : std::nullopt;
}

/// The ids that stand as words in a name, but not those inside a longer one.
std::set<std::size_t> PaperIndex::ids_in(std::string_view name, std::size_t shortest) const {
  constexpr std::size_t longest_id = 180;  // 60 Chinese characters
  const auto starts_character = [&](std::size_t at) {
    return at == name.size() || (name[at] & 0xC0) != 0x80;
  };
  std::set<std::size_t> found;
  for (std::size_t start = 0, covered = 0; start < name.size(); ++start) {
    if (!starts_character(start) || !is_edge(name, start, longest_id)) continue;
    for (std::size_t end = std::min(start + longest_id, name.size());
         end >= std::max(start + shortest, covered + 1); --end) {
      if (!starts_character(end) || !is_edge(name, start, end - start) || !is_edge(name, end, end - start))
        continue;
      for (const auto& [id, paper] : places_of(ids_, lower(name.substr(start, end - start)))) {
        found.insert(paper);
        covered = end;
      }
    }
  }
  return found;
}

/// The names that whole words spell, the longest first; two words may also be the other way round.
std::set<std::size_t> PaperIndex::names_in(std::string_view name) const {
  constexpr std::size_t most_words = 4;
  const std::vector<std::string> words = name_words(name);
  std::set<std::size_t> found;
  for (std::size_t start = 0; start < words.size();) {
    std::span<const Place> longest;
    std::size_t length = 1;
    std::string spelled;
    for (std::size_t count = 1; count <= most_words && start + count <= words.size(); ++count) {
      spelled += words[start + count - 1];
      auto same = places_of(names_, spelled);
      if (same.empty() && count == 2) same = places_of(names_, words[start + 1] + words[start]);
      if (same.empty() || spelled.size() < 3) continue;
      longest = same;
      length = count;
    }
    for (const auto& [key, paper] : longest) found.insert(paper);
    start += length;
  }
  return found;
}

std::set<std::size_t> PaperIndex::named_in(std::string_view name) const {
  if (!set_.roster) return {};
  const std::string text = without_moodle_number(name);
  std::set<std::size_t> ids = ids_in(text, shortest_telling_id);
  std::set<std::size_t> names = names_in(text);
  // An id tells namesakes apart.
  if (std::ranges::any_of(ids, [&](std::size_t paper) { return names.contains(paper); })) return ids;
  ids.merge(names);
  return ids;
}

std::optional<std::size_t> PaperIndex::named_by(std::string_view path) const {
  if (!set_.roster) return std::nullopt;
  // The deepest part of the path that names anyone decides.
  const std::vector<std::string_view> parts = split(path, '/');
  std::set<std::size_t> named;
  for (std::size_t k = parts.size(); named.empty() && k-- > 0;) named = named_in(parts[k]);
  for (std::size_t k = parts.size(); named.size() != 1 && k-- > 0;) {
    const std::set<std::size_t> ids = ids_in(without_moodle_number(parts[k]), 1);
    if (ids.empty()) continue;
    const bool settles =
        ids.size() == 1 &&
        (named.empty() || (named.contains(*ids.begin()) && std::ranges::all_of(named, [&](std::size_t paper) {
                             return set_.papers[paper].name == set_.papers[*ids.begin()].name;
                           })));
    return settles ? std::optional(*ids.begin()) : std::nullopt;
  }
  return named.size() == 1 ? std::optional(*named.begin()) : std::nullopt;
}

std::optional<std::size_t> PaperIndex::student_of(const Sheet& sheet) const {
  if (!set_.roster) return std::nullopt;
  if (const auto paper = find(sheet.student)) return paper;
  const std::set<std::size_t> named = named_in(sheet.student.empty() ? sheet.name : sheet.student);
  return named.size() == 1 ? std::optional(*named.begin()) : std::nullopt;
}

std::optional<std::size_t> PaperIndex::sender_of(const Sheet& sheet, std::string_view path) const {
  if (const auto student = student_of(sheet)) return student;
  if (const auto named = named_by(path)) return named;
  if (const std::set<std::size_t> named = names_in(sheet.name); named.size() == 1) return *named.begin();
  return set_.roster ? find(sheet.paper) : std::nullopt;
}

void PaperIndex::take_signature(Sheet& sheet) const {
  std::erase_if(sheet.remarks, [&](const Sheet::Remark& remark) {
    if (columns(remark.text) > longest_signature) return false;
    if (!set_.roster) {
      const std::string id = apparent_id(remark.text);
      if (id.empty() || (!sheet.student.empty() && sheet.student != id)) return false;
      sheet.student = id;
      std::string name =
          replace_all(replace_all(replace_all(folded(remark.text), id, ""), "学号", ""), "姓名", "");
      std::erase_if(name, [](char c) { return is_among(c, U",:()-_"); });
      if (sheet.name.empty()) sheet.name = printable(trim(name));
      return true;
    }
    const std::set<std::size_t> named = named_in(remark.text);
    if (named.size() != 1 || starts_again_below(sheet, remark.line)) return false;
    const Set::Paper& paper = set_.papers[*named.begin()];
    const bool by_id = has_part(as_keyword(remark.text), lower(paper.id));
    if (!by_id && join(name_words(remark.text), "").size() > join(name_words(paper.name), "").size())
      return false;
    if (sheet.student.empty() && sheet.paper.empty()) sheet.student = paper.id;
    return student_of(sheet) == *named.begin();
  });
}

std::optional<PaperIndex::Signature> PaperIndex::second_writer(const Sheet& sheet, std::size_t paper) const {
  for (const auto& [text, line] : sheet.remarks) {
    const std::set<std::size_t> named =
        columns(text) > longest_signature ? std::set<std::size_t>() : named_in(text);
    if (named.empty() || named.contains(paper)) continue;
    const bool between =
        !sheet.answers.empty() && sheet.answers.front().line < line && line < sheet.answers.back().line;
    const bool by_id = has_part(as_keyword(text), lower(set_.papers[*named.begin()].id));
    if ((between && by_id) || starts_again_below(sheet, line)) return Signature{*named.begin(), line};
  }
  return std::nullopt;
}

std::size_t PaperIndex::declared_paper(const Sheet& sheet) const {
  const auto student = student_of(sheet);
  if (sheet.paper.empty()) {
    if (student) return *student;
    if (has_part(sheet.student, "E+")) {
      throw InputError(tr("电子表格把学号变成了 {}。请把该列设为文本后重新输入。",
                          "The spreadsheet made {} of the id. Format its column as text and enter it again.",
                          sheet.student));
    }
    throw InputError(tr("名单中没有学号“{}”。请改正 student。",
                        "The roster has no student '{}'. Correct the line 'student:'.", sheet.student));
  }
  const auto paper = find(sheet.paper);
  if (!paper) {
    throw InputError(tr("这套题中没有试卷“{}”。请改正 paper。",
                        "This set has no paper '{}'. Correct the line 'paper:'.", sheet.paper));
  }
  if (!set_.roster || sheet.student.empty() || student == paper) return *paper;
  throw InputError(tr("student 是 {}，而 paper 是 {} 的试卷。请核实这是谁的答卷，改正其中一项后重新评分。",
                      "Its student is {}, but its paper is that of {}. "
                      "Find out whose it is, correct one of the two and grade again.",
                      sheet.student, sheet.paper));
}

std::size_t PaperIndex::paper_of(const Sheet& sheet, std::string_view path) const {
  if (!sheet.set.empty() && lower(sheet.set) != set_.id) {
    throw InputError(tr("这份答题卡属于另一套题（set {}，而这一套是 {}）。",
                        "This sheet is from another set (set {}; this one is {}).", sheet.set, set_.id));
  }
  if (sheet.paper.empty() && (!set_.roster || sheet.student.empty())) {
    if (const auto paper = sender_of(sheet, path)) return *paper;
    if (set_.papers.size() == 1) return 0;
    throw InputError({"无法确定这是哪一份试卷。请在文件中加一行“paper: 试卷号”。",
                      "It is not clear which paper this answers. Add a line 'paper: ID' to it."});
  }
  const std::size_t paper = declared_paper(sheet);
  const std::set<std::size_t> named =
      sheet.name == set_.papers[paper].name ? std::set<std::size_t>() : names_in(sheet.name);
  if (named.empty() || named.contains(paper)) return paper;
  throw InputError(tr(
      "学号是 {} 的，而姓名是 {} 的。请核实这是谁的答卷，改正其中一项后重新评分。",
      "Its id is that of {}, but its name is that of {}. Find out whose it is, correct one of the two and grade again.",
      set_.papers[paper].label(), set_.papers[*named.begin()].label()));
}

}  // namespace dsdrill
