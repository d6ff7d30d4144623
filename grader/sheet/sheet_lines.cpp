#include "grader/sheet/sheet_lines.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

using Type = SheetKey::Type;

/// The length of the blank, comma or semicolon that a text starts with; else 0.
std::size_t parting_length(std::string_view text) {
  for (const std::string_view mark : {" ", "\t", ",", ";", "\u3000", "\u00a0", "，", "；", "。"}) {
    if (text.starts_with(mark)) return mark.size();
  }
  return 0;
}

/// The key that `text` starts with, found without reading far into a long line.
std::optional<SheetKey> key_at(std::string_view text) {
  constexpr std::size_t longest_key = 48;
  std::optional<SheetKey> key = read_sheet_key(text.substr(0, longest_key));
  if (key) key->rest = text.substr(key->rest.data() - text.data());
  return key;
}

/// ②, （2） and 第二题： need no blank before them.
bool stands_out(std::string_view text) {
  constexpr std::size_t longest_ordinal = 18;
  const std::string_view start = text.substr(0, longest_ordinal);
  return text.starts_with("\xE2\x91") || text.starts_with("（") ||
         (text.starts_with("第") && (has_part(start, "题：") || has_part(start, "题:")));
}

class LineCutter {
 public:
  LineCutter(const std::vector<Line>& lines, const Outline& outline) : outline_(outline) {
    for (const Line& line : lines) {
      if (line.starts_with(Type::numeral)) last_line_of_[{line.key->style, line.key->question}] = line.number;
    }
  }

  void cut(Line line, std::vector<Line>& pieces) const {
    if (cut_run_of_letters(line, pieces)) return;
    while (auto tail = cut_tail(line)) pieces.push_back(std::exchange(line, std::move(*tail)));
    pieces.push_back(std::move(line));
  }

 private:
  /// A numeral inside a line must be the next of the line's own style, and not start a later line.
  [[nodiscard]] bool is_next_key(const Line& line, const SheetKey& key, bool after_text) const {
    if (key.type == Type::field) return !line.key || line.key->type == Type::field;
    if (key.type == Type::label || key.type == Type::part || !line.key) return false;
    if (key.type == Type::slot) return true;
    if (line.key->type != Type::numeral)
      return !line.key->is_numbered() && key.question == 1 && !key.reads_as_data;
    const auto later = last_line_of_.find({key.style, key.question});
    return key.style == line.key->style && key.question == line.key->question + 1 &&
           key.question <= outline_.questions &&
           (later == last_line_of_.end() || later->second < line.number) &&
           (after_text || !key.reads_as_data) && !trim(key.rest).empty();
  }

  /// Shortens a line to what stands before its second key, and gives the rest.
  [[nodiscard]] std::optional<Line> cut_tail(Line& line) const {
    if (line.key && outline_.open.contains(line.key->question)) return std::nullopt;
    const std::string_view rest = line.key ? line.key->rest : line.text;
    const bool in_slot = line.starts_with(Type::slot);
    std::size_t end = 0;  // of what belongs to the first key
    Int depth = 0;
    bool parted = line.starts_with(Type::label);
    for (std::size_t at = 0; at < rest.size() && rest[at] != '#';) {
      std::string_view here = rest.substr(at);
      if (const std::size_t length = parting_length(here); length > 0) {
        at += length;
        parted = !rest.substr(0, end).ends_with("、");
        continue;
      }
      if ((parted || stands_out(here)) && depth == 0 && !(in_slot && is_digit(here[0]))) {
        if (auto key = key_at(here); key && is_next_key(line, *key, end > 0)) {
          line.text = line.text.substr(0, rest.data() + end - line.text.data());
          if (line.key) line.key->rest = rest.substr(0, end);
          return Line{
              .text = here, .number = line.number, .indent = line.indent, .key = key, .is_tail = true};
        }
      }
      const char32_t c = take_character(here);
      if (c == '"' && has_part(here, "\"")) here.remove_prefix(here.find('"') + 1);
      if (is_among(c, U"([（")) ++depth;
      if (is_among(c, U")]）") && depth > 0) --depth;
      end = at = rest.size() - here.size();
      parted = false;
    }
    return std::nullopt;
  }

