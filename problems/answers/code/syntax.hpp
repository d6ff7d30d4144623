#pragma once

#include <string>
#include <vector>

#include "problems/answers/reading/typed.hpp"

/// As much of C as the textbook's algorithms need. It is read and run here, and never handed to a compiler.
namespace dsdrill::c {

struct Node {
  enum class Op {
    number,
    variable,  ///< `value` is its place among the names; an array's index is its one part
    blank,
    logical_not,
    add,
    subtract,
    multiply,
    divide,
    modulo,
    less,
    less_equal,
    greater,
    greater_equal,
    equal,
    not_equal,
    both,
    either,
    choose,
    assign,
    step_after,  ///< i++ or i--, by `value`
    block,       ///< from here on, statements
    branch,
    loop,  ///< condition, body, step
    give_back,
    make_array,  ///< `value` as for a variable; its part is the size
  };
  Op op;
  std::vector<Node> parts{};
  Int value = 0;
};

/// A number or an array of them. A struct is one for each member: "T.length", "T.ch[]", "M.data[].j".
struct Name {
  std::string spelled;
  bool is_array;

  /// With its index, if it is an array.
  [[nodiscard]] std::string at(Int index) const;
};

struct Function {
  std::vector<Name> names;
  Node body;
};

/// Stands for the missing expression in a listing.
inline constexpr std::string_view blank_mark = "____";

/// These throw Unreadable. Letter case does not count.
Function read_function(std::string_view listing);
Node read_piece(Typed text, const std::vector<Name>& names);

}  // namespace dsdrill::c
