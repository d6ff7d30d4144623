#include "common/lists.hpp"
#include "problems/answers/shapes/number.hpp"
#include "problems/kinds/packed/packed_cell.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method unpacked_rank{
    not_packed.id,
    {"数的是它在未压缩的矩阵中排第几个", "given its rank in the matrix before packing"},
    not_packed.remedy};

class PackedIndex : public PackedCell {
 public:
  explicit PackedIndex(const Params& params) : PackedCell(params, params.number("array-base")) {}

  void state(Document& statement) const override {
    const std::string name = packing().name(cell());
    statement.add(packing().stated().then(statement.asking(
        tr("{} 的值存放在 B[k] 中，求 k。", "The value of {} is in B[k]. Find k.", name),
        tr("{} 的值在 B 中的下标是（　）。", "The index in B of the value of {} is ( ).", name))));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {Number{slot() + first()}}; }

  void explain(Document& solution) const override {
    explain_count(solution);
    const std::string working = written_terms().value().worked(false);
    const std::string k = std::to_string(slot() + first());
    solution.say("B 的下标从 {} 开始，所以 k = {}。", "B counts from {}, so k = {}.", first(),
                 working == k ? k : working + " = " + k);
    packing().picture(solution, cell(), slots_caption);
  }

  [[nodiscard]] std::vector<TermSlip> term_slips() const override {
    std::vector<TermSlip> slips;
    add_index_slips(slips, is_constant() ? std::nullopt : std::optional(packing().base), first());
    append(slips, counting_slips());
    // The books' (i-1)n+j comes to mind whole, so it is one slip and not two.
    if (packing().base == 1 && first() == 0 && !is_constant())
      slips.push_back({&unpacked_rank, ~0U, TermSlip::usual});
    return slips;
  }
  [[nodiscard]] std::optional<Terms> terms(TermSlips slips, const Letters& /*letters*/) const override {
    if (slips.has(unpacked_rank)) return counting_terms({{&not_packed}}, 1, 1);
    return counting_terms(slips, array_base_after(slips, first()), 1);
  }
  [[nodiscard]] TermNames term_names() const override { return named(TermNames::of_index(layout().order())); }
  [[nodiscard]] core::Bounds offsets() const override { return {0, furthest_slot()}; }

  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    const std::optional<Int> offset = offset_of(given);
    if (!offset || *offset < 0 || *offset >= layout().size())
      return tr("B 的下标只有 {} 到 {}。", "B's indices run from {} to {} only.", first(),
                first() + layout().size() - 1);
    return tr("B[{}] 中存放的是 {}。", "B[{}] holds {}.", *offset + first(), held_in(*offset));
  }

 private:
  [[nodiscard]] Int first() const { return packing().array_base; }
};

void draw_index(Draw& draw) {
  draw.base("array-base");
  draw_cell(draw);
}

constexpr Parameter any_array_base() {
  constexpr Int furthest = 1'000'000'000;
  Parameter parameter = array_base_parameter;
  parameter.words = {};
  parameter.low = -furthest;
  parameter.high = furthest;
  return parameter;
}

}  // namespace

Kind packed_index() {
  return {
      .name = "packed-index",
      .title = {"压缩存储中的下标", "a cell's slot in a packed matrix"},
      .levels = cell_levels,
      .parameters = {shape_parameter(), stored_parameter(), width_parameter, order_parameter(Role::skill),
                     n_parameter, base_parameter(Role::skill), any_array_base(), i_parameter, j_parameter,
                     cell_region_parameter},
      .draw = draw_index,
      .make = make_exercise<PackedIndex>,
  };
}

}  // namespace dsdrill::kinds
