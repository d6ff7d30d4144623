#pragma once

#include "problems/answers/shapes/triplets.hpp"
#include "problems/kinds/conventions.hpp"
#include "problems/model/confusions.hpp"

/// Reading, drawing and showing sparse matrices: shared by the kinds about them.
namespace dsdrill::kinds {

inline constexpr Parameter matrix_parameter{
    .name = "matrix",
    .about = {"矩阵，行间用分号，如 0 0 3; 5 0 0",
              "a matrix with semicolons between rows, such as 0 0 3; 5 0 0"},
    .role = Role::subject,
    .list_separator = "; "};

/// Throws ParameterError.
core::Sparse read_matrix(const Params& params, std::string_view name = "matrix");

core::Dense random_matrix(Random& random, Int rows, Int columns, Int nonzeros, Int largest);

/// Draws `base` and `matrix`.
void draw_matrix(Draw& draw);

inline constexpr Phrase matrix_levels{
    "易：3×4，4 个非零元；中：4–5 行 5–6 列，5–6 个；难：6×7，8–9 个",
    "easy: 3 by 4 with 4 non-zeros; medium: 4-5 by 5-6 with 5-6; hard: 6 by 7 with 8-9"};

/// With rows and columns counted from `base`.
Triplets counted_from(Int base, std::vector<core::Triplet> triplets);
/// With (rows, columns, non-zeros) of `matrix` in front.
Triplets with_header(const core::Sparse& matrix, Triplets table);

/// The same triplets in column order, and in the same order with row and column exchanged.
std::vector<core::Triplet> by_columns(std::vector<core::Triplet> triplets);
std::vector<core::Triplet> swapped(std::vector<core::Triplet> triplets);

/// The matrix in full, or its size and triplets, with where the indices start.
void show_matrix(Document& document, const core::Sparse& matrix, Int base);
void show_triplets(Document& document, std::string_view name, const core::Sparse& matrix, Int base);
Text indices_from(Int base);

/// A table of each line's index and its triplets.
Grid triplets_by_line(const core::Sparse& matrix, Int base, core::Order order);

inline constexpr Method column_order{
    "column-order",
    {"按列的顺序排列了三元组", "listed the triplets column by column"},
    {"三元组表按行号排序，同一行内按列号排序。", "A triplet table goes by row, and within a row by column."}};
inline constexpr Phrase only_nonzeros{"三元组表只存非零元。", "A triplet table holds only the non-zeros."};
inline constexpr Method zeros_listed{
    "zeros-kept", {"把零元也列出来了", "listed the zeros too"}, only_nonzeros};
inline constexpr Method indices_swapped{
    "row-and-column-swapped",
    {"把行和列写反了", "swapped rows and columns"},
    {"三元组的顺序是（行，列，值）。", "A triplet is (row, column, value)."}};

}  // namespace dsdrill::kinds
