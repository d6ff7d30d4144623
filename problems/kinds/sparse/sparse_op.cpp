#include <algorithm>
#include <cstdlib>

#include "common/lists.hpp"
#include "problems/answers/shapes/matrix.hpp"
#include "problems/kinds/sparse/triplet_slips.hpp"

namespace dsdrill::kinds {
namespace {

using core::Triplet;

constexpr Method zeros_kept{
    "zeros-kept", {"保留了结果为 0 的项", "kept an entry that came to zero"}, only_nonzeros};
constexpr Method unmerged{
    "terms-not-merged",
    {"没有合并同一位置的项", "left terms of one cell unmerged"},
    {"行、列都相同的项要相加成一个三元组。", "Terms with the same row and column add up to one triplet."}};
constexpr Method not_added{
    "shared-cell-not-added",
    {"在两表都有的位置只取了 M 的值", "kept only M's value where both tables have one"},
    unmerged.remedy};
constexpr Method only_shared{
    "only-shared-cells",
    {"只写了两表都有的位置", "given only the cells that both tables have"},
    {"只在一张表中出现的三元组要照抄。", "A triplet that is in just one table is copied."}};
constexpr Method cell_by_cell{
    "cell-by-cell-product",
    {"把对应位置的元素相乘了", "multiplied cell by cell"},
    {"Q(i,j) 是 M(i,k) × N(k,j) 对 k 求和。", "Q(i,j) is the sum over k of M(i,k) × N(k,j)."}};
constexpr Method reversed_product{"product-reversed",
                                  {"算成了 N × M", "worked out N × M"},
                                  {"用 M 的行乘 N 的列。", "Take M's rows with N's columns."}};

class SparseOp : public Exercise {
 public:
  explicit SparseOp(const Params& params)
      : adds_(params.is("op", "add")),
        left_(read_matrix(params)),
        right_(read_matrix(params, "right")),
        base_(params.number("base")) {
    if (adds_ ? left_.rows != right_.rows || left_.columns != right_.columns : left_.columns != right_.rows) {
      throw ParameterError(
          "right",
          tr("matrix 是 {m}×{n}，right 是 {p}×{q}：{rule}。",
             "matrix is {m} by {n} and right is {p} by {q}: {rule}.", arg("m", left_.rows),
             arg("n", left_.columns), arg("p", right_.rows), arg("q", right_.columns),
             arg("rule", adds_ ? Phrase{"相加时两者大小应相同", "a sum needs equal sizes"}
                               : Phrase{"相乘时前者的列数应等于后者的行数",
                                        "a product needs as many rows in right as columns in matrix"})));
    }
    result_ = adds_ ? core::sum(left_, right_) : core::product(left_, right_);
  }

  void state(Document& statement) const override {
    show_triplets(statement, "M", left_, base_);
    show_triplets(statement, "N", right_, base_);
    const char* sign = adds_ ? "+" : "×";
    Text to_fill = tr("按行优先的顺序写出 Q = M {} N 的三元组表（不含表头）。",
                      "Give the triplet table of Q = M {} N in row-major order, without a header.", sign);
    if (result_.triplets.size() < 2) to_fill.then({"若 Q 全为零，写“无”。", "Write none if Q is all zeros."});
    statement.add(indices_from(base_).then(statement.asking(
        to_fill,
        tr("按行优先的顺序存储，Q = M {} N 的三元组表（不含表头）是（　）。",
           "Which is the triplet table of Q = M {} N in row-major order, without a header?", sign))));
  }

  [[nodiscard]] std::vector<Answer> answers() const override {
    return {counted_from(base_, result_.triplets)};
  }

