#include "problems/kinds/counting/addressing.hpp"
#include "problems/kinds/packed/packed_cell.hpp"

namespace dsdrill::kinds {
namespace {

class PackedAddress : public PackedCell {
 public:
  explicit PackedAddress(const Params& params)
      : PackedCell(params, 0), addressing_(params, {packing().base, packing().base}) {}

  void state(Document& statement) const override {
    const std::string name = packing().name(cell());
    statement.add(
        packing_stated(layout().shape(), packing().width, std::to_string(layout().n()), layout().order(),
                       packing().base, std::nullopt)
            .then(addressing_.stated(packing().name({0, 0})))
            .then(statement.asking(tr("求存放 {} 的值的地址。", "At what address is the value of {}?", name),
                                   tr("存放 {} 的值的地址是（　）。", "The value of {} is at ( ).", name))));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {addressing_.after(slot())}; }

  void explain(Document& solution) const override {
    explain_count(solution);
    const Int base = packing().base;
    Terms right = written_terms().value();
    right.start = Amount::named(loc({base, base}));
    solution.say("{} = {} = {}。", "{} = {} = {}.", loc({cell().i + base, cell().j + base}),
                 right.worked(true), addressing_.worked(slot()));
    packing().picture(solution, cell(),
                      {"把存储区看作下标从 0 开始的数组 B，下标就是前面的元素个数：",
                       "Seen as an array B from 0, an element's index is the count of those before it:"});
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    std::vector<Text> steps = PackedCell::hints();
    steps.emplace_back("LOC(i,j) = LOC(首元素) + 它前面的元素个数 × 元素大小。",
                       "LOC(i,j) = LOC(first element) + elements before it × size.");
    return steps;
  }

  [[nodiscard]] std::vector<TermSlip> term_slips() const override {
    std::vector<TermSlip> slips = counting_slips();
    addressing_.add_slips(slips);
    return slips;
  }
  [[nodiscard]] std::optional<Terms> terms(TermSlips slips, const Letters& letters) const override {
    return counting_terms(slips, addressing_.start(letters), grain());
  }
  [[nodiscard]] TermNames term_names() const override {
    return named(TermNames::of_address(layout().order()));
  }
  [[nodiscard]] Region::Shared region() const override { return addressing_.region(); }
  [[nodiscard]] core::Bounds offsets() const override { return {0, furthest_slot() * grain()}; }
  [[nodiscard]] Int grain() const override { return addressing_.size(); }

  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    const std::optional<Int> offset = offset_of(given);
    if (!offset) return {};
    return addressing_.what_is_at(*offset, layout().size(), [&](Int slot) { return held_in(slot); });
  }

 private:
  Addressing addressing_;
};

void draw_packed_address(Draw& draw) {
  const std::vector<Int> first = draw.pinned("start") ? indices_in_start(draw.params) : std::vector<Int>();
  if (!first.empty()) draw.number("base", first[0] == 0 ? 0 : 1);
  draw_cell(draw);
  draw_addressing(draw);
}

}  // namespace

Kind packed_address() {
  return {
      .name = "packed-address",
      .title = {"压缩存储中的地址", "a cell's address in a packed matrix"},
      .levels = cell_levels,
      .parameters = {shape_parameter(), stored_parameter(), width_parameter, order_parameter(Role::skill),
                     n_parameter, base_parameter(Role::skill), i_parameter, j_parameter,
                     cell_region_parameter, start_parameter, size_parameter},
      .draw = draw_packed_address,
      .make = make_exercise<PackedAddress>,
  };
}

}  // namespace dsdrill::kinds
