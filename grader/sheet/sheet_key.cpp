#include "grader/sheet/sheet_key.hpp"

#include <array>

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

using Type = SheetKey::Type;

struct Field {
  std::string_view spelling;
  std::string_view name;
};

constexpr std::array fields{
    Field{"set", "set"},         Field{"paper", "paper"},        Field{"试卷", "paper"},
    Field{"student", "student"}, Field{"student_id", "student"}, Field{"student id", "student"},
    Field{"id", "student"},      Field{"学号", "student"},       Field{"name", "name"},
    Field{"姓名", "name"},       Field{"answers", "answers"},    Field{"answer", "answers"},
    Field{"答案", "answers"},
};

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
    ahead.skip(U"\"' ");
    if (!ahead.accept(":")) return false;
    *this = ahead;
    return true;
  }
};

/// The a of "q2a", "q2(a)" or "q2.a", if what ends a key follows.
std::string part_letter(Cursor& cursor) {
  Cursor ahead = cursor;
  const bool joined = is_letter(ahead.peek());
  ahead.skip(U" (.-_");
  const char32_t letter = ahead.take();
  ahead.accept(")");
  if (letter < 'a' || letter > 'z' || !(Cursor(ahead).colon() || (joined && !is_letter(ahead.peek()))))
    return "";
  cursor = ahead;
  return to_utf8(letter);
}

std::optional<SheetKey> read_slot(Cursor cursor) {
  constexpr std::size_t most_digits = 4;
  bool marked = cursor.accept("question") || cursor.accept("q") || cursor.accept("题");
  const bool ordinal = !marked && cursor.accept("第");
  cursor.skip(U" ");
  std::string digits;
  while (is_digit(cursor.peek())) digits += static_cast<char>(cursor.take());
  if (digits.empty() || digits.size() > most_digits) return std::nullopt;
  if (ordinal) {
    cursor.skip(U" ");
    if (!cursor.accept("题")) return std::nullopt;
    marked = true;
  }
  const Int question = parse_int(digits).value_or(0);
  const std::string name = "q" + std::to_string(question) + part_letter(cursor);
  const auto key = [&](Type type) { return SheetKey{type, name, cursor.rest, question}; };

  if (cursor.colon()) return key(marked ? Type::slot : Type::bare_slot);
  if (marked) {
    const char32_t after = cursor.take();
    return after == 0 || is_among(after, U" .,;=)") ? std::optional(key(Type::slot)) : std::nullopt;
  }
  const bool list_comma = cursor.rest.starts_with("、");
  if (cursor.accept(". ") || cursor.accept(") ") || (list_comma && cursor.accept(",")))
    return key(Type::loose_slot);
  return std::nullopt;
}

}  // namespace

std::optional<SheetKey> read_sheet_key(std::string_view line) {
  Cursor start{line};
  start.skip(U" ");
  const bool listed = start.accept("- ");
  start.skip(U" \"'{");
  if (auto slot = read_slot(start); slot && (!listed || slot->type == Type::slot)) return slot;
  for (const auto& [spelling, name] : fields) {
    Cursor cursor = start;
    if (cursor.accept(spelling) && cursor.colon())
      return SheetKey{Type::field, std::string(name), cursor.rest};
  }
  const char32_t letter = start.take();
  if (!listed && letter >= 'a' && letter <= 'c' && start.colon())
    return SheetKey{Type::part, to_utf8(letter), start.rest};
  return std::nullopt;
}

}  // namespace dsdrill
