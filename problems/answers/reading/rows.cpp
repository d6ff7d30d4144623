// rows      = { number | empty | separator | label }
// number    = [ "-" | "+" ] digits [ ".0" ]
// empty     = "_"
// separator = row end:  ";", a line end with any bullet after it, or TeX's two backslashes
//           | bracket:  any bracket or arrow, which ends a row if the caller says so
//           | layout:   a table's rule "|:--|", an arrow's shaft, TeX's \begin{...} and \end{...}
//           | mark:     a blank, or one of , | / & = : " ' ` ^ $ and a dot that is no decimal point
// label     = word [ index ] | digits ": " | digits ". (" ; it names the next number, or is a unit
#include "problems/answers/reading/rows.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

bool is_word_character(char32_t c) { return is_letter(c) || is_chinese(c) || c == '_'; }
/// Whether every line starts with "- ", as the items of a list do.
bool is_bulleted(Typed text) {
  if (!text.starts_with(U"- ") || text.find('\n') == Typed::npos) return false;
  for (std::size_t end = text.find('\n'); end != Typed::npos; end = text.find('\n', end + 1)) {
    if (!trimmed(text.substr(end)).starts_with(U"- ")) return false;
  }
  return true;
}

class RowReader {
 public:
  RowReader(Typed text, Brackets brackets)
      : rest_(text),
        brackets_(brackets),
        bulleted_(is_bulleted(text)),
        dots_part_(std::ranges::count(text, '.') > 1 &&
                   text.find_first_not_of(U"0123456789.-") == Typed::npos &&
                   text.find(U"..") == Typed::npos) {}

  std::vector<Row> rows() {
    const Typed whole = rest_;
    if (bulleted_) rest_.remove_prefix(1);
    while (!rest_.empty()) {
      if (!(number() || empty_cell() || separator() || label())) throw unexpected(rest_);
    }
    end_row();
    rows_.pop_back();
    if (std::ranges::all_of(rows_, [](const Row& row) { return row.entries.empty(); })) {
      throw Unreadable({"这里没有数。", "There is no number here."}, whole.data());
    }
    return std::move(rows_);
  }

 private:
  [[nodiscard]] char32_t peek(std::size_t ahead = 0) const { return ahead < rest_.size() ? rest_[ahead] : 0; }

  [[nodiscard]] std::size_t past(std::size_t at, bool (*belongs)(char32_t)) const {
    while (belongs(peek(at))) ++at;
    return at;
  }

  [[nodiscard]] std::size_t past_blanks(std::size_t at) const {
    return past(at, [](char32_t c) { return c == ' '; });
  }

  /// A word after a number is a unit, or else stands where a number should.
  void refuse_stray_word() const {
    if (!label_.empty() && !rows_.back().entries.empty() && !without_unit(label_).empty() &&
        !says_empty(label_) && !is_one_of(label_, {U"行", U"列"})) {
      throw Unreadable({"数的后面多了文字。", "These words do not belong after the numbers."}, label_.data());
    }
  }

  void end_row() {
    refuse_stray_word();
    label_ = {};
    if (!rows_.back().entries.empty() || !rows_.back().words.empty() || rest_.empty()) rows_.emplace_back();
  }

  void take_label(std::size_t length) {
    label_ = rest_.substr(0, length);
    rows_.back().words.push_back(label_);
    rest_.remove_prefix(length);
  }

  bool number() {
    const bool negative = peek() == '-';
    const std::size_t start = negative || peek() == '+' ? past_blanks(1) : 0;
    std::size_t end = past(start, is_digit);
    if (end == start) return false;
    // "3: 1" gives cell 3, and "3. (2,1,5)" triplet 3.
    if (start == 0 &&
        (rest_.substr(end).starts_with(U": ") || (peek(end) == '.' && peek(past_blanks(end + 1)) == '('))) {
      take_label(end);
      return true;
    }
    rows_.back().entries.push_back({negative, rest_.substr(start, end - start), std::exchange(label_, {})});
    if (peek(end) == '.' && is_digit(peek(end + 1)) && !dots_part_) {
      const std::size_t point = end;
      end = past(point + 1, [](char32_t c) { return c == '0'; });
      if (is_digit(peek(end)))
        throw Unreadable({"这里应是整数。", "A whole number is needed here."}, &rest_[point]);
    }
    rest_.remove_prefix(end);
    return true;
  }