  /// "1-5 ABCDA", if there is a letter for each question.
  bool cut_run_of_letters(const Line& line, std::vector<Line>& pieces) const {
    const std::string_view text = trim(line.text);
    if (line.key || text.empty() || !is_digit(text[0]) || !is_letter(text.back())) return false;
    const std::size_t letters = text.find_first_of("ABCDEFGHabcdefgh");
    if (letters == absent) return false;
    std::string range = replace_all(folded(text.substr(0, letters)), "~", "-");
    std::erase_if(range, [](char c) { return is_among(c, U" :.,"); });
    const std::vector<std::string_view> ends = split(range, '-');
    const auto first = parse_int(ends.front());
    const auto last = parse_int(ends.back());
    if (ends.size() != 2 || !first || !last || *last <= *first || *last > outline_.questions) return false;

    std::vector<Line> run;
    for (std::size_t at = letters; at < text.size(); ++at) {
      if (is_among(text[at], U" ,")) continue;
      const Int question = *first + std::ssize(run);
      if (!is_letter(text[at]) || question > *last) return false;
      Line& piece = run.emplace_back(line);
      piece.key = SheetKey{Type::slot, fmt::format("q{}", question), text.substr(at, 1), question};
      piece.is_tail = run.size() > 1;
    }
    if (*first + std::ssize(run) <= *last) return false;
    pieces.insert(pieces.end(), run.begin(), run.end());
    return true;
  }

  const Outline& outline_;
  std::map<std::pair<SheetKey::Style, Int>, Int> last_line_of_;  ///< that starts with each numeral
};

/// The "第1题" of Markdown's "## 第1题", which is a key and no comment.
std::optional<std::string_view> key_in_heading(std::string_view line) {
  line = trim(line);
  if (!line.starts_with("##")) return std::nullopt;
  line = trim(line.substr(std::min(line.find_first_not_of('#'), line.size())));
  const std::optional<SheetKey> key = read_sheet_key(line);
  return key && key->type == Type::slot && trim(key->rest).empty() ? std::optional(line) : std::nullopt;
}

/// What an editor leaves of a comment, whatever it does to blanks and quotes.
std::string gist(std::string_view comment) {
  std::string text = as_keyword(comment);
  std::erase(text, ' ');
  return text;
}

}  // namespace

std::optional<std::string_view> comment_in(std::string_view line) {
  line = trim(line);
  if (!line.starts_with('#') && !line.starts_with("＃")) return std::nullopt;
  take_character(line);
  return trim(line);
}

std::vector<Line> content_lines(const std::vector<std::string_view>& text) {
  std::vector<Line> lines;
  Int number = 0;
  bool blank = false;
  bool comment = false;
  for (const std::string_view typed : text) {
    ++number;
    const std::string_view line = key_in_heading(typed).value_or(typed);
    const std::string_view content = trim(line);
    if (comment_in(content)) {
      comment = true;
    } else if (content.empty() || content == "---" || content == "..." || is_code_fence(content)) {
      blank = true;
    } else {
      const std::string_view indent = line.substr(0, content.data() - line.data());
      lines.push_back({line, number, columns(indent) + 4 * std::ranges::count(indent, '\t'),
                       read_sheet_key(content), std::exchange(blank, false), std::exchange(comment, false)});
    }
  }
  return lines;
}

std::vector<Line> one_key_a_line(const std::vector<Line>& lines, const Outline& outline) {
  const LineCutter cutter(lines, outline);
  std::vector<Line> pieces;
  pieces.reserve(lines.size());
  for (const Line& line : lines) cutter.cut(line, pieces);
  return pieces;
}

std::vector<Line> keyed_by_first_column(std::vector<Line> lines, const Outline& outline) {
  Int question = 0;
  bool ruled = true;
  for (Line& line : lines) {
    std::string_view text = trim(line.text);
    if (text.size() > 1 && text.starts_with('|') && text.ends_with('|'))
      text = trim(text.substr(1, text.size() - 2));
    const std::size_t end = text.find_first_of(" \t|");
    if (end == absent || parse_int(text.substr(0, end)) != question + 1) continue;
    std::string_view rest = trim(text.substr(end));
    ruled = ruled && (text[end] == '\t' || rest.starts_with('|'));
    if (rest.starts_with('|')) rest.remove_prefix(1);
    ++question;
    line.key = SheetKey{Type::slot, fmt::format("q{}", question), rest, question};
  }
  if (question < 2 || (!ruled && question != outline.questions)) lines.clear();
  return lines;
}

std::vector<Sheet::Remark> typed_comments(std::string_view sheet, std::string_view handout) {
  std::set<std::string_view> printed;
  for (const std::string_view line : split(handout, '\n')) printed.insert(comment_in(line).value_or(""));
  std::set<std::string> gists;
  std::vector<Sheet::Remark> typed;
  Int number = 0;
  for (const std::string_view line : split(sheet, '\n')) {
    ++number;
    const std::string_view comment = comment_in(line).value_or("");
    if (comment.empty() || printed.contains(comment) || key_in_heading(line)) continue;
    if (gists.empty()) {
      for (const std::string_view known : printed) gists.insert(gist(known));
    }
    if (!gists.contains(gist(comment))) typed.push_back({std::string(trim(line)), number});
  }
  return typed;
}

}  // namespace dsdrill
