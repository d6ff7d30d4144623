#include <algorithm>

#include "problems/core/cross_list.hpp"
#include "problems/kinds/sparse/triplet_slips.hpp"

namespace dsdrill::kinds {
namespace {

using core::Order;

constexpr Method other_pointer{
    "other-pointer",
    {"沿另一个指针走了", "followed the other pointer"},
    {"right 连接同一行，down 连接同一列。", "right links a row, and down links a column."}};
constexpr Method backwards{
    "chain-backwards",
    {"把链的顺序写反了", "listed the chain backwards"},
    {"链中的结点按下标从小到大排列。", "A chain runs from the smallest index to the largest."}};
constexpr Method other_chain{"other-chain",
                             {"走了相邻的另一条链", "followed the chain next to it"},
                             {"先按本题的起始下标数清是哪一行（列）。",
                              "Count to the row or column from this question's first index."}};

class Chain : public Exercise {
 public:
  explicit Chain(const Params& params)
      : matrix_(read_matrix(params)),
        base_(params.number("base")),
        along_(order_named(params.text("along"))),
        at_(read_place(params, "at", base_, lines(along_))) {}

  void state(Document& statement) const override {
    show_matrix(statement, matrix_, base_);
    const Text from = tr(
        "用十字链表存储 M。从下标为 {0} 的{1}的头指针出发，沿 {2} 指针",
        "M is stored as a cross list. From the head pointer of {1} {0}, which nodes (row, column, value) do "
        "the {2} pointers lead through, in order?",
        at_ + base_, line_phrase(along_), pointer());
    Text to_fill = tr("{}依次经过哪些结点（行，列，值）？", "{}", from);
    if (work() < 2) to_fill.then({"若没有，写“无”。", "Write none if there are none."});
    statement.add(statement.asking(to_fill, tr("{}依次经过的结点（行，列，值）是（　）。", "{}", from)));
  }

  [[nodiscard]] std::vector<Answer> answers() const override {
    return {counted_from(base_, chain(along_, at_))};
  }

  void explain(Document& solution) const override {
    solution.add(hints()[0]);
    solution.add(CrossListFigure{matrix_, base_, along_, at_});
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {tr("每个非零元是一个结点，{0} 指向同一{1}中的下一个非零元。最前面一{1}的下标是 {2}。",
               "Each non-zero is a node, and {0} points to the next non-zero in its {1}. "
               "The first {1} is number {2}.",
               pointer(), line_phrase(along_), base_)};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    Triplets reversed = counted_from(base_, chain(along_, at_));
    std::ranges::reverse(reversed.entries);
    std::vector<Mistake> all{{other_base(base_), counted_from(1 - base_, chain(along_, at_)), main_mistake},
                             {&backwards, reversed, main_mistake},
                             {&indices_swapped, counted_from(base_, swapped(chain(along_, at_)))}};
    const auto add = [&](const Method* method, Order along, Int at, Int base) {
      if (exists(along, at) && !chain(along, at).empty())
        all.push_back({method, counted_from(base, chain(along, at))});
    };
    add(other_base(base_), along_, at_ + 2 * base_ - 1, 1 - base_);
    add(&other_pointer, core::opposite(along_), at_, base_);
    for (const Int beside : {at_ - 1, at_ + 1}) add(&other_chain, along_, beside, base_);
    return all;
  }

  [[nodiscard]] std::vector<Finding> examine(Int /*part*/, const Answer& given) const override {
    return examine_triplets(counted_from(base_, chain(along_, at_)), given.as<Triplets>());
  }

  [[nodiscard]] bool possible(const Answer& option) const override {
    return fits_matrix(option.as<Triplets>().entries, matrix_.rows, matrix_.columns, base_);
  }

  [[nodiscard]] bool well_formed(const Answer& option) const override {
    const std::vector<core::Triplet>& nodes = option.as<Triplets>().entries;
    return in_row_order(nodes) && std::ranges::all_of(nodes, [&](const core::Triplet& node) {
             return (along_ == Order::row ? node.row : node.column) == at_ + base_;
           });
  }

  [[nodiscard]] Int work() const override { return std::ssize(chain(along_, at_)); }
  [[nodiscard]] bool worth_asking() const override { return work() <= 4; }

 private:
  [[nodiscard]] std::string_view pointer() const { return along_ == Order::row ? "right" : "down"; }
  [[nodiscard]] Int lines(Order along) const { return along == Order::row ? matrix_.rows : matrix_.columns; }
  [[nodiscard]] bool exists(Order along, Int at) const { return at >= 0 && at < lines(along); }
  [[nodiscard]] std::vector<core::Triplet> chain(Order along, Int at) const {
    return along == Order::row ? list_.row(at) : list_.column(at);
  }

  core::Sparse matrix_;
  core::CrossList list_{matrix_};
  Int base_;
  Order along_;
  Int at_;
};

void draw_chain(Draw& draw) {
  const bool rows = draw.word("along") == "row";
  draw_matrix(draw);
  const core::Sparse matrix = read_matrix(draw.params);
  const core::Triplet node = matrix.triplets.empty() ? core::Triplet{} : draw.random.pick(matrix.triplets);
  draw.number("at", (rows ? node.row : node.column) + draw.base());
}

}  // namespace

Kind cross_list() {
  return {
      .name = "cross-list",
      .title = {"十字链表中的一条链", "one chain of a cross list"},
      .levels = matrix_levels,
      .parameters = {matrix_parameter,
                     base_parameter(),
                     {.name = "along",
                      .about = {"沿行还是沿列", "along a row or a column"},
                      .role = Role::skill,
                      .words = "row column"},
                     number_parameter("at", {"哪一行或哪一列", "which one"}, 0, 30)},
      .draw = draw_chain,
      .make = make_exercise<Chain>,
  };
}

}  // namespace dsdrill::kinds
