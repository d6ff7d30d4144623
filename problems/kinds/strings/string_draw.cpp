#include "problems/kinds/strings/string_draw.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/core/strings.hpp"
#include "problems/kinds/notation.hpp"
#include "problems/kinds/strings/string_calls.hpp"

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

constexpr Int odds_of_nothing = 12;  ///< a search that fails, or an empty result

/// An expression and the string it comes to.
struct Built {
  std::string expr;
  std::u32string value;
};

/// A position as it is written, and what it comes to, counted from 1.
struct Place {
  std::string expr;
  Int pos;
};

Built constant(std::u32string_view value) { return {"'" + to_utf8(value) + "'", std::u32string(value)}; }

/// Operations from the outside in. Each works on the result of the next, or takes its position from it.
using Nest = std::span<const Operation>;

bool gives_number(Operation operation) {
  return operation == Operation::length || operation == Operation::index;
}

bool takes_position(Operation operation) {
  return operation == Operation::substring || operation == Operation::insert || operation == Operation::erase;
}

class Builder {
 public:
  Builder(Random& random, Int base) : random_(random), base_(base) {}

  Built noun() { return constant(random_.pick(nouns)); }

  /// One that is long enough for another operation.
  Built string(Nest nest) {
    constexpr std::size_t shortest = 4;
    Built made = result(nest, true);
    while (made.value.size() < shortest) made = result(nest, true);
    return made;
  }

  Built result(Nest nest, bool inner) {
    if (nest.empty()) {
      std::u32string words(random_.pick(first_words));
      return constant(words.append(U" ").append(random_.pick(nouns)));
    }
    const bool computed = nest.size() > 1 && gives_number(nest[1]);
    const Built s = string(nest.subspan(computed ? 2 : 1));
    const Int size = std::ssize(s.value);
    if (nest[0] == Operation::concat) return joined(s, noun());
    const Built v = constant(random_.pick(scraps));
    if (nest[0] == Operation::replace) {
      const Built t = recurring(s);
      return {fmt::format("Replace({},{},{})", s.expr, t.expr, v.expr),
              core::replace(s.value, t.value, v.value)};
    }
    const Int shortest = inner && nest[0] == Operation::substring ? 5 : 3;
    const Int pos = random_.between(std::min<Int>(2, size), size - shortest);
    const Place at = computed ? computed_place(nest[1], s, pos) : Place{std::to_string(pos - 1 + base_), pos};
    if (nest[0] == Operation::insert)
      return {fmt::format("StrInsert({},{},{})", s.expr, at.expr, v.expr),
              core::insert(s.value, at.pos, v.value)};
    const Int room = std::max<Int>(size - at.pos, 1);
    if (nest[0] == Operation::substring) {
      const Int len = std::min(room, random_.between(shortest, shortest + (inner ? 4 : 2)));
      return {fmt::format("SubString({},{},{})", s.expr, at.expr, len),
              core::substring(s.value, at.pos, len)};
    }
    if (!inner && !computed && nest.size() > 1 && random_.one_in(odds_of_nothing))
      return {fmt::format("StrDelete({},{},{})", s.expr, base_, size), {}};
    const Int len = std::min(room, random_.between(2, inner ? 3 : 4));
    return {fmt::format("StrDelete({},{},{})", s.expr, at.expr, len), core::erase(s.value, at.pos, len)};
  }

  static Built joined(const Built& s, const Built& t) {
    return {fmt::format("Concat({},{})", s.expr, t.expr), s.value + t.value};
  }

  /// The search starts after an occurrence, and now and then after the last.
  std::string search(const Built& s) {
    const Built t = recurring(s);
    const Int first = core::index(s.value, t.value);
    const Int last = static_cast<Int>(s.value.rfind(t.value)) + 1;
    const bool fails = first != last && random_.one_in(odds_of_nothing);
    const Int pos = fails ? last + 1 : random_.between(std::min(first + 1, last), last - 2);
    return fmt::format("Index({},{},{})", s.expr, t.expr, pos - 1 + base_);
  }

  /// The other string shares a beginning, so that neither length nor first letter settles it.
  /// Where s has to be worked out, the three signs are equally likely.
  std::string comparison(const Built& s, bool may_be_equal) {
    std::u32string t = s.value;
    if (!may_be_equal || !random_.one_in(3)) {
      t.resize(random_.between(std::ssize(t) / 2, std::ssize(t) - 1));
      if (!random_.one_in(4)) t += random_.pick(scraps);
    }
    return random_.one_in(2) ? fmt::format("StrCompare({},{})", s.expr, constant(t).expr)
                             : fmt::format("StrCompare({},{})", constant(t).expr, s.expr);
  }

