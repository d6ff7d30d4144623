#include "problems/answers/shapes/code_piece.hpp"

#include <map>

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

/// A class gives the same few pieces, and a right one is run on thousands of inputs.
c::Judgement judgement_of(const CodePiece& piece) {
  constexpr std::size_t most_kept = 2000;
  thread_local std::map<std::pair<const c::Gap*, std::string>, c::Judgement> known;
  if (known.size() > most_kept) known.clear();
  const std::pair asked(piece.gap, lower(piece.text));
  if (const auto found = known.find(asked); found != known.end()) return found->second;
  const c::Node read = c::read_piece(to_u32(piece.text), piece.gap->function.names);
  return known[asked] = c::judge(*piece.gap, read);
}

}  // namespace

CodePiece CodePiece::read(Typed typed) const {
  c::read_piece(typed, gap->function.names);
  return {gap, to_utf8(typed)};
}

bool CodePiece::same(const CodePiece& given) const {
  if (lower(text) == lower(given.text)) return true;
  const c::Judgement own = judgement_of(*this);
  const c::Judgement theirs = judgement_of({gap, given.text});
  return own.failure.empty() ? theirs.failure.empty()
                             : own.trace == theirs.trace && own.failure.en == theirs.failure.en;
}

Difference CodePiece::differ(const CodePiece& given) const {
  return {.note = judgement_of({gap, given.text}).failure};
}

std::string CodePiece::spell() const { return printable(text); }

Text CodePiece::form() const {
  return {"一个 C 表达式，只写横线上的部分；能使算法正确的写法都算对",
          "an expression of C, for the blank alone; any that makes the algorithm right will do"};
}

CodePiece CodePiece::near_miss(Int /*grain*/, Random& random) const {
  // Off by one in the index if it ends in one, else at its end.
  const std::size_t end = text.size() - (text.ends_with(']') ? 1 : 0);
  const std::string before = text.substr(0, end);
  const Int step = random.pick({-1, 1});
  const std::size_t digits = before.find_last_not_of("0123456789") + 1;
  const std::string stem = before.substr(0, digits);
  std::string missed = fmt::format("{} {} 1", before, step > 0 ? '+' : '-');
  if (const auto whole = parse_int(before)) {
    missed = std::to_string(*whole + step);
  } else if (const auto last = parse_int(before.substr(digits));
             last && (stem.ends_with(" + ") || stem.ends_with(" - "))) {
    missed = *last + step == 0 ? stem.substr(0, stem.size() - 3) : stem + std::to_string(*last + step);
  }
  return {gap, missed + text.substr(end)};
}

}  // namespace dsdrill