  void explain(Document& solution) const override {
    solution.add(hints()[0]);
    Grid grid(Grid::Heads::top);
    grid.rows.push_back({{"位置", "cell"}, {"各项", "terms"}, {"结果", "result"}});
    for (const Sum& sum : sums()) {
      grid.rows.push_back(
          {fmt::format("({},{})", sum.total.row + base_, sum.total.column + base_), written(sum.terms),
           sum.total.value == 0 ? Text("0，舍去", "0, dropped") : Text(std::to_string(sum.total.value))});
    }
    solution.add(std::move(grid));
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    if (adds_)
      return {{"按（行，列）的顺序归并两张表：位置相同的相加，和为 0 的舍去。",
               "Merge the two tables in (row, column) order, "
               "adding entries of the same cell and dropping a sum of 0."}};
    return {{"M 的每个 (i,k,x) 与 N 的每个 (k,j,y) 给 Q(i,j) 贡献 x × y；同一位置的相加，和为 0 的舍去。",
             "Each (i,k,x) of M with each (k,j,y) of N adds x × y to Q(i,j). "
             "Add up each cell, and drop a sum of 0."}};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    std::vector<Triplet> totals;
    std::vector<Triplet> separate;
    const std::vector<Sum> cells = sums();
    for (const Sum& sum : cells) {
      totals.push_back(sum.total);
      for (const Term& term : sum.terms) separate.push_back({sum.total.row, sum.total.column, term.value});
    }
    std::vector<Mistake> all{{&zeros_kept, counted_from(base_, totals), adds_},
                             {&unmerged, counted_from(base_, separate), main_mistake},
                             {&column_order, counted_from(base_, by_columns(result_.triplets))},
                             {other_base(base_), counted_from(1 - base_, result_.triplets), main_mistake}};
    if (adds_) {
      std::vector<Triplet> first_terms;
      std::vector<Triplet> shared;
      for (const auto& [total, terms] : cells) {
        first_terms.push_back({total.row, total.column, terms[0].value});
        if (terms.size() > 1 && total.value != 0) shared.push_back(total);
      }
      all.push_back({&not_added, counted_from(base_, first_terms)});
      if (!shared.empty()) all.push_back({&only_shared, counted_from(base_, shared)});
      return all;
    }
    if (right_.columns == left_.rows)
      all.push_back({&reversed_product, counted_from(base_, core::product(right_, left_).triplets)});
    std::vector<Triplet> paired;
    for (const Triplet& x : left_.triplets) {
      for (const Triplet& y : right_.triplets) {
        if (x.row == y.row && x.column == y.column) paired.push_back({x.row, x.column, x.value * y.value});
      }
    }
    if (!paired.empty()) all.push_back({&cell_by_cell, counted_from(base_, paired)});
    return all;
  }

  [[nodiscard]] std::vector<Finding> examine(Int /*part*/, const Answer& given) const override {
    return examine_triplets(counted_from(base_, result_.triplets), given.as<Triplets>());
  }

  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    const std::vector<Triplet>& theirs = given.as<Triplets>().entries;
    for (const auto& [total, terms] : sums()) {
      const Triplet right = counted_from(base_, {total}).entries[0];
      if (right.value == 0 || contains(theirs, right) || (adds_ && terms.size() < 2)) continue;
      return tr("Q{} = {} = {}。", "Q{} = {} = {}.", fmt::format("({},{})", right.row, right.column),
                written(terms), right.value);
    }
    return {};
  }

  [[nodiscard]] std::vector<Answer> guesses(Int /*part*/) const override {
    return {counted_from(base_, left_.triplets), counted_from(base_, right_.triplets)};
  }

  [[nodiscard]] bool possible(const Answer& option) const override {
    return fits_matrix(option.as<Triplets>().entries, result_.rows, result_.columns, base_);
  }

  [[nodiscard]] bool well_formed(const Answer& option) const override {
    return in_row_order(option.as<Triplets>().entries);
  }

  /// The terms to be worked out and added up.
  [[nodiscard]] Int work() const override {
    if (adds_) return std::ssize(left_.triplets) + std::ssize(right_.triplets);
    return sum(left_.triplets, [&](const Triplet& x) -> Int {
      return std::ranges::count(right_.triplets, x.column, &Triplet::row);
    });
  }

  [[nodiscard]] bool worth_asking() const override {
    const Int entries = std::ssize(left_.triplets);
    return result_.triplets.size() >= 2 && result_.triplets.size() <= 9 && work() >= entries &&
           work() <= 2 * entries;
  }

