#include <algorithm>

#include "common/lists.hpp"
#include "problems/answers/shapes/triplets.hpp"
#include "problems/kinds/sparse/triplet_slips.hpp"

namespace dsdrill::kinds {
namespace {

using core::Triplet;

constexpr Method header_wrong{"header-wrong",
                              {"写错了表头", "got the header wrong"},
                              {"表头是（行数，列数，非零元个数），与下标从几开始无关。",
                               "It is (rows, columns, non-zeros), whatever the indices count from."}};
constexpr Method empty_rows_skipped{
    "empty-rows-skipped",
    {"数行号时跳过了全零的行", "skipped the rows of zeros in numbering the rows"},
    {"全零的行没有三元组，但仍占一个行号。", "A row of zeros has no triplet, but it has its number."}};

class ToTriplets : public Exercise {
 public:
  explicit ToTriplets(const Params& params)
      : matrix_(read_matrix(params)), base_(params.number("base")), header_(params.is("header", "yes")) {}

  void state(Document& statement) const override {
    show_matrix(statement, matrix_, base_);
    const Phrase header = header_
                              ? Phrase{"以表头（行数，列数，非零元个数）作为第一个三元组",
                                       "with the header (rows, columns, non-zeros) as its first triplet"}
                              : Phrase{"不含表示矩阵大小的表头", "without a header for the matrix's size"};
    statement.add(statement.asking(tr("按行优先的顺序写出 M 的三元组表，{}。",
                                      "Give the triplet table of M in row-major order, {}.", header),
                                   tr("按行优先的顺序存储，{}，M 的三元组表是（　）。",
                                      "Which is the triplet table of M in row-major order, {}?", header)));
  }

  [[nodiscard]] std::vector<Answer> answers() const override {
    return {table(matrix_.triplets, base_, header_)};
  }

  void explain(Document& solution) const override {
    solution.add(hints()[0]);
    solution.add(triplets_by_line(matrix_, base_, core::Order::row));
    if (header_)
      solution.say("M 有 {0} 行、{1} 列、{2} 个非零元，表头是 ({0},{1},{2})。",
                   "M is {0} by {1} with {2} non-zeros, so the header is ({0},{1},{2}).", matrix_.rows,
                   matrix_.columns, matrix_.triplets.size());
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {tr("从上到下逐行、从左到右扫描，每个非零元记为（行，列，值）；左上角是 ({0},{0})。",
               "Scan the rows from the top, each from the left, noting every non-zero as (row, column, "
               "value). The top left cell is ({0},{0}).",
               base_)};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    const core::Dense dense = core::to_dense(matrix_);
    std::vector<Triplet> every_cell;
    for (Int row = 0; row < matrix_.rows; ++row) {
      for (Int column = 0; column < matrix_.columns; ++column)
        every_cell.push_back({row, column, dense[row][column]});
    }
    std::vector<Triplet> closed_up = matrix_.triplets;
    for (std::size_t k = 0; k < closed_up.size(); ++k) {
      const bool new_row = k > 0 && matrix_.triplets[k].row != matrix_.triplets[k - 1].row;
      closed_up[k].row = k == 0 ? 0 : closed_up[k - 1].row + (new_row ? 1 : 0);
    }
    return {{other_base(base_), table(matrix_.triplets, 1 - base_, header_), main_mistake},
            {&column_order, table(by_columns(matrix_.triplets), base_, header_), main_mistake},
            {header_ ? &header_missing : &header_added, table(matrix_.triplets, base_, !header_)},
            {&indices_swapped, table(swapped(matrix_.triplets), base_, header_)},
            {&sign_dropped, table(without_signs(matrix_.triplets), base_, header_)},
            {&empty_rows_skipped, table(closed_up, base_, header_)},
            {&zeros_listed, table(every_cell, base_, header_)}};
  }

  [[nodiscard]] std::vector<Finding> examine(Int /*part*/, const Answer& given) const override {
    const Triplets key = table(matrix_.triplets, base_, header_);
    const std::vector<Triplet>& theirs = given.as<Triplets>().entries;
    if (header_ && theirs.size() == key.entries.size() && theirs.size() > 1 &&
        std::equal(theirs.begin() + 1, theirs.end(), key.entries.begin() + 1)) {
      constexpr double chance_of_the_rest = 0.001;
      return {{&header_wrong,
               {"各非零元的三元组都对。", "The non-zeros' triplets are all right."},
               chance_of_the_rest}};
    }
    return examine_triplets(key, given.as<Triplets>());
  }

  [[nodiscard]] bool possible(const Answer& option) const override {
    std::span<const Triplet> entries = option.as<Triplets>().entries;
    if (header_) {
      if (entries.empty() || entries[0] != with_header(matrix_, {}).entries[0]) return false;
      entries = entries.subspan(1);
    }
    return entries.size() <= matrix_.triplets.size() &&
           fits_matrix(entries, matrix_.rows, matrix_.columns, base_) &&
           !contains(entries, 0, &Triplet::value);
  }

  [[nodiscard]] bool well_formed(const Answer& option) const override {
    return in_row_order(std::span(option.as<Triplets>().entries).subspan(header_ ? 1 : 0));
  }

  [[nodiscard]] Int work() const override { return std::ssize(matrix_.triplets); }

 private:
  [[nodiscard]] Triplets table(std::vector<Triplet> triplets, Int base, bool header) const {
    Triplets made = counted_from(base, std::move(triplets));
    return header ? with_header(matrix_, std::move(made)) : made;
  }

  core::Sparse matrix_;
  Int base_;
  bool header_;
};

void draw_with_header(Draw& draw) {
  draw.word("header");
  draw_matrix(draw);
}

}  // namespace

Kind triplets() {
  return {
      .name = "triplets",
      .title = {"三元组表", "the triplet table of a matrix"},
      .levels = matrix_levels,
      .parameters = {matrix_parameter, base_parameter(Role::skill),
                     flag_parameter("header",
                                    {"是否以（行数，列数，非零元个数）开头",
                                     "whether (rows, columns, non-zeros) comes first"},
                                    "no")},
      .draw = draw_with_header,
      .make = make_exercise<ToTriplets>,
  };
}

}  // namespace dsdrill::kinds
