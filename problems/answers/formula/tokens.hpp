#pragma once

#include <string>
#include <vector>

#include "problems/answers/formula/expression.hpp"
#include "problems/answers/reading/typed.hpp"

namespace dsdrill {

/// What a question calls the first element's address: BA, S, LOC(0,0).
struct StartName {
  std::string name{};   ///< empty if the address is a number
  std::string first{};  ///< the first element's indices, run together: LOC(0,0) and LOC(a00) mean it too
};

struct Token {
  enum class Type {
    number,
    variable,
    function,
    fraction,
    open,
    close,
    bar,
    sign,   ///< + or -
    times,  ///< * / ÷ // % and their names
    power,
    shift,  ///< C's >> and <<
    over,   ///< TeX's fraction bar, which divides all before it by all after it
    compare,
    equals,  ///< a single =, which may compare or join steps of working
    both,
    either,
    question,
    colon,
    comma,
    condition,  ///< "if", 当
    otherwise,
    gap,  ///< parts cases and means nothing else: ";", a line end, "then", "k ="
    end,
  };

  Type type;
  /// The operation; for a bracket, floor or ceil if it is one of those.
  Expression::Op op = Expression::Op::number;
  /// For a bracket, the opening one of its pair; for a comparison, '>' if its sides are to be swapped.
  char32_t symbol = 0;
  Rational value = 0;
  bool decimal = false;
  bool spaced = false;  ///< a blank stands before it
  Typed source{};       ///< the text from here on
};

/// Plain, Unicode and LaTeX notation all become the same tokens. The last is `end`. Throws Unreadable.
std::vector<Token> tokenize(Typed text, Typed variables, const StartName& start = {});

}  // namespace dsdrill
