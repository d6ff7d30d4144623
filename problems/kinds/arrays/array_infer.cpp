#include <algorithm>

#include "problems/answers/shapes/number.hpp"
#include "problems/kinds/arrays/indices.hpp"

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
constexpr Method whole_lines_only{"whole-lines-only",
                                  {"最后只加了整行（列）", "added only the whole rows or columns"},
                                  {"还要加上行（列）内的位移。", "The move along the last one counts too."}};

Cell read_cell(const Params& params, std::string_view name) {
  const std::vector<Int> indices = read_indices(params, name);
  if (indices.size() != 2)
    throw ParameterError(
        name, tr("{} 应是两个下标，如 \"3,3\"。", "{} must be two indices, such as \"3,3\".", name));
  return {indices[0], indices[1]};
}

class ArrayInfer : public Exercise {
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
    statement.say(
        "二维数组 A（A[行][列]）按{0}存放，每个元素占 {1} 字节，按字节编址。"
        "已知 {2} 的地址是 {3}，{4} 的地址是 {5}。求 {6} 的地址。",
        "The two-dimensional array A[row][column] is stored in {0} order. An element takes {7}, "
        "and addresses count bytes. {2} is at {3} and {4} is at {5}. What is the address of {6}?",
        order_phrase(order_), size_, name(first_.cell), first_.address, name(second_.cell), second_.address,
        name(asked_), counted(size_, "byte"));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {at(length_, asked_)}; }

  void explain(Document& solution) const override {
    solution.add(hints()[1].then(tr("解得 L = {}。", "So L = {}.", length_)));
    const Cell move = move_to(asked_);
    const Int elements = move.i * length_ + move.j;
    solution.say("从 {} 到 {} 相距 {} × {} + {} = {} 个元素。",
                 "From {} to {} is {} × {} + {} = {} elements.", name(first_.cell), name(asked_), move.i,
                 length_, operand(move.j), elements);
    solution.say("地址 = {} + {} × {} = {}。", "Address = {} + {} × {} = {}.", first_.address,
                 operand(elements), size_, at(length_, asked_).value.top());
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    const Cell move = move_to(second_.cell);
    return {tr("先由两个已知地址求出每{0}有多少个元素。",
               "First use the two known addresses to find how many elements a {0} has.", line_phrase(order_)),
            tr("设每{}有 L 个元素，则 ({} × L + {}) × {} = {} - {}。",
               "If a {} has L elements, then ({} × L + {}) × {} = {} - {}.", line_phrase(order_), move.i,
               operand(move.j), size_, second_.address, first_.address)};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    const Int right = at(length_, asked_).value.top();
    std::vector<Mistake> all{{&one_line_too_many, Number{right + length_ * size_}},
                             {&whole_lines_only, Number{right - move_to(asked_).j * size_}}};
    if (const auto length = core::infer_line_length(core::opposite(order_), size_, first_, second_)) {
      all.push_back({&other_order,
                     Number{core::address_from(core::opposite(order_), size_, *length, first_, asked_)},
                     main_mistake});
    }
    all.push_back(
        {&place_ignored, at((second_.address - first_.address) / size_ / move_to(second_.cell).i, asked_)});
    all.push_back(
        {&size_forgotten, Number{core::address_from(order_, 1, length_, first_, asked_)}, size_ > 1});
    return all;
  }

  [[nodiscard]] bool worth_asking() const override {
    return asked_ != first_.cell && asked_ != second_.cell && move_to(second_.cell).j != 0;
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

  core::Order order_;
  Int size_;
  core::Located first_;
  core::Located second_;
  Cell asked_;
  Int length_;
};

void draw_infer(Draw& draw) {
  const core::Order order = order_named(draw.word("order"));
  const Int size = draw.number("size", draw.by_level<Int>(1, draw.random.between(1, 2), 4));
  const auto cell = [&](std::string_view name, Cell from, core::Bounds lines, core::Bounds places) {
    const Cell move = along_lines(
        order, {draw.random.between(lines.low, lines.high), draw.random.between(places.low, places.high)});
    draw.text(name, fmt::format("{},{}", from.i + move.i, from.j + move.j));
    return read_cell(draw.params, name);
  };
  const Cell first = cell("first", {0, 0}, draw.hard() ? core::Bounds{1, 4} : core::Bounds{},
                          draw.hard() ? core::Bounds{3, 6} : core::Bounds{});
  const Cell second =
      cell("second", first, {draw.easy() ? 1 : 2, draw.by_level(2, 4, 6)}, {draw.hard() ? -3 : 1, 5});
  const Cell asked = cell("index", second, {1, 4}, {0, 4});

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
      .levels = {"易：元素占 1 字节，行短；中：1–2 字节，行较长；难：4 字节，已知元素不是首元素",
                 "easy: one-byte elements and short rows; medium: 1-2 bytes and longer rows; "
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