  bool empty_cell() {
    const std::size_t end = past(0, [](char32_t c) { return c == '_'; });
    if (end == 0 || is_word_character(peek(end))) return false;
    rows_.back().entries.push_back({false, rest_.substr(0, 1), std::exchange(label_, {})});
    rest_.remove_prefix(end);
    return true;
  }

  bool separator() { return row_end() || layout() || bracket() || mark(); }

  bool skip(std::size_t length) {
    rest_.remove_prefix(length);
    return true;
  }

  bool row_end() {
    const bool tex = rest_.starts_with(U"\\\\");
    if (!tex && peek() != '\n' && peek() != ';') return false;
    end_row();
    if (peek() == '\n' && bulleted_) return skip(rest_.find('-') + 1);
    return skip(tex ? 2 : 1);
  }

  bool layout() {
    const auto starts = [&](auto... marks) { return (rest_.starts_with(marks) || ...); };
    if (starts(U"\\begin{", U"\\end{")) return skip(std::min(rest_.find('}'), rest_.size() - 1) + 1);
    return starts(U"--", U"->", U"-|", U":--", U":-:") && skip(past(1, [](char32_t c) { return c == '-'; }));
  }

  bool bracket() {
    if (!is_among(peek(), U"()[]{}<>→↓⇒⟶")) return false;
    if (brackets_ == Brackets::end_rows && !rows_.back().entries.empty()) end_row();
    return skip(1);
  }

  bool mark() {
    const bool parting_dot = peek() == '.' && peek(1) != '.' && (dots_part_ || !is_digit(peek(1)));
    if (!parting_dot && !is_among(peek(), U" ,|/&=:\"'`^$")) return false;
    if (peek() == ',' && !says_empty(label_)) refuse_stray_word();
    return skip(1);
  }

  bool label() {
    std::size_t end = past(0, is_word_character);
    if (end == 0) return false;
    // An index belongs to the label in "next[3] = 1", "next[1..5]" and "第2趟: 4", but not in "A[5][6]".
    std::size_t indexed = end;
    for (std::size_t close = 0; (close = closing_bracket(rest_.substr(indexed))) != Typed::npos;)
      indexed += close + 1;
    const Typed index = rest_.substr(end, indexed - end);
    if (index.empty()) {
      indexed = past(past_blanks(end), is_digit);
      indexed = indexed == past_blanks(end) ? end : past(indexed, is_chinese);
    }
    const char32_t following = peek(past_blanks(indexed));
    const bool names_cells = index.find(U"..") != Typed::npos || index.find('~') != Typed::npos ||
                             std::ranges::none_of(index, is_digit);
    if (following == '=' || following == ':' || following == U'为' || (!index.empty() && names_cells))
      end = indexed;
    take_label(end);
    return true;
  }

  Typed rest_;
  Brackets brackets_;
  bool bulleted_;
  bool dots_part_;  ///< "0.1.1.2.3"
  std::vector<Row> rows_{1};
  Typed label_;
};

}  // namespace

Int Entry::value() const {
  constexpr std::size_t most_digits = 18;
  if (empty()) throw Unreadable({"这里少了一个数。", "A number is missing here."}, digits.data());
  if (digits.size() > most_digits) throw number_too_long(digits);
  Int magnitude = 0;
  for (const char32_t digit : digits) magnitude = magnitude * 10 + (digit - '0');
  return negative ? -magnitude : magnitude;
}

Typed Row::heading() const {
  const auto labelled =
      std::ranges::count_if(entries, [](const Entry& entry) { return !entry.label.empty(); });
  return labelled == 1 ? entries.front().label : Typed();
}

std::vector<Int> Row::values() const { return mapped(entries, &Entry::value); }

bool counts_up(const Row& row) {
  const auto counts_from = [&](Int number) {
    return std::ranges::all_of(row.entries, [&](const Entry& entry) {
      return !entry.negative && parse_int(to_utf8(entry.digits)) == number++;
    });
  };
  return counts_from(0) || counts_from(1);
}

bool are_numbered(const std::vector<Row>& rows) {
  Row firsts;
  for (const Row& row : rows) {
    if (row.entries.size() < 2 || row.entries.size() != rows[0].entries.size()) return false;
    firsts.entries.push_back(row.entries[0]);
  }
  return counts_up(firsts);
}

std::vector<Row> read_rows(Typed text, Brackets brackets) {
  refuse_hedging(text);
  return RowReader(text, brackets).rows();
}

}  // namespace dsdrill
