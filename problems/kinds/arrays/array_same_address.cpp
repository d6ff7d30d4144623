#include "problems/answers/shapes/pair.hpp"
#include "problems/kinds/arrays/dimensions.hpp"
#include "problems/kinds/arrays/indices.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method merely_transposed{
    "merely-transposed",
    {"只是把两个下标对调了", "merely exchanged the two indices"},
    {"行数和列数不同时这样做不对，要先数出它前面有几个元素。",
     "That fails when the rows and columns differ. Count the elements before it first."}};
constexpr Method lows_not_added{
    "lower-bounds-not-added",
    {"最后没有把下界加回去", "not added the lower bounds back"},
    {"商和余数都从 0 数起，各要加上本维的下界。",
     "The quotient and remainder count from 0; each needs its dimension's lower bound."}};
constexpr Method quotient_misplaced{
    "quotient-and-remainder-swapped",
    {"把商和余数用反了", "exchanged the quotient and the remainder"},
    {"商是完整的行（列）数，余数是行（列）内的位置。",
     "The quotient counts whole rows or columns, and the remainder is the place in the next."}};

class ArraySameAddress : public Exercise {
 public:
  explicit ArraySameAddress(const Params& params)
      : bounds_(read_two_bounds(params)),
        order_(order_named(params.text("order"))),
        index_(read_element(params, bounds_)),
        before_(core::elements_before(bounds_, order_, index_)),
        found_(core::index_after(bounds_, other(), before_)) {}

  void state(Document& statement) const override {
    statement.add(
        tr("二维数组 {array}（各维给出下标的下界和上界，第一个下标是行）按{order}存放时 {element} 的地址，"
           "与它从同一首地址起按{other}存放时 A[i][j] 的地址相同。",
           "The array {array} (each range gives the first and last index; the row comes first) is stored in "
           "{order} order. Stored from the same start in {other} order, it would have A[i][j] where {element} is now.",
           arg("array", declared(bounds_)), arg("order", order_phrase(order_)),
           arg("element", indexed(index_)), arg("other", order_phrase(other())))
            .then(statement.asking({"求 i 和 j。", "Find i and j."},
                                   {"i 和 j 是（　）。", "Then i and j are ( )."})));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {Pair{found_[0], found_[1]}}; }

  void explain(Document& solution) const override {
    const auto [lines, place] =
        core::along_lines(order_, {index_[0] - bounds_[0].low, index_[1] - bounds_[1].low});
    solution.say(
        "按{order}，每{line} {length} 个元素，{element} 前面有 {lines} × {length}{place} = {before} 个。",
        "In {order} order a {line} holds {length}, so {element} has {lines} × {length}{place} = {before} "
        "before it.",
        arg("order", order_phrase(order_)), arg("line", line_phrase(order_)), arg("length", length(order_)),
        arg("element", indexed(index_)), arg("lines", lines), arg("place", added(place)),
        arg("before", before_));
    const Int rest = before_ % length(other());
    solution.say(
        "按{order}，每{line} {length} 个元素：{before} = {lines} × {length}{added}，"
        "即前面有 {lines} 个完整的{line}，它是下一{line}的第 {place} 个。",
        "In {order} order a {line} holds {length}, and {before} = {lines} × {length}{added}: "
        "after {whole}, it is number {place} of the next.",
        arg("order", order_phrase(other())), arg("line", line_phrase(other())),
        arg("length", length(other())), arg("before", before_), arg("lines", before_ / length(other())),
        arg("whole", counted(before_ / length(other()), "whole " + std::string(line_phrase(other()).en))),
        arg("added", added(rest)), arg("place", rest + 1));
    solution.say("行下标从 {} 起，列下标从 {} 起，所以它是 {}。",
                 "Rows count from {} and columns from {}, so it is {}.", bounds_[0].low, bounds_[1].low,
                 indexed(found_));
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {
        tr("地址相同，就是前面的元素个数相同。先按{}数出 {} 前面有几个元素。",
           "The same address means as many elements before it. First count, in {} order, those before {}.",
           order_phrase(order_), indexed(index_)),
        tr("再除以每{0}的元素个数 {1}：商是完整的{0}数，余数是{0}内的位置。",
           "Divide by the length of a {0}, {1}: the quotient counts whole {0}s, and the rest is the place in the next.",
           line_phrase(other()), length(other()))};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    const core::Cell low{bounds_[0].low, bounds_[1].low};
    const auto cell = [&](Int before, Int divisor, core::Order order) {
      const core::Cell steps = core::along_lines(order, {before / divisor, before % divisor});
      return Pair{low.i + steps.i, low.j + steps.j};
    };
    const Int divisor = length(other());
    std::vector<Mistake> all{
        {&other_order, cell(core::elements_before(bounds_, other(), index_), length(order_), order_),
         main_mistake},
        {&merely_transposed, Pair{index_[1], index_[0]}, main_mistake},
        {&wrong_length, cell(before_, length(order_), other())},
        {&quotient_misplaced, cell(before_, divisor, order_)},
        {&itself_counted, cell(before_ + 1, divisor, other())}};
    if (low != core::Cell{0, 0}) {
      all.push_back({&lows_not_added, Pair{found_[0] - low.i, found_[1] - low.j}, main_mistake});
      const auto [line, place] = core::along_lines(order_, {index_[0], index_[1]});
      if (const Int before = line * length(order_) + place; before >= 0)
        all.push_back({&lows_ignored, Pair{cell(before, divisor, other()).i - low.i,
                                           cell(before, divisor, other()).j - low.j}});
    }
    return all;
  }

