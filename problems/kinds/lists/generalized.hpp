#pragma once

#include "problems/core/lists.hpp"
#include "problems/model/kind.hpp"

/// What the kinds on generalized lists have in common.
namespace dsdrill::kinds {

inline constexpr Parameter list_parameter{.name = "list",
                                          .about = {"广义表，如 (a,(b,c))", "the list, such as (a,(b,c))"},
                                          .role = Parameter::Role::subject};

inline constexpr Phrase head_and_tail{
    "Head 取第一个元素；Tail 是去掉第一个元素后剩下的表，总带着最外层的括号。",
    "Head is the first element. Tail is the list of the others, so it always keeps the outer brackets."};

inline constexpr Method tail_unbracketed{
    "tail-brackets-dropped",
    {"在表尾只剩一个元素时去掉了它外面的括号", "dropped the brackets of a tail with one element"},
    {"表尾总是一个表：Tail((a,(b,c))) 是 ((b,c))，还要取一次 Head 才得到 (b,c)。",
     "A tail is always a list: Tail((a,(b,c))) is ((b,c)), and it takes a Head to reach (b,c)."}};
inline constexpr Method outside_in{
    "outside-in",
    {"把运算的先后弄反了", "taken the operations in the wrong order"},
    {"嵌套的式子从最里面算起：紧挨着 L 的先做。",
     "A nest is worked from the inside: the operation next to L comes first."}};

/// Throws ParameterError.
core::Element read_list(const Params& params);

/// A list of just this length and depth, both 2 or more, with a different letter for each atom.
core::Element draw_list(Random& random, Int length, Int depth, core::Bounds atoms,
                        bool with_empty_list = false);

/// The start of a question that uses Head and Tail.
Text introduce_list(const core::Element& list);

/// Each step with what it leaves, as a table.
void explain_steps(Document& solution, const core::Element& list, const std::vector<core::Take>& steps);

/// The head-and-tail storage, with how to read it. Nothing for a list too large to draw.
void show_storage(Document& solution, const core::Element& list);

}  // namespace dsdrill::kinds
