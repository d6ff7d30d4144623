#include "problems/kinds/strings/string_draw.hpp"

#include <algorithm>
#include <array>

#include "common/text/unicode.hpp"
#include "problems/core/strings.hpp"

namespace dsdrill::kinds {
namespace {

constexpr std::array<std::u32string_view, 16> first_words{
    U"THIS", U"THAT", U"THE",  U"A",     U"ONE",  U"EACH", U"NEXT", U"LAST",
    U"BEST", U"NEW",  U"THIN", U"INNER", U"REAL", U"TEN",  U"AN",   U"THREE"};
constexpr std::array<std::u32string_view, 24> nouns{
    U"STRING", U"STACK",  U"ARRAY", U"MATRIX", U"PATTERN", U"TREE",   U"LIST",    U"TEST",
    U"BANANA", U"LETTER", U"ENTRY", U"CHAIN",  U"INDEX",   U"NODE",   U"TABLE",   U"QUEUE",
    U"THESIS", U"STATE",  U"TEXT",  U"ANSWER", U"SHEET",   U"METHOD", U"ELEMENT", U"HEAP"};
constexpr std::array<std::u32string_view, 8> scraps{U"XY", U"OK", U"Z", U"GO", U"UP", U"W", U"BY", U"JOY"};

/// An expression and the string it comes to.
struct Built {
  std::string expr;
  std::u32string value;
};

Built constant(std::u32string_view value) { return {"'" + to_utf8(value) + "'", std::u32string(value)}; }

class Builder {
 public:
  explicit Builder(Random& random) : random_(random) {}

  Built phrase() {
    std::u32string words(random_.pick(first_words));
    return constant(words.append(U" ").append(random_.pick(nouns)));
  }

  Built noun() { return constant(random_.pick(nouns)); }

  /// A string made by this many operations.
  Built string(Int operations) {
    if (operations <= 0) return phrase();
    const Int way = random_.between(0, operations == 1 ? 3 : 5);
    if (way >= 4) {
      const Built left = piece(string(operations - 2));
      return joined(left, constant(random_.pick(scraps)));
    }
    const Built s = string(operations - 1);
    if (std::ssize(s.value) < 5) return joined(s, noun());
    if (way == 0) return piece(s);
    const Int pos = random_.between(2, std::ssize(s.value) - 2);
    if (way == 1) {
      const Int len = random_.between(2, std::min<Int>(4, std::ssize(s.value) - pos));
      return {fmt::format("StrDelete({},{},{})", s.expr, pos, len), core::erase(s.value, pos, len)};
    }
    const Built v = constant(random_.pick(scraps));
    if (way == 2)
      return {fmt::format("StrInsert({},{},{})", s.expr, pos, v.expr), core::insert(s.value, pos, v.value)};
    const Built t = recurring(s);
    return {fmt::format("Replace({},{},{})", s.expr, t.expr, v.expr),
            core::replace(s.value, t.value, v.value)};
  }

  static Built joined(const Built& s, const Built& t) {
    return {fmt::format("Concat({},{})", s.expr, t.expr), s.value + t.value};
  }

  /// A number made by this many operations.
  std::string number(Int operations) {
    const Built s = string(operations - 1);
    if (random_.one_in(3)) return fmt::format("StrLength({})", s.expr);
    const Built t = recurring(s);
    if (random_.one_in(2)) return fmt::format("Index({},{})", s.expr, t.expr);
    return fmt::format("Index({},{},{})", s.expr, t.expr, random_.between(2, std::ssize(s.value) * 2 / 3));
  }

  /// The other string shares a beginning, so that neither length nor first letter settles it.
  std::string comparison(Int operations) {
    const Built s = string(operations - 1);
    std::u32string t = s.value.substr(0, random_.between(2, std::ssize(s.value)));
    if (!random_.one_in(4)) t += random_.pick(scraps);
    return random_.one_in(2) ? fmt::format("StrCompare({},{})", s.expr, constant(t).expr)
                             : fmt::format("StrCompare({},{})", constant(t).expr, s.expr);
  }

 private:
  Built piece(const Built& s) {
    if (std::ssize(s.value) < 4) return s;
    const Int pos = random_.between(2, std::ssize(s.value) - 2);
    const Int len = random_.between(2, std::min<Int>(6, std::ssize(s.value) - pos));
    return {fmt::format("SubString({},{},{})", s.expr, pos, len), core::substring(s.value, pos, len)};
  }

  /// One or two letters of s, if possible ones that occur twice.
  Built recurring(const Built& s) {
    std::u32string t = U"E";
    for (Int attempt = 0; attempt < 8; ++attempt) {
      const Int start = random_.between(0, std::ssize(s.value) - 1);
      const std::u32string tried = s.value.substr(start, attempt < 4 ? 2 : 1);
      if (tried.empty() || tried.find(' ') != std::u32string::npos) continue;
      t = tried;
      if (s.value.find(t) != s.value.rfind(t)) break;
    }
    return constant(t);
  }

  Random& random_;
};

}  // namespace

void draw_string_op(Draw& draw) {
  if (draw.pinned("expr")) return;
  Builder build(draw.random);
  const Int operations = draw.within({1, 1}, {2, 2}, {3, 4});
  const Int way = draw.random.between(0, 9);
  if (draw.pinned("maxlen") ? !draw.params.is("maxlen", "none") : way == 0) {
    const Built left = build.string(operations - 1);
    const Built whole = Builder::joined(left, build.noun());
    draw.text("expr", whole.expr);
    draw.number("maxlen", std::max<Int>(std::ssize(left.value) + 1,
                                        std::ssize(whole.value) - draw.random.between(1, 3)));
  } else if (way == 1) {
    draw.text("expr", build.comparison(operations));
  } else {
    draw.text("expr", way < 5 ? build.number(operations) : build.string(operations).expr);
  }
}

}  // namespace dsdrill::kinds
