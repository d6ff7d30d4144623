// field   = ("set" | "paper" | "student" | "学号" | ...) ":"
// slot    = ("q" | "question" | "题") NUMBER [part] (":" | "." | " " | ...)  |  "第" NUMBER "题" [part]
// numeral = NUMBER [part] (":" | "." | "、" | ")")  |  "(" NUMBER ")"  |  "①"  |  "一、"
// part    = "a"  |  ("(a)" | ".a" | "(1)") before a colon
// Width and case do not count, nor do a list's dash, quotes or Markdown's stars.
#include "grader/sheet/sheet_key.hpp"

#include <array>

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

using Type = SheetKey::Type;
using Style = SheetKey::Style;

struct Field {
  std::string_view spelling;
  std::string_view name;
};

constexpr std::array fields{
    Field{"set", "set"},         Field{"paper", "paper"},        Field{"试卷", "paper"},
    Field{"student", "student"}, Field{"student_id", "student"}, Field{"student id", "student"},
    Field{"id", "student"},      Field{"学号", "student"},       Field{"name", "name"},
    Field{"姓名", "name"},       Field{"check", "check"},        Field{"class", "class"},
    Field{"班级", "class"},
};

constexpr std::array labels{"answers", "answer", "ans", "答案", "答", "解"};

/// Reads folded, lower-case characters while keeping its place in the bytes.
struct Cursor {
  std::string_view rest;

  [[nodiscard]] char32_t peek() const { return Cursor(*this).take(); }

  char32_t take() {
    while (!rest.empty()) {
      const char32_t c = fold(take_character(rest));
      if (c < 0x80 || !visible(to_utf8(c)).empty()) return to_lower(c);
    }
    return 0;
  }

  bool accept(std::string_view word) {
    Cursor ahead = *this;
    while (!word.empty()) {
      if (ahead.take() != take_character(word)) return false;
    }
    *this = ahead;
    return true;
  }

  void skip(std::u32string_view characters) {
    while (is_among(peek(), characters)) take();
  }

  bool colon() {
    Cursor ahead = *this;
    ahead.skip(U"\"'* ");
    if (!ahead.accept(":")) return false;
    *this = ahead;
    return true;
  }
};

/// 0 if there is none.
Int take_digits(Cursor& cursor) {
  constexpr Int most_digits = 4;
  Int number = 0;
  for (Int count = 0; is_digit(cursor.peek()); ++count) {
    if (count == most_digits) return 0;
    number = number * 10 + (cursor.take() - '0');
  }
  return number;
}

/// From 一 to 九十九; 0 if there is none.
Int take_chinese_number(Cursor& cursor) {
  const auto digit = [&]() -> Int {
    const std::size_t at = std::u32string_view(U"一二三四五六七八九").find(cursor.peek());
    if (at == absent) return 0;
    cursor.take();
    return static_cast<Int>(at) + 1;
  };
  const Int first = digit();
  return cursor.accept("十") ? std::max<Int>(first, 1) * 10 + digit() : first;
}

/// The 3 of ③, ⑶, ⒊, ❸ or ➂; else 0.
Int enclosed_number(char32_t c) {
  if (c >= U'①' && c <= U'⒛') return (c - U'①') % 20 + 1;
  return c >= U'❶' && c <= U'➓' ? (c - U'❶') % 10 + 1 : 0;
}

std::string take_part(Cursor& cursor) {
  Cursor ahead = cursor;
  const bool joined = is_letter(ahead.peek());
  ahead.skip(U" (.-_");
  char32_t letter = ahead.take();
  if (ahead.accept(")") && letter >= '1' && letter <= '9') letter += 'a' - '1';
  if (letter < 'a' || letter > 'z' || !(Cursor(ahead).colon() || (joined && !is_letter(ahead.peek()))))
    return "";
  cursor = ahead;
  return to_utf8(letter);
}

std::string slot_name(Int question, std::string_view part = "") {
  return fmt::format("q{}{}", question, part);
}

