#include "problems/marking/scoring.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "common/lists.hpp"
#include "common/text/error.hpp"
#include "common/text/unicode.hpp"
#include "common/text/unknown_name.hpp"

namespace dsdrill {

Scoring parse_scoring(std::string_view name, Int line) {
  constexpr std::array all{Scoring::deduct, Scoring::partial, Scoring::all_or_nothing};
  const auto found = std::ranges::find(all, as_keyword(name), scoring_name);
  if (found != all.end()) return *found;
  throw InputError(unknown_name({"计分方式", "scoring"}, name, mapped<std::string>(all, scoring_name)), line);
}

std::string_view scoring_name(Scoring scoring) {
  if (scoring == Scoring::deduct) return "deduct";
  return scoring == Scoring::partial ? "partial" : "all-or-nothing";
}

Phrase scoring_rule(Scoring scoring) {
  if (scoring == Scoring::deduct) {
    return {
        "表格、三元组表和矩阵每错一处扣四分之一，连带的错误不重复扣，错处达到项数的三分之一则不得分。"
        "按另一种约定做对，或公式的两种情况对了一种，得一半；其余答案全对才得分。",
        "Each slip in a table, triplet list or matrix costs a quarter, once however far it is carried, "
        "and slips in a third of its entries cost everything. Right work in another convention, or a "
        "formula with one of two cases right, earns half; any other answer must be right to earn marks."};
  }
  if (scoring == Scoring::partial) {
    return {"表格、三元组表和矩阵按答对的比例得分，表格中碰巧能对的部分不计。其余答案全对才得分。",
            "A table, triplet list or matrix earns the share of it that is right, less what chance would "
            "give a table. Any other answer must be right to earn marks."};
  }
  return {"每空全对才得分。由自己上一空的答案正确推出的，也算对。",
          "An answer must be wholly right to earn marks. One that follows correctly from your own answer "
          "to the part before counts as right."};
}

Text with_points_lost(const Text& deduction, double points) {
  if (deduction.empty()) return {};
  return tr("{}，−{:g}", "{}, −{:g}", deduction, std::round(points * 100) / 100);
}

}  // namespace dsdrill
