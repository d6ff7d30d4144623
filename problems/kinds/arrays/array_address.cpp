#include <algorithm>

#include "common/lists.hpp"
#include "problems/answers/shapes/number.hpp"
#include "problems/kinds/arrays/indices.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method start_forgotten{
    "start-forgotten",
    {"没有加上首地址", "left out the start address"},
    {"算出的是偏移量，还要加上首地址。", "That is the offset; add the first element's address."}};
constexpr Method lows_ignored{
    "lower-bounds-ignored",
    {"没有减去下界", "ignored the lower bounds"},
    {"每个下标都要先减去本维的下界。", "Take each dimension's lower bound from its index first."}};
constexpr Method lows_swapped{
    "lower-bounds-swapped",
    {"把两维的下界用反了", "swapped the two lower bounds"},
    {"每个下标减去的是它自己那一维的下界。", "Each index goes with its own dimension's lower bound."}};
constexpr Method extent_short{"extent-one-short",
                              {"把每维的长度少算了 1", "made each dimension one too short"},
                              {"长度 = 上界 - 下界 + 1。", "A dimension's length is upper - lower + 1."}};
constexpr Method itself_counted{"element-itself-counted",
                                {"把该元素自己也算进去了", "counted the element itself"},
                                {"只数排在它前面的元素。", "Count only the elements before it."}};

class ArrayAddress : public Exercise {
 public:
  explicit ArrayAddress(const Params& params)
      : bounds_(read_bounds(params)),
        order_(order_named(params.text("order"))),
        start_(params.number("start")),
        size_(params.number("size")),
        index_(read_indices(params, "index")) {
    bool inside = index_.size() == bounds_.size();
    for (std::size_t d = 0; inside && d < index_.size(); ++d)
      inside = bounds_[d].low <= index_[d] && index_[d] <= bounds_[d].high;
    if (!inside)
      throw ParameterError(
          "index", tr("{} 不是 {} 的元素。请修改 index 或 bounds。",
                      "{} is not an element of {}. Change index or bounds.", indexed(index_), declaration()));
    before_ = core::elements_before(bounds_, order_, index_);
  }

  void state(Document& statement) const override {
    statement.say(
        "数组 {0}（各维给出下标的下界和上界）按{1}存放（{2}变化最快），每个元素占 {3} 字节，"
        "按字节编址，首元素 {4} 的地址是 {5}。求 {6} 的地址。",
        "The array {0} (each range gives the first and last index) is stored in {1} order, "
        "the {2} running fastest. An element takes {7}, addresses count bytes, and the first element, "
        "{4}, is at {5}. What is the address of {6}?",
        declaration(), order_phrase(order_),
        order_ == core::Order::row ? Phrase{"最后一个下标", "last index"}
                                   : Phrase{"第一个下标", "first index"},
        size_, indexed(lows()), start_, indexed(index_), counted(size_, "byte"));
  }

  [[nodiscard]] std::vector<Answer> answers() const override {
    return {Number{core::address(bounds_, order_, index_, start_, size_)}};
  }