std::optional<SheetKey> read_slot(Cursor cursor) {
  const bool ordinal = cursor.accept("第");
  if (!ordinal && !cursor.accept("question") && !cursor.accept("q") && !cursor.accept("题目") &&
      !cursor.accept("题"))
    return std::nullopt;
  cursor.skip(U" ");
  const Int question = is_digit(cursor.peek()) ? take_digits(cursor) : take_chinese_number(cursor);
  if (ordinal) cursor.skip(U" ");
  if (question == 0 || (ordinal && !cursor.accept("题"))) return std::nullopt;
  // The B of "第二题B" is an answer.
  Cursor after_part = cursor;
  std::string part = take_part(after_part);
  if (ordinal && !Cursor(after_part).colon()) part.clear();
  if (!part.empty()) cursor = after_part;

  if (!cursor.colon()) {
    const char32_t next = cursor.peek();
    if (is_among(next, U" .,;=)")) {
      cursor.take();
    } else if (next != 0 && !is_among(next, U"(答选") && (!ordinal || is_chinese(next))) {
      return std::nullopt;
    }
  }
  return SheetKey{Type::slot, slot_name(question, part), cursor.rest, question};
}

std::optional<SheetKey> read_numeral(Cursor cursor) {
  Int question = 0;
  std::string part;
  const auto key = [&](Style style, bool reads_as_data = false) -> std::optional<SheetKey> {
    if (question == 0) return std::nullopt;
    return SheetKey{Type::numeral, slot_name(question, part), cursor.rest, question, style, reads_as_data};
  };
  const auto without_stop = [&](Style style) {
    if (is_among(cursor.peek(), U".,:")) cursor.take();
    return key(style);
  };

  if (question = enclosed_number(cursor.peek()); question != 0) {
    cursor.take();
    return without_stop(Style::circle);
  }
  if (cursor.accept("(") || cursor.accept("[")) {
    question = take_digits(cursor);
    return cursor.accept(")") || cursor.accept("]") ? without_stop(Style::brackets) : std::nullopt;
  }
  if (!is_digit(cursor.peek())) {
    question = take_chinese_number(cursor);
    if (question == 0 || !is_among(cursor.peek(), U".,:")) return std::nullopt;
    cursor.take();
    // It may number a section, which is named or starts with a question's own numeral.
    Cursor ahead = cursor;
    ahead.skip(U" ");
    if (auto inner = is_digit(ahead.peek()) ? read_numeral(ahead) : std::nullopt;
        inner && !inner->reads_as_data)
      return inner;
    return has_part(cursor.rest, "题") ? std::nullopt : key(Style::chinese);
  }
  question = take_digits(cursor);
  part = take_part(cursor);
  if (cursor.colon()) return key(Style::colon);
  if (cursor.accept(")")) return key(Style::bracket);
  if (cursor.accept(".")) return key(Style::stop, is_digit(cursor.peek()));
  if (!cursor.rest.starts_with("、")) return std::nullopt;
  cursor.take();
  return key(Style::comma, has_digit(cursor.rest) && has_part(cursor.rest, "、"));
}

std::optional<SheetKey> read_word_key(const Cursor& start) {
  for (const auto& [spelling, name] : fields) {
    Cursor cursor = start;
    if (cursor.accept(spelling) && cursor.colon())
      return SheetKey{Type::field, std::string(name), cursor.rest};
  }
  for (const std::string_view label : labels) {
    Cursor cursor = start;
    if (cursor.accept(label) && cursor.colon()) return SheetKey{Type::label, "answers", cursor.rest};
  }
  return std::nullopt;
}

}  // namespace

std::optional<SheetKey> read_sheet_key(std::string_view line) {
  Cursor start{line};
  start.skip(U" ");
  const bool listed = start.accept("- ") || start.accept("* ");
  const bool bold = start.accept("**");
  start.skip(U" \"'{");
  std::optional<SheetKey> key = read_slot(start);
  if (!key && !listed) key = read_numeral(start);
  if (!key) key = read_word_key(start);
  if (key && bold && key->rest.starts_with("**")) key->rest.remove_prefix(2);
  if (key || listed) return key;
  const char32_t letter = start.take();
  if (letter >= 'a' && letter <= 'c' && start.colon())
    return SheetKey{Type::part, to_utf8(letter), start.rest};
  return std::nullopt;
}

}  // namespace dsdrill
