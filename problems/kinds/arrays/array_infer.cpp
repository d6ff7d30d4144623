#include <algorithm>

#include "problems/answers/shapes/number.hpp"
#include "problems/kinds/arrays/indices.hpp"
#include "problems/kinds/counting/addressing.hpp"
#include "problems/kinds/counting/counted.hpp"

namespace dsdrill::kinds {
namespace {

using core::along_lines;
using core::Cell;

constexpr Method place_ignored{
    "place-in-line-ignored",
    {"求行（列）长时没有扣除行（列）内的位移",
     "found the length of a row or column without removing the move along it"},
    {"两个元素的距离 = 整行（列）数 × 长度 + 行（列）内的位移。",
     "The distance between two elements is whole lines times their length, plus the move along the line."}};
constexpr Method from_other_element{
    "other-known-address",
    {"从一个已知元素数起，却加在了另一个的地址上",
     "counted from one known element and added to the other's address"},
    {"从哪个元素数起，就加在哪个元素的地址上。", "Add to the address of the element that you count from."}};

Cell read_cell(const Params& params, std::string_view name) {
  const std::vector<Int> indices = read_indices(params, name);
  if (indices.size() != 2)
    throw ParameterError(
        name, tr("{} 应是两个下标，如 \"3,3\"。", "{} must be two indices, such as \"3,3\".", name));
  return {indices[0], indices[1]};
}

class ArrayInfer : public CountedExercise {
 public:
  explicit ArrayInfer(const Params& params)
      : order_(order_named(params.text("order"))),
        size_(params.number("size")),
        first_{read_cell(params, "first"), params.number("first-address")},
        second_{read_cell(params, "second"), params.number("second-address")},
        asked_(read_cell(params, "index")),
        length_(core::infer_line_length(order_, size_, first_, second_).value_or(0)) {
    const auto [least, most] =
        std::minmax({along_lines(order_, first_.cell).j, along_lines(order_, second_.cell).j,
                     along_lines(order_, asked_).j});
    if (length_ <= most - least || length_ > 10 * largest_index || at(length_, asked_).value < 0) {
      throw ParameterError("second-address",
                           tr("没有一个{0}长能同时符合这两个地址并容纳这三个元素。"
                              "两个已知元素须在不同的{0}，请检查地址和 size。",
                              "No {0} length fits both addresses and holds all three elements. "
                              "The two known ones must be in different {0}s; check the addresses and size.",
                              line_phrase(order_)));
    }
  }

  void state(Document& statement) const override {
    statement.add(
        tr("二维数组 A（A[行][列]）按{order}存放，每个元素占 {size} 字节，按字节编址。"
           "已知 {first} 的地址是 {first_at}，{second} 的地址是 {second_at}。",
           "The two-dimensional array A[row][column] is stored in {order} order. An element takes {bytes}, "
           "and addresses count bytes. {first} is at {first_at} and {second} is at {second_at}.",
           arg("order", order_phrase(order_)), arg("size", size_), arg("bytes", counted(size_, "byte")),
           arg("first", name(first_.cell)), arg("first_at", first_.address),
           arg("second", name(second_.cell)), arg("second_at", second_.address))
            .then(statement.asking(tr("求 {} 的地址。", "What is the address of {}?", name(asked_)),
                                   tr("{} 的地址是（　）。", "The address of {} is ( ).", name(asked_)))));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {at(length_, asked_)}; }

  void explain(Document& solution) const override {
    solution.add(hints()[1].then(tr("解得 L = {}。", "So L = {}.", length_)));
    solution.say("{} = {} = {}。", "{} = {} = {}.", loc_equation(asked_, std::to_string(length_)),
                 written_terms().value().worked(true), at(length_, asked_).value.top());
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {tr("先由两个已知地址求出每{0}有多少个元素。",
               "First use the two known addresses to find how many elements a {0} has.", line_phrase(order_)),
            tr("设每{line}有 L 个元素，则 {equation}，即 {second} = {first} + {distance}。",
               "If a {line} has L elements, then {equation}, that is {second} = {first} + {distance}.",
               arg("line", line_phrase(order_)), arg("equation", loc_equation(second_.cell, "L")),
               arg("second", second_.address), arg("first", first_.address),
               arg("distance", distance_to(second_.cell, "L")))};
  }

  [[nodiscard]] std::vector<TermSlip> term_slips() const override {
    using S = TermSlip;
    std::vector<TermSlip> slips{
        {&whole_lines_only, S::place, S::main},   {&place_ignored, S::length, S::usual},
        {&one_line_too_many, S::lines, S::usual}, {&other_order, S::order | S::length, S::usual},
        {&one_line_too_few, S::lines, S::rare},   {&from_other_element, S::start, S::rare}};
    add_address_slips(slips, false, size_);
    slips.push_back({&start_forgotten, S::start, S::rare});
    return slips;
  }

  [[nodiscard]] std::optional<Terms> terms(TermSlips slips, const Letters& /*letters*/) const override {
    std::optional<Int> length = length_;
    Cell move = move_to(asked_);
    if (slips.has(other_order)) {
      length = core::infer_line_length(core::opposite(order_), size_, first_, second_);
      move = move.mirrored();
    }
    if (slips.has(place_ignored))
      length = (second_.address - first_.address) / size_ / move_to(second_.cell).i;
    if (!length) return std::nullopt;
    if (slips.has(one_line_too_many)) ++move.i;
    if (slips.has(one_line_too_few)) --move.i;
    return Terms::after(slips, Amount(move.i) * *length, move.j,
                        slips.has(from_other_element) ? second_.address : first_.address, size_);
  }

