#pragma once

#include "problems/answers/shapes/table.hpp"
#include "problems/kinds/conventions.hpp"

/// Looking into a table of where each row or column starts: rpos or cpot.
namespace dsdrill::kinds {

inline constexpr Method empty_line_zero{
    "empty-line-zero",
    {"给没有非零元的行（列）写了 0", "written 0 for an empty row or column"},
    {"它的起始位置与下一行（列）的相同，即紧接在前面所有非零元之后。",
     "Its start is the same as the next line's: just after all the non-zeros before it."}};
inline constexpr Method empty_line_previous{"empty-line-previous",
                                            {"给没有非零元的行（列）抄了上一行（列）的起始位置",
                                             "given an empty row or column the start of the one before"},
                                            empty_line_zero.remedy};

/// The wrong cells that are not the cell before plus that line's count.
std::vector<Int> start_slips(const std::vector<Int>& counts, const Table& given, std::vector<Int> wrong);

std::vector<Finding> examine_starts(const std::vector<Int>& counts, const Table& key, const Table& given);

}  // namespace dsdrill::kinds