 private:
  struct Term {
    Int value;
    Int left;  ///< in a product, its factor from M
  };
  struct Sum {
    Triplet total;
    std::vector<Term> terms;
  };

  /// "3 - 5"; "2×(-3) - 4×1".
  [[nodiscard]] std::string written(const std::vector<Term>& terms) const {
    std::string text;
    for (const auto& [value, left] : terms) {
      const Int lead = adds_ ? value : left;
      text +=
          text.empty() ? std::to_string(lead) : fmt::format(" {} {}", lead < 0 ? '-' : '+', std::abs(lead));
      if (!adds_) text += "×" + operand(value / left);
    }
    return text;
  }

  /// Each cell of Q that gets any term, in row-major order.
  [[nodiscard]] std::vector<Sum> sums() const {
    std::vector<Sum> all;
    const auto add = [&](Int row, Int column, Term term) {
      const auto place = [](const Sum& sum) { return std::pair(sum.total.row, sum.total.column); };
      auto sum = std::ranges::lower_bound(all, std::pair(row, column), {}, place);
      if (sum == all.end() || place(*sum) != std::pair(row, column))
        sum = all.insert(sum, Sum{{row, column, 0}, {}});
      sum->total.value += term.value;
      sum->terms.push_back(term);
    };
    if (adds_) {
      for (const core::Sparse* matrix : {&left_, &right_}) {
        for (const auto& [row, column, value] : matrix->triplets) add(row, column, {value, 1});
      }
      return all;
    }
    for (const Triplet& x : left_.triplets) {
      for (const Triplet& y : right_.triplets) {
        if (x.column == y.row) add(x.row, y.column, {x.value * y.value, x.value});
      }
    }
    return all;
  }

  bool adds_;
  core::Sparse left_;
  core::Sparse right_;
  Int base_;
  core::Sparse result_;
};

void draw_operands(Draw& draw) {
  const bool adds = draw.word("op") == "add";
  draw.base();
  const Int side = draw.by_level(3, 4, 5) - (adds ? 0 : 1);
  const Int nonzeros = draw.by_level(3, 4, 6);
  const Int largest = adds ? 9 : 5;
  core::Sparse right = draw.pinned("right") ? read_matrix(draw.params, "right")
                                            : core::Sparse{adds ? side : side + 1, side + (adds ? 1 : 0), {}};
  draw.text("matrix", (Matrix{random_matrix(draw.random, adds ? right.rows : side,
                                            adds ? right.columns : right.rows, nonzeros, largest)})
                          .spell());

  const core::Sparse left = read_matrix(draw.params);
  core::Dense dense = random_matrix(draw.random, adds ? left.rows : left.columns, adds ? left.columns : side,
                                    adds ? nonzeros - 2 : nonzeros, largest);
  if (adds && !left.triplets.empty()) {
    // One shared cell adds up, and one cancels.
    std::vector<Triplet> cells = left.triplets;
    draw.random.shuffle(cells);
    const Triplet& shared = cells.back();
    const Int added = draw.random.between(1, largest);
    dense[shared.row][shared.column] = added == -shared.value ? -added : added;
    dense[cells[0].row][cells[0].column] = -cells[0].value;
  }
  draw.text("right", Matrix{dense}.spell());
}

}  // namespace

Kind sparse_op() {
  return {
      .name = "sparse-op",
      .title = {"稀疏矩阵的和与积", "the sum or product of sparse matrices"},
      .levels = {"每个矩阵的非零元：易 3，中 4，难 6",
                 "non-zeros in each matrix: 3 when easy, 4 when medium, 6 when hard"},
      .parameters = {{.name = "op",
                      .about = {"相加或相乘", "the operation"},
                      .role = Role::skill,
                      .words = "add multiply"},
                     matrix_parameter,
                     {.name = "right",
                      .about = {"右边的矩阵", "the matrix on the right"},
                      .role = Role::subject,
                      .list_separator = matrix_parameter.list_separator},
                     base_parameter()},
      .draw = draw_operands,
      .make = make_exercise<SparseOp>,
  };
}

}  // namespace dsdrill::kinds