 private:
  /// A call that comes to `pos`, with a constant added or taken away.
  Place computed_place(Operation operation, const Built& s, Int pos) {
    if (operation == Operation::length)
      return {plus(fmt::format("StrLength({})", s.expr), pos - 1 + base_ - std::ssize(s.value)), pos};
    const Built t = recurring(s);
    return {plus(fmt::format("Index({},{})", s.expr, t.expr), pos - core::index(s.value, t.value)), pos};
  }

  /// One or two letters of s, if possible ones that occur twice.
  Built recurring(const Built& s) {
    std::u32string_view t = std::u32string_view(s.value).substr(0, 1);
    for (Int attempt = 0; attempt < 12; ++attempt) {
      const Int start = random_.between(0, std::ssize(s.value) - 1);
      const std::u32string_view tried = std::u32string_view(s.value).substr(start, attempt < 4 ? 2 : 1);
      if (tried.find(' ') != std::u32string::npos) continue;
      t = tried;
      if (s.value.find(t) != s.value.rfind(t)) break;
    }
    return constant(t);
  }

  Random& random_;
  Int base_;
};

std::vector<Operation> read_nest(std::string_view names) {
  constexpr std::size_t deepest_drawn = 4;
  std::vector<Operation> nest =
      mapped(split(names, ','), [](std::string_view name) { return operation_named(trim(name), "ops"); });
  bool fits = nest.size() <= deepest_drawn;
  for (std::size_t k = 1; k < nest.size(); ++k)
    fits = fits && nest[k] != Operation::compare && (!gives_number(nest[k]) || takes_position(nest[k - 1]));
  if (fits) return nest;
  throw ParameterError(
      "ops",
      {"ops 最多 4 个操作。StrCompare 只能在最外层；Index 和 StrLength 只能在最外层，或紧跟在 SubString、StrInsert、StrDelete 之后。",
       "ops has at most 4 operations. StrCompare can only come first; Index and StrLength first, or straight after SubString, StrInsert or StrDelete."});
}

/// Nests that are worth asking, parted by blanks. None shows its answer, as StrLength of a SubString would.
/// StrCompare has three answers, so a guess earns a third: it is drawn only if `ops` asks for it.
std::string_view usual_nests(const Draw& draw) {
  if (draw.pinned("maxlen") && !draw.params.is("maxlen", "none"))
    return draw.by_level("Concat", "Concat,Replace Concat,StrInsert",
                         "Concat,Replace,StrInsert Concat,StrInsert,Replace");
  return draw.by_level(
      "SubString StrDelete StrInsert Replace Index StrLength Concat",
      "Concat,SubString Concat,StrDelete Replace,StrInsert Replace,Concat SubString,Replace SubString,Index StrInsert,SubString "
      "StrDelete,Replace Index,StrInsert Index,Concat StrLength,Replace",
      "Concat,SubString,Replace Replace,Concat,SubString SubString,StrInsert,StrDelete StrDelete,Replace,StrInsert "
      "Index,Replace,Concat Index,StrInsert,StrDelete StrLength,Replace,StrInsert Concat,StrDelete,StrLength "
      "StrInsert,Concat,SubString,Index Replace,Concat,StrDelete,Index");
}

}  // namespace

void draw_string_op(Draw& draw) {
  if (draw.pinned("expr")) return;
  Builder build(draw.random, draw.base());
  const std::vector<Operation> nest = read_nest(draw.word("ops", usual_nests(draw)));
  const Nest within = Nest(nest).subspan(1);
  if (nest[0] == Operation::length) {
    draw.text("expr", fmt::format("StrLength({})", build.string(within).expr));
  } else if (nest[0] == Operation::index) {
    draw.text("expr", build.search(build.string(within)));
  } else if (nest[0] == Operation::compare) {
    draw.text("expr", build.comparison(build.string(within), !within.empty()));
  } else if (nest[0] == Operation::concat && !contains(within, Operation::substring) &&
             !contains(within, Operation::length)) {
    // With no piece to count out, what makes it a question is the cut.
    const Built left = build.string(within);
    const Built whole = Builder::joined(left, build.noun());
    draw.text("expr", whole.expr);
    draw.text("maxlen", std::to_string(std::ssize(whole.value) - draw.random.between(1, 3)));
  } else {
    draw.text("expr", build.result(nest, false).expr);
  }
}

}  // namespace dsdrill::kinds
