#include <algorithm>

#include "problems/kinds/matrices.hpp"

namespace dsdrill::kinds {
namespace {

using core::Triplet;

constexpr Method header_missing{"header-missing",
                                {"漏掉了表头", "left out the header"},
                                {"本题的第一个三元组是（行数，列数，非零元个数）。",
                                 "Here the first triplet is (rows, columns, non-zeros)."}};
constexpr Method header_added{"header-added",
                              {"多写了表头", "added a header"},
                              {"本题只要非零元的三元组。", "This question asks only for the non-zeros."}};
constexpr Method zeros_listed{"zeros-kept",
                              {"把零元也列出来了", "listed the zeros too"},
                              {"三元组表只存非零元。", "A triplet table holds only the non-zeros."}};
constexpr Method unsorted{"transposed-unsorted",
                          {"只交换了 i 和 j 而没有重新排序", "swapped i and j without sorting again"},
                          {"转置后的表也要按行号排序。", "The transposed table must be in row order too."}};
constexpr Method unswapped{
    "transposed-unswapped",
    {"只按列重排而没有交换 i 和 j", "sorted by column without swapping i and j"},
    {"M 的 (i,j,v) 在转置中是 (j,i,v)。", "(i,j,v) of M is (j,i,v) of its transpose."}};
constexpr Method zero_lines_dropped{
    "zero-lines-dropped",
    {"漏掉了全零的行或列", "dropped the rows or columns of zeros"},
    {"矩阵的大小由题目给出，不由三元组决定。", "The size comes from the question, not from the triplets."}};

std::vector<Triplet> swapped(std::vector<Triplet> triplets) {
  for (Triplet& triplet : triplets) std::swap(triplet.row, triplet.column);
  return triplets;
}

class ToTriplets : public Exercise {
 public:
  explicit ToTriplets(const Params& params)
      : matrix_(read_matrix(params)), base_(params.number("base")), header_(params.is("header", "yes")) {}

  void state(Document& statement) const override {
    show_matrix(statement, matrix_, base_);
    statement.say("按行优先的顺序写出 M 的三元组表，{}。",
                  "Give the triplet table of M in row-major order, {}.",
                  header_ ? Phrase{"以表头（行数，列数，非零元个数）作为第一个三元组",
                                   "with the header (rows, columns, non-zeros) as its first triplet"}
                          : Phrase{"不含表示矩阵大小的表头", "without a header for the matrix's size"});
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
    for (Int cell = 0; cell < matrix_.rows * matrix_.columns; ++cell) {
      every_cell.push_back({cell / matrix_.columns, cell % matrix_.columns,
                            dense[cell / matrix_.columns][cell % matrix_.columns]});
    }
    return {{other_base(base_), table(matrix_.triplets, 1 - base_, header_), main_mistake},
            {&column_order, table(by_columns(matrix_.triplets), base_, header_), main_mistake},
            {header_ ? &header_missing : &header_added, table(matrix_.triplets, base_, !header_)},
            {&indices_swapped, table(swapped(matrix_.triplets), base_, header_)},
            {&zeros_listed, table(every_cell, base_, header_)}};
  }

 private:
  [[nodiscard]] Triplets table(std::vector<Triplet> triplets, Int base, bool header) const {
    Triplets made = counted_from(base, std::move(triplets));
    if (header)
      made.entries.insert(made.entries.begin(),
                          {matrix_.rows, matrix_.columns, std::ssize(matrix_.triplets)});
    return made;
  }

  core::Sparse matrix_;
  Int base_;
  bool header_;
};

class ToMatrix : public Exercise {
 public:
  explicit ToMatrix(const Params& params) : matrix_(read_matrix(params)), base_(params.number("base")) {}

  void state(Document& statement) const override {
    show_triplets(statement, "M", matrix_, base_);
    statement.add(indices_from(base_).then({"写出完整的矩阵 M。", "Write out M in full."}));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {Matrix{core::to_dense(matrix_)}}; }

