#include "common/lists.hpp"
#include "problems/kinds/arrays/dimensions.hpp"
#include "problems/kinds/arrays/indices.hpp"

namespace dsdrill::kinds {
namespace {

class ArrayAddress : public StoredArray {
 public:
  explicit ArrayAddress(const Params& params)
      : StoredArray(params, read_bounds(params)),
        index_(read_element(params, bounds())),
        before_(core::elements_before(bounds(), order(), index_)) {
    dimensions_.reserve(index_.size());
    for (std::size_t d = 0; d < index_.size(); ++d)
      dimensions_.push_back({index_[d], bounds()[d].low, bounds()[d].extent()});
  }

  void state(Document& statement) const override {
    statement.add(stated().then(
        statement.asking(tr("求 {} 的地址。", "What is the address of {}?", indexed(index_)),
                         tr("{} 的地址是（　）。", "The address of {} is ( ).", indexed(index_)))));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {addressing().after(before_)}; }

  void explain(Document& solution) const override {
    solution.add(lengths_told().then(method()));
    if (index_.size() == 2) solution.add(Text(loc_equation({"i", "j"})));
    solution.say("{} = {}。", "{} = {}.",
                 loc_equation(mapped(index_, [](Int i) { return std::to_string(i); })),
                 addressing().worked(before_));
  }

  [[nodiscard]] std::vector<Text> hints() const override { return {method(), lengths_told()}; }

  [[nodiscard]] std::optional<Terms> terms(TermSlips slips, const Letters& letters) const override {
    return dimension_terms(slips, dimensions_, order(), addressing().start(letters), grain());
  }
  [[nodiscard]] Region::Shared region() const override { return addressing().region(); }
  [[nodiscard]] core::Bounds offsets() const override {
    return {0, (core::element_count(bounds()) - 1) * grain()};
  }

  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    const std::optional<Int> offset = offset_of(given);
    if (!offset) return {};
    return addressing().what_is_at(*offset, core::element_count(bounds()), [&](Int slot) {
      return Text(indexed(core::index_after(bounds(), order(), slot)));
    });
  }

  [[nodiscard]] Int work() const override { return std::ssize(index_); }

 private:
  [[nodiscard]] Text method() const {
    Text rule("LOC(元素) = LOC(首元素) + 它前面的元素个数 × 元素大小。",
              "LOC(element) = LOC(first element) + elements before it × size.");
    if (index_.size() <= 2) return rule;
    return rule.then(
        {"某一维的下标每加 1，跨过的元素数是比它变化更快的各维长度之积。",
         "One step of an index passes over the product of the lengths of all faster dimensions."});
  }

  std::vector<Int> index_;
  Int before_;
  std::vector<Dimension> dimensions_;
};

void draw_address(Draw& draw) {
  draw.word("order");
  const std::vector<Int> index =
      draw.pinned("index") ? read_indices(draw.params, "index") : std::vector<Int>();
  const std::vector<Int> lows = draw.pinned("start") ? indices_in_start(draw.params) : std::vector<Int>();
  const Int given = std::max<Int>(std::ssize(index), std::ssize(lows));
  const Int dimensions = given > 0 ? given : draw.within({2, 2}, {2, 2}, {3, 4});
  draw_element(draw, draw_bounds(draw, dimensions, draw.by_level<core::Bounds>({5, 10}, {6, 20}, {3, 6}),
                                 index, lows));
  draw_addressing(draw);
}

}  // namespace

Kind array_address() {
  return {
      .name = "array-address",
      .title = {"数组元素的地址", "the address of an array element"},
      .levels = {"易：二维，下界为 0；中：二维，更大，下界有 1；难：三或四维，下界有负数",
                 "easy: two dimensions from 0; medium: two larger ones, one or both from 1; "
                 "hard: three or four, with negative lower bounds"},
      .parameters = {bounds_parameter, order_parameter(Role::skill), start_parameter, size_parameter,
                     index_parameter},
      .draw = draw_address,
      .make = make_exercise<ArrayAddress>,
  };
}

}  // namespace dsdrill::kinds