  void explain(Document& solution) const override {
    const std::vector<Int> strides = core::strides(bounds_, order_);
    std::vector<Int> steps;
    std::vector<std::string> terms;
    for (std::size_t d = 0; d < bounds_.size(); ++d) {
      steps.push_back(index_[d] - bounds_[d].low);
      terms.push_back(fmt::format("{} × {}", steps[d], strides[d]));
    }
    solution.add(hints()[0]);
    solution.add(Grid(Grid::Heads::left)
                     .row({"维", "dimension"}, counting(1, std::ssize(bounds_)))
                     .row({"长度", "length"}, extents())
                     .row({"下标 - 下界", "index - lower bound"}, steps)
                     .row({"每步跨过的元素", "elements in a step"}, strides));
    solution.say("{} 前面有 {} = {} 个元素。", "Elements before {}: {} = {}.", indexed(index_),
                 join(terms, " + "), before_);
    solution.say("地址 = {} + {} × {} = {}。", "Address = {} + {} × {} = {}.", start_, before_, size_,
                 at(before_).value.top());
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {{"地址 = 首地址 + 前面的元素个数 × 元素大小。"
             "某一维的下标每加 1，跨过的元素数是比它变化更快的各维长度之积。",
             "Address = start + elements before × size. "
             "One step of an index passes over the product of the lengths of all faster dimensions."},
            tr("各维的长度是 {}。", "The lengths of the dimensions are {}.", join(extents(), ", "))};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    const std::vector<Int> strides = core::strides(bounds_, order_);
    const std::vector<Int> low = lows();
    const auto offset = [&](const std::vector<Int>& from, const std::vector<Int>& by) {
      Int sum = 0;
      for (std::size_t d = 0; d < from.size(); ++d) sum += (index_[d] - from[d]) * by[d];
      return at(sum);
    };
    std::vector<core::Bounds> shorter = bounds_;
    for (core::Bounds& bounds : shorter) --bounds.high;
    const bool from_zero = std::ranges::all_of(low, [](Int bound) { return bound == 0; });
    std::vector<Mistake> all{
        {&other_order, at(core::elements_before(bounds_, core::opposite(order_), index_)),
         bounds_.size() > 1},
        {&start_forgotten, Number{before_ * size_}, start_ > 0},
        {&size_forgotten, Number{start_ + before_}, size_ > 1},
        {from_zero ? &counted_from_1 : &lows_ignored,
         offset(std::vector<Int>(low.size(), from_zero ? 1 : 0), strides), main_mistake},
        {&extent_short, offset(low, core::strides(shorter, order_))},
        {&itself_counted, at(before_ + 1)}};
    if (low.size() == 2) {
      all.push_back({&lows_swapped, offset({low[1], low[0]}, strides)});
      all.push_back({&one_line_too_many, at(before_ + std::ranges::max(strides))});
    }
    return all;
  }

  [[nodiscard]] Int grain() const override { return size_; }

 private:
  [[nodiscard]] Number at(Int elements) const { return {start_ + elements * size_}; }

  [[nodiscard]] std::vector<Int> lows() const { return mapped(bounds_, &core::Bounds::low); }
  [[nodiscard]] std::vector<Int> extents() const { return mapped(bounds_, &core::Bounds::extent); }

  [[nodiscard]] std::string declaration() const {
    std::string text = "A";
    for (const auto& [low, high] : bounds_) text += fmt::format("[{}..{}]", low, high);
    return text;
  }

  std::vector<core::Bounds> bounds_;
  core::Order order_;
  Int start_;
  Int size_;
  std::vector<Int> index_;
  Int before_ = 0;
};

void draw_address(Draw& draw) {
  draw.word("order");
  std::vector<Int> index = draw.pinned("index") ? read_indices(draw.params, "index") : std::vector<Int>();
  const Int dimensions = index.empty() ? draw.within({2, 2}, {2, 2}, {3, 4}) : std::ssize(index);
  std::vector<std::string> ranges;
  for (Int d = 0; d < dimensions; ++d) {
    Int low = draw.within({0, 0}, {0, 1}, {-4, 3});
    Int high = low + draw.within({4, 9}, {5, 19}, {2, 5});
    if (!index.empty()) {
      low = std::min(low, index[d]);
      high = std::max(high, index[d]);
    }
    ranges.push_back(fmt::format("{}..{}", low, high));
  }
  draw.text("bounds", join(ranges, ","));
  index.clear();
  for (const auto& [low, high] : read_bounds(draw.params))
    index.push_back(draw.random.between(std::min(low + 1, high), high));
  draw.text("index", join(index, ","));
  draw.number("start", 100 * draw.random.between(1, 20));
  draw.number("size", draw.random.pick({2, 2, 3, 4, 4, 6, 8}));
}

}  // namespace

Kind array_address() {
  return {
      .name = "array-address",
      .title = {"数组元素的地址", "the address of an array element"},
      .levels = {"易：二维，下界为 0；中：二维，下界为 0 或 1，更大；难：三或四维，下界可为负",
                 "easy: two dimensions from 0; medium: two larger ones from 0 or 1; "
                 "hard: three or four, with negative lower bounds"},
      .parameters = {{"bounds",
                      {"各维的下标范围，如 0..5,-2..7", "each dimension's indices, such as 0..5,-2..7"}},
                     order_parameter(Role::skill),
                     number_parameter("start", {"首元素的地址", "the first element's address"}, 0,
                                      largest_address),
                     size_parameter,
                     {"index", {"所求元素的下标，如 5,7", "the element asked for, such as 5,7"}}},
      .draw = draw_address,
      .make = make_exercise<ArrayAddress>,
  };
}

}  // namespace dsdrill::kinds
