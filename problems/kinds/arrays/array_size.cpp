#include "common/lists.hpp"
#include "problems/answers/shapes/number.hpp"
#include "problems/kinds/arrays/dimensions.hpp"
#include "problems/kinds/arrays/indices.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method crossing_twice{
    "shared-element-twice",
    {"把行与列交叉处的元素算了两次", "counted the element where the row and column cross twice"},
    {"一行和一列共有一个元素，要减去 1。", "A row and a column share one element, so take 1 away."}};

class ArraySize : public CountedExercise {
 public:
  explicit ArraySize(const Params& params)
      : of_(params.text("of")),
        bounds_(of_ == "all" ? read_bounds(params) : read_two_bounds(params)),
        size_(params.number("size")) {}

  void state(Document& statement) const override {
    Phrase part{"整个数组", "the whole array"};
    if (of_ == "row") part = {"它的一行", "one of its rows"};
    if (of_ == "column") part = {"它的一列", "one of its columns"};
    if (crossing())
      part = {"它的最后一行和第一列的元素合起来", "its last row together with its first column"};
    statement.add(
        tr("数组 {array}（各维给出下标的下界和上界{rows}）的每个元素占 {size} 字节。",
           "Each element of the array {array} (each range gives the first and last index{rows}) takes {bytes}.",
           arg("array", declared(bounds_)),
           arg("rows", of_ == "all" ? Phrase{} : Phrase{"，第一个下标是行", "; the row comes first"}),
           arg("size", size_), arg("bytes", counted(size_, "byte")))
            .then(statement.asking(tr("{}共占多少字节？", "How many bytes does {} take?", part),
                                   tr("{}共占（　）字节。", "In all, {} takes ( ) bytes.", part))));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {Number{elements({}) * size_}}; }

  void explain(Document& solution) const override {
    std::vector<std::string> lengths;
    for (const core::Bounds& one : bounds_)
      lengths.push_back(
          fmt::format("{}{} + 1 = {}", one.high, one.low == 0 ? " - 0" : added(-one.low), one.extent()));
    solution.say("各维的长度是上界 - 下界 + 1：{}。", "Each length is upper - lower + 1: {}.",
                 Text(join(lengths, "，"), join(lengths, ", ")));
    const std::vector<Int> extents = mapped(bounds_, &core::Bounds::extent);
    if (crossing()) {
      solution.say("一行有 {0} 个元素，一列有 {1} 个，交叉处的一个只算一次：{0} + {1} - 1 = {2} 个。",
                   "A row has {0} elements and a column {1}, and they share one: {0} + {1} - 1 = {2}.",
                   extents[1], extents[0], elements({}));
    } else if (of_ == "row") {
      solution.say("一行的元素个数等于列数，即 {}。", "A row has an element for each column: {}.",
                   extents[1]);
    } else if (of_ == "column") {
      solution.say("一列的元素个数等于行数，即 {}。", "A column has an element for each row: {}.",
                   extents[0]);
    } else if (extents.size() > 1) {
      solution.say("共有 {} = {} 个元素。", "There are {} = {} elements.", join(extents, " × "),
                   elements({}));
    }
    solution.say("共占 {} × {} = {} 字节。", "They take {} × {} = {} bytes.", elements({}), size_,
                 elements({}) * size_);
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    std::vector<Text> steps{{"字节数 = 元素个数 × 元素大小；一维的长度 = 上界 - 下界 + 1。",
                             "Bytes = elements × size, and a dimension's length is upper - lower + 1."}};
    if (of_ != "all") steps.emplace_back(wrong_length.remedy);
    if (crossing())
      steps.emplace_back("一行和一列有没有公共的元素？", "Do a row and a column have an element in common?");
    return steps;
  }

  [[nodiscard]] std::vector<TermSlip> term_slips() const override {
    using S = TermSlip;
    std::vector<TermSlip> slips;
    if (crossing()) slips.push_back({&crossing_twice, S::lines, S::main});
    if (of_ == "row" || of_ == "column") slips.push_back({&wrong_length, S::order, S::main});
    if (size_ > 1) slips.push_back({&size_forgotten, S::size, S::main});
    add_extent_slips(slips, bounds_, S::main);
    return slips;
  }
  [[nodiscard]] std::optional<Terms> terms(TermSlips slips, const Letters& /*letters*/) const override {
    return Terms::after(slips, elements(slips), 0, 0, size_);
  }
  [[nodiscard]] TermNames term_names() const override { return {{"元素个数", "the number of elements"}}; }
  [[nodiscard]] core::Bounds offsets() const override { return {size_, largest_address}; }

  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    const std::optional<Int> bytes = offset_of(given);
    if (!bytes || *bytes <= 0 || size_ == 1) return {};
    if (*bytes % size_ != 0)
      return tr("{} 不是元素大小 {} 的倍数。", "{} is not a multiple of the element's size, {}.", *bytes,
                size_);
    return tr("{} 字节是 {} 个元素，而这里有 {} 个。",
              "{} bytes would be {} elements, and here there are {}.", *bytes, *bytes / size_, elements({}));
  }

  [[nodiscard]] Int work() const override { return std::ssize(bounds_); }
  [[nodiscard]] Int grain() const override { return size_; }

 private:
  [[nodiscard]] bool crossing() const { return of_ == "row-and-column"; }

  [[nodiscard]] Int elements(TermSlips slips) const {
    const auto extent = [&](std::size_t d) {
      return extent_after(slips, bounds_[d].low, bounds_[d].extent()).constant();
    };
    if (crossing()) return extent(0) + extent(1) - (slips.has(crossing_twice) ? 0 : 1);
    if (of_ != "all") return extent((of_ == "row") != slips.has(wrong_length) ? 1 : 0);
    // An upper bound taken for a length can make it far larger than the array.
    Int product = 1;
    for (std::size_t d = 0; d < bounds_.size(); ++d)
      product = std::min(largest_address / largest_index, product * extent(d));
    return product;
  }

  std::string of_;
  std::vector<core::Bounds> bounds_;
  Int size_;
};

void draw_array_size(Draw& draw) {
  const bool flat = !draw.pinned("bounds") || read_bounds(draw.params).size() == 2;
  const std::string_view parts = draw.by_level("all", "all row column", "all row-and-column");
  const bool whole = draw.word("of", flat ? parts : "all") == "all";
  draw_bounds(draw, whole && draw.hard() ? 3 : 2, draw.by_level<core::Bounds>({4, 10}, {6, 20}, {4, 12}));
  draw.number("size", draw.random.pick({2, 3, 4, 6, 8}));
}

}  // namespace

Kind array_size() {
  return {
      .name = "array-size",
      .title = {"数组所占的字节数", "the size of an array"},
      .levels = {"易：整个二维数组，下界为 0；中：也可能问一行或一列；难：下界有负数，三维，或问一行加一列",
                 "easy: a whole two-dimensional array from 0; medium: a row or a column too; "
                 "hard: negative lower bounds, in three dimensions or for a row with a column"},
      .parameters = {bounds_parameter,
                     size_parameter,
                     {.name = "of",
                      .about = {"问整个数组、一行、一列，还是一行加一列",
                                "the whole array, a row, a column, or a row with a column"},
                      .role = Role::convention,
                      .words = "all row column row-and-column",
                      .fallback = "all"}},
      .draw = draw_array_size,
      .make = make_exercise<ArraySize>,
  };
}

}  // namespace dsdrill::kinds