  [[nodiscard]] bool possible(const Answer& option) const override {
    const Pair& cell = option.as<Pair>();
    return cell.i >= bounds_[0].low && cell.i <= bounds_[0].high && cell.j >= bounds_[1].low &&
           cell.j <= bounds_[1].high;
  }

  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    const std::vector<Int> cell{given.as<Pair>().i, given.as<Pair>().j};
    if (!possible(given))
      return tr("{} 不是 {} 的元素。", "{} is not an element of {}.", indexed(cell), declared(bounds_));
    return tr("按{order}，{cell} 前面有 {count} 个元素，而要找的元素前面有 {before} 个。",
              "In {order} order {cell} has {count} elements before it, and the one sought has {before}.",
              arg("order", order_phrase(other())), arg("cell", indexed(cell)),
              arg("count", core::elements_before(bounds_, other(), cell)), arg("before", before_));
  }

  [[nodiscard]] std::vector<Answer> guesses(Int /*part*/) const override {
    return {Pair{index_[0], index_[1]}};
  }
  [[nodiscard]] bool worth_asking() const override {
    return found_ != index_ && length(order_) != length(other());
  }

 private:
  [[nodiscard]] core::Order other() const { return core::opposite(order_); }
  /// Of a row, or in column-major order of a column.
  [[nodiscard]] Int length(core::Order order) const {
    return bounds_[order == core::Order::row ? 1 : 0].extent();
  }

  std::vector<core::Bounds> bounds_;
  core::Order order_;
  std::vector<Int> index_;
  Int before_;
  std::vector<Int> found_;
};

void draw_same_address(Draw& draw) {
  draw.word("order");
  draw_element(draw,
               draw_bounds(draw, 2, draw.by_level<core::Bounds>({4, 8}, {5, 11}, {7, 14}),
                           draw.pinned("index") ? read_indices(draw.params, "index") : std::vector<Int>()));
}

}  // namespace

Kind array_same_address() {
  return {
      .name = "array-same-address",
      .title = {"两种顺序下地址相同的元素", "the element at the same address in the other order"},
      .levels =
          {"易：下界为 0，至多 8 行 8 列；中：下界有 1，更大；难：下界有负数",
           "easy: from 0, up to 8 by 8; medium: larger, one or both from 1; hard: negative lower bounds"},
      .parameters = {bounds_parameter,
                     order_parameter(Role::skill),
                     {"index", {"已知元素的下标，如 3,2", "the given element, such as 3,2"}}},
      .draw = draw_same_address,
      .make = make_exercise<ArraySameAddress>,
  };
}

}  // namespace dsdrill::kinds