  [[nodiscard]] TermNames term_names() const override {
    return {tr("整{0}部分的元素数", "the count in whole {0}s", line_phrase(order_)),
            tr("{0}内的位移", "the move along the {0}", line_phrase(order_)),
            {"起算的地址", "the address to count from"},
            true};
  }

  /// It must lie on the right side of both known addresses.
  [[nodiscard]] core::Bounds offsets() const override {
    const Int right = at(length_, asked_).value.top() - first_.address;
    core::Bounds range{-first_.address, 2 * largest_address};
    for (const Int known : {Int{0}, second_.address - first_.address}) {
      if (known < right) range.low = std::max(range.low, known + 1);
      if (known > right) range.high = std::min(range.high, known - 1);
    }
    return range;
  }

  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    const std::optional<Int> offset = offset_of(given);
    if (!offset) return {};
    const Int excess = *offset + first_.address - at(length_, asked_).value.top();
    if (excess % size_ != 0)
      return tr("没有元素从这个地址开始：它与 {} 之差不是 {} 的倍数。",
                "No element starts there: its distance from {} is not a multiple of {}.", first_.address,
                size_);
    return tr("每{line}有 {length} 个元素；你的地址在 {asked} {side} {count} 个元素处。",
              "A {line} has {length} elements, and your address is {elements} {side} {asked}.",
              arg("line", line_phrase(order_)), arg("length", length_), arg("asked", name(asked_)),
              arg("side", excess > 0 ? Phrase{"之后", "after"} : Phrase{"之前", "before"}),
              arg("count", std::abs(excess) / size_),
              arg("elements", counted(std::abs(excess) / size_, "element")));
  }

  [[nodiscard]] bool worth_asking() const override {
    // On the line through the two known elements, a proportion would do without the length.
    const Cell known = move_to(second_.cell);
    return known.j != 0 && known.i * move_to(asked_).j != known.j * move_to(asked_).i;
  }
  [[nodiscard]] Int grain() const override { return size_; }

 private:
  static std::string name(Cell cell) { return indexed({cell.i, cell.j}); }
  [[nodiscard]] Number at(Int length, Cell cell) const {
    return {core::address_from(order_, size_, length, first_, cell)};
  }
  [[nodiscard]] Cell move_to(Cell cell) const {
    return along_lines(order_, {cell.i - first_.cell.i, cell.j - first_.cell.j});
  }
  /// "(3 × L - 2) × 4"
  [[nodiscard]] std::string distance_to(Cell cell, const std::string& length) const {
    const Cell move = move_to(cell);
    const std::string elements = fmt::format("({} × {}{})", move.i, length, added(move.j));
    return size_ == 1 ? elements : fmt::format("{} × {}", elements, size_);
  }
  [[nodiscard]] std::string loc_equation(Cell cell, const std::string& length) const {
    return fmt::format("{} = {} + {}", loc({cell.i, cell.j}), loc({first_.cell.i, first_.cell.j}),
                       distance_to(cell, length));
  }

  core::Order order_;
  Int size_;
  core::Located first_;
  core::Located second_;
  Cell asked_;
  Int length_;
};

void draw_infer(Draw& draw) {
  const core::Order order = order_named(draw.word("order"));
  const Int size = draw.number("size", draw.by_level<Int>(1, 2, 4));
  const auto cell = [&](std::string_view name, Cell from, core::Bounds lines, core::Bounds places) {
    const Cell move = along_lines(
        order, {draw.random.between(lines.low, lines.high), draw.random.between(places.low, places.high)});
    draw.text(name, fmt::format("{},{}", from.i + move.i, from.j + move.j));
    return read_cell(draw.params, name);
  };
  const Cell first = cell("first", {0, 0}, draw.hard() ? core::Bounds{1, 4} : core::Bounds{},
                          draw.hard() ? core::Bounds{3, 6} : core::Bounds{});
  const Cell second = cell("second", first, {draw.easy() ? 1 : 2, draw.by_level(2, 4, 6)},
                           draw.hard() ? core::Bounds{-3, -1} : core::Bounds{1, 5});
  const Cell asked = cell("index", second, {1, 4}, draw.hard() ? core::Bounds{4, 7} : core::Bounds{0, 4});

  const Int widest =
      std::max({along_lines(order, first).j, along_lines(order, second).j, along_lines(order, asked).j});
  const Int length = widest + draw.within({1, 6}, {3, 32}, {5, 40});
  const Int distance = core::address_from(order, size, length, {first, 0}, second);
  const Int start = draw.pinned("second-address")
                        ? draw.params.number("second-address") - distance
                        : draw.by_level(100, 100, 1000) + 20 * draw.random.between(0, 40);
  draw.number("second-address", draw.number("first-address", std::max<Int>(0, start)) + distance);
}

}  // namespace

Kind array_infer() {
  return {
      .name = "array-infer",
      .title = {"由两个地址推第三个", "a third address from two"},
      .levels = {"易：元素占 1 字节，行短；中：2 字节，行较长；难：4 字节，已知元素不是首元素",
                 "easy: one-byte elements and short rows; medium: 2 bytes and longer rows; "
                 "hard: 4 bytes, and neither known element is the first"},
      .parameters = {order_parameter(Role::skill),
                     size_parameter,
                     {"first", {"第一个已知元素，如 0,0", "the first known element, such as 0,0"}},
                     number_parameter("first-address", {"它的地址", "its address"}, 0, largest_address),
                     {"second", {"第二个已知元素", "the second known element"}},
                     number_parameter("second-address", {"它的地址", "its address"}, 0, largest_address),
                     {"index", {"所求的元素", "the element asked for"}}},
      .draw = draw_infer,
      .make = make_exercise<ArrayInfer>,
  };
}

}  // namespace dsdrill::kinds
