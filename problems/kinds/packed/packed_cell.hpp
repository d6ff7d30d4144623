#pragma once

#include "problems/kinds/packed/scheme.hpp"

namespace dsdrill::kinds {

inline constexpr Parameter cell_region_parameter{
    .name = "region",
    .about = {"所求元素在所存的部分中，还是在另一半", "whether the cell is a kept one or in the other half"},
    .role = Role::convention,
    .words = "stored other",
    .optional = true,
    .steers_draw = true};
inline constexpr Parameter i_parameter = number_parameter("i", {"行下标", "the row"}, 0, largest_order);
inline constexpr Parameter j_parameter = number_parameter("j", {"列下标", "the column"}, 0, largest_order);

/// One cell of a packed matrix: what packed-index and packed-address have in common.
class PackedCell : public CountedExercise {
 public:
  PackedCell(const Params& params, Int array_base);

  [[nodiscard]] std::vector<Text> hints() const override;
  [[nodiscard]] std::optional<Motion> motion(Int /*part*/) const override { return packing_.figure(cell_); }
  [[nodiscard]] Int work() const override { return packing_.work(kept()); }
  [[nodiscard]] bool worth_asking() const override { return layout().along_lines(kept()).i >= 2; }

 protected:
  [[nodiscard]] const Packing& packing() const { return packing_; }
  [[nodiscard]] const core::PackedLayout& layout() const { return packing_.layout; }
  [[nodiscard]] core::Cell cell() const { return cell_; }
  /// The elements stored before it.
  [[nodiscard]] Int slot() const { return slot_; }
  [[nodiscard]] bool is_constant() const { return layout().triangular() && !layout().stores(cell_); }

  /// That an answer could name. Where the constant is asked for, knowing the last slot is the whole question.
  [[nodiscard]] Int furthest_slot() const {
    return is_constant() ? layout().n() * layout().n() : layout().size() - 1;
  }

  [[nodiscard]] std::vector<TermSlip> counting_slips() const {
    return scheme().slips(!layout().stores(cell_));
  }
  [[nodiscard]] std::optional<Terms> counting_terms(TermSlips slips, Amount start, Int size) const;
  /// With other names if the cell is the constant.
  [[nodiscard]] TermNames named(TermNames names) const;
  /// The steps up to the count of the elements before it.
  void explain_count(Document& solution) const;
  /// The element in a slot, or the constant.
  [[nodiscard]] Text held_in(Int slot) const;

 private:
  [[nodiscard]] Scheme scheme() const {
    return {layout().shape(), layout().order(), packing_.base, packing_.width, &layout()};
  }
  [[nodiscard]] core::Cell kept() const {
    return layout().symmetric() && !layout().stores(cell_) ? cell_.mirrored() : cell_;
  }
  [[nodiscard]] Text mirroring() const;

  Packing packing_;
  core::Cell cell_;
  Int slot_ = 0;
};

/// Draws the packing, `region`, `i` and `j`.
void draw_cell(Draw& draw);

inline constexpr Phrase cell_levels{
    "易：6–10 阶，各行（列）渐长；中：9–12 阶或三对角，可能要取对称位置；"
    "难：13–30 阶，各行（列）渐短或带状，对称矩阵总要取对称位置",
    "easy: order 6-10 with growing lines; medium: 9-12 or tridiagonal, and the cell may be mirrored; "
    "hard: 13-30 with shrinking lines or a band, and mirrored if symmetric"};

}  // namespace dsdrill::kinds
