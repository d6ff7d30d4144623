#pragma once

#include "problems/kinds/conventions.hpp"

/// Array indices and bounds as parameters.
namespace dsdrill::kinds {

inline constexpr Int largest_index = 100000;

inline constexpr Parameter bounds_parameter{
    "bounds",
    {"各维的下标范围，如 0..5,-2..7、1:6,0:7 或 A[6][8]",
     "each dimension's indices, such as 0..5,-2..7 or 1:6,0:7 or A[6][8]"}};
inline constexpr Parameter index_parameter{"index",
                                           {"所求元素的下标，如 5,7", "the element asked for, such as 5,7"}};

/// "5,7" or "A[5][7]". Throws ParameterError.
std::vector<Int> read_indices(const Params& params, std::string_view name);
/// "0..5,-2..7", with : … or ~ for the dots, perhaps as a book declares it: "A[1:6,0:7]", or in C "A[6][8]".
/// Throws ParameterError.
std::vector<core::Bounds> read_bounds(const Params& params);
/// The same, refusing any but two dimensions.
std::vector<core::Bounds> read_two_bounds(const Params& params);
/// `index`, refused if it is outside the bounds.
std::vector<Int> read_element(const Params& params, const std::vector<core::Bounds>& bounds);

/// "A[5][7]"
std::string indexed(const std::vector<Int>& indices);
/// "A[0..5][-2..7]"
std::string declared(const std::vector<core::Bounds>& bounds);

/// Draws `bounds` to hold `inside`, and to start at `lows`, if those are given. Lower bounds are all 0 when
/// easy; 0 or 1 but not all 0 when medium; and one at least is negative when hard.
std::vector<core::Bounds> draw_bounds(Draw& draw, Int dimensions, core::Bounds lengths,
                                      const std::vector<Int>& inside = {}, const std::vector<Int>& lows = {});
/// Draws an `index` that is first in no dimension.
void draw_element(Draw& draw, const std::vector<core::Bounds>& bounds);

}  // namespace dsdrill::kinds