  void explain(Document& solution) const override {
    solution.add(hints()[0]);
    solution.add(triplets_by_line(matrix_, base_, core::Order::row));
    solution.add(MatrixFigure{"M", core::to_dense(matrix_)});
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {tr(
        "先写出 {0} 行 {1} 列的零矩阵，左上角是 ({2},{2})；再把每个 v 填到第 i 行第 j 列。",
        "Start with {0} rows of {1} zeros, the top left being ({2},{2}). Then put each v in row i, column j.",
        matrix_.rows, matrix_.columns, base_)};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    core::Sparse shifted{matrix_.rows, matrix_.columns,
                         counted_from(base_ == 1 ? 1 : -1, matrix_.triplets).entries};
    std::erase_if(shifted.triplets, [&](const Triplet& t) {
      return t.row < 0 || t.column < 0 || t.row >= matrix_.rows || t.column >= matrix_.columns;
    });
    core::Dense filled = core::to_dense(matrix_);
    std::erase_if(
        filled, [](const auto& row) { return std::ranges::all_of(row, [](Int cell) { return cell == 0; }); });
    std::vector<Mistake> all{{other_base(base_), Matrix{core::to_dense(shifted)}, main_mistake},
                             {&indices_swapped, Matrix{core::to_dense(core::fast_transpose(matrix_))}}};
    if (!filled.empty()) all.push_back({&zero_lines_dropped, Matrix{filled}});
    return all;
  }

 private:
  core::Sparse matrix_;
  Int base_;
};

class Transpose : public Exercise {
 public:
  explicit Transpose(const Params& params)
      : matrix_(read_matrix(params)),
        base_(params.number("base")),
        transposed_(core::fast_transpose(matrix_)) {}

  void state(Document& statement) const override {
    show_triplets(statement, "M", matrix_, base_);
    statement.add(indices_from(base_).then(
        {"按行优先的顺序写出 M 的转置的三元组表（不含表头）。",
         "Give the triplet table of M's transpose in row-major order, without a header."}));
  }

  [[nodiscard]] std::vector<Answer> answers() const override {
    return {counted_from(base_, transposed_.triplets)};
  }

  void explain(Document& solution) const override {
    solution.add(hints()[0]);
    Grid grid = triplets_by_line(matrix_, base_, core::Order::column);
    const Grid after = triplets_by_line(transposed_, base_, core::Order::row);
    grid.rows[0].emplace_back("交换 i 和 j", "i and j swapped");
    for (std::size_t row = 1; row < grid.rows.size(); ++row) grid.rows[row].push_back(after.rows[row][1]);
    solution.add(std::move(grid));
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {{"M 的列就是转置的行：按列号从小到大取出三元组（同列的保持原顺序），再交换 i 和 j。",
             "M's columns are its transpose's rows. "
             "Take the triplets column by column, keeping their order within each, and swap i and j."}};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    Triplets with_header = counted_from(base_, transposed_.triplets);
    with_header.entries.insert(with_header.entries.begin(),
                               {transposed_.rows, transposed_.columns, std::ssize(transposed_.triplets)});
    return {{&unsorted, counted_from(base_, swapped(matrix_.triplets)), main_mistake},
            {&unswapped, counted_from(base_, by_columns(matrix_.triplets)), main_mistake},
            {other_base(base_), counted_from(1 - base_, transposed_.triplets)},
            {&header_added, with_header}};
  }

 private:
  core::Sparse matrix_;
  Int base_;
  core::Sparse transposed_;
};

void draw_with_header(Draw& draw) {
  draw.word("header");
  draw_matrix(draw);
}

}  // namespace

Kind triplets() {
  return {
      "triplets",
      "sparse",
      {"三元组表", "the triplet table of a matrix"},
      matrix_levels,
      {matrix_parameter, base_parameter(Role::skill),
       flag_parameter(
           "header",
           {"是否以（行数，列数，非零元个数）开头", "whether (rows, columns, non-zeros) comes first"}, "no")},
      draw_with_header,
      make_exercise<ToTriplets>};
}

Kind triplets_matrix() {
  return {"triplets-matrix",
          "sparse",
          {"由三元组还原矩阵", "the matrix of a triplet table"},
          matrix_levels,
          {matrix_parameter, base_parameter(Role::skill)},
          draw_matrix,
          make_exercise<ToMatrix>};
}

Kind transpose() {
  return {"transpose",
          "sparse",
          {"转置的三元组表", "the triplets of the transpose"},
          matrix_levels,
          {matrix_parameter, base_parameter(Role::skill)},
          draw_matrix,
          make_exercise<Transpose>};
}

}  // namespace dsdrill::kinds
