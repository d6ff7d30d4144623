#pragma once

#include "problems/kinds/conventions.hpp"

/// Array indices as parameters, and the mistakes of turning them into addresses.
namespace dsdrill::kinds {

inline constexpr Int largest_index = 100000;
inline constexpr Int largest_address = 1'000'000'000'000'000;
inline constexpr Parameter size_parameter =
    number_parameter("size", {"每个元素的字节数", "bytes in an element"}, 1, 1024);

/// "5,7". Throws ParameterError.
std::vector<Int> read_indices(const Params& params, std::string_view name);
/// "0..5,-2..7". Throws ParameterError.
std::vector<core::Bounds> read_bounds(const Params& params);

/// "A[5][7]"
std::string indexed(const std::vector<Int>& indices);
inline constexpr Method size_forgotten{
    "size-forgotten",
    {"没有考虑每个元素的大小", "left out the size of an element"},
    {"地址差 = 元素个数 × 每个元素的字节数。",
     "A distance in bytes is the number of elements times the size of one."}};

}  // namespace dsdrill::kinds
