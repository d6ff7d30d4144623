#include <algorithm>
#include <map>
#include <tuple>

#include "common/lists.hpp"
#include "problems/answers/shapes/formula.hpp"
#include "problems/kinds/packed/scheme.hpp"

namespace dsdrill::kinds {
namespace {

using core::Order;
using core::Shape;

class PackedFormula : public CountedExercise {
 public:
  explicit PackedFormula(const Params& params)
      : scheme_{read_shape(params, params.text("stored")), order_named(params.text("order")),
                params.number("base")},
        array_base_(params.number("array-base")),
        asked_(params.text("region")),
        diagonal_(asked_ == "diagonal"),
        region_(Region::matrix(cells(), scheme_.base)) {
    if (banded() && asks_other_half()) {
      throw ParameterError("region",
                           tr("region={} 与 shape=tridiagonal 矛盾：带外的元素没有下标。请用 region=stored。",
                              "region={} contradicts shape=tridiagonal: cells outside the band have no slot. "
                              "Use region=stored.",
                              asked_));
    }
  }

  void state(Document& statement) const override {
    Text when = asked_ == "all" ? Text("对任意的 i 和 j，", "For any i and j, ")
                                : tr("当 {} 时，", "When {}, ", condition());
    if (diagonal()) when = {"主对角线上的 ", "On the diagonal, "};
    const Phrase letters = diagonal() ? Phrase{"i、n", "i and n"} : Phrase{"i、j、n", "i, j and n"};
    statement.add(
        packing_stated(scheme_.shape, 1, "n", scheme_.order, scheme_.base, array_base_)
            .then(statement.asking(
                tr("{}{} 的值存放在 B[k] 中。用 {} 表示 k。",
                   "{}the value of {} is in B[k]. Express k in terms of {}.", when, cell_name(), letters),
                tr("{}{} 的值在 B 中的下标是（　）。", "{}the index in B of the value of {} is ( ).", when,
                   cell_name()))));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {answer_with({}).value()}; }

  void explain(Document& solution) const override {
    if (!only_constant()) explain_stored(solution);
    if (asks_other_half()) {
      const std::string other = math(written_for({}, true).total().text());
      solution.add(
          is_symmetric(scheme_.shape)
              ? tr("另一半的 {} 与 {} 共用一个单元，交换 i 和 j 得 k = {}。",
                   "In the other half {} shares the slot of {}, so swap i and j: k = {}.", element("i", "j"),
                   element("j", "i"), other)
              : tr("另一半都是常数，排在三角的 {0} 个元素之后：k = {1}。",
                   "The other half is the constant, which follows the triangle's {0} elements: k = {1}.",
                   math("n*(n+1)/2"), other));
    }
    solution.say("用 n = {} 检验，各元素在 B 中的下标：",
                 "Check with n = {}. Each element's index in B:", example_order);
    solution.add(example());
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {
        tr("先看这些元素是否在所存的部分中。k = 前面完整的{0}的元素数 + 本{0}中前面的元素数 + B 的起始下标。",
           "See whether these cells are in the part that is kept. "
           "k = elements in the whole {0}s before + elements before it in its own {0} + "
           "B's first index.",
           line_phrase(scheme_.order)),
        line_lengths()};
  }

  [[nodiscard]] std::vector<TermSlip> term_slips() const override {
    std::vector<TermSlip> slips;
    add_index_slips(slips, only_constant() ? std::nullopt : std::optional(scheme_.base), array_base_);
    append(slips, scheme_.slips(asked_ == "other"));
    if (asked_ == "all") {
      slips.push_back({&one_case_only, TermSlip::mirror, TermSlip::main});
      if (is_triangular(scheme_.shape))
        slips.push_back({scheme_.slips(true).front().method, TermSlip::mirror, TermSlip::usual});
    }
    // On its diagonal, a tridiagonal matrix is the same in both orders.
    if (diagonal() && banded())
      std::erase_if(slips, [](const TermSlip& slip) { return slip.method == &other_order; });
    return slips;
  }
  [[nodiscard]] std::optional<Terms> terms(TermSlips slips, const Letters& letters) const override {
    return terms_for(slips, letters, scheme_.in_other_half(letters.point['i'], letters.point['j']));
  }
  [[nodiscard]] TermNames term_names() const override {
    TermNames names = TermNames::of_index(scheme_.order);
    if (asks_other_half() && is_triangular(scheme_.shape)) names.lines = names.place = Text();
    return names;
  }
  [[nodiscard]] Region::Shared region() const override { return region_; }
  /// For the other half of a symmetric matrix, the lines run the other way.
  [[nodiscard]] std::optional<Order> formula_order() const override {
    if (diagonal() || only_constant()) return std::nullopt;
    return asked_ == "other" ? core::opposite(scheme_.order) : scheme_.order;
  }

  [[nodiscard]] std::optional<Motion> motion(Int /*part*/) const override { return example(); }
  [[nodiscard]] Int work() const override {
    return (banded() || growing() ? 2 : 3) + (asks_other_half() ? 1 : 0);
  }

 private:
  static constexpr Int example_order = 5;

  [[nodiscard]] bool banded() const { return scheme_.shape == Shape::band; }
  [[nodiscard]] bool growing() const { return lines_grow(scheme_.shape, scheme_.order); }
  [[nodiscard]] bool diagonal() const { return diagonal_; }
  [[nodiscard]] bool asks_other_half() const { return asked_ == "other" || asked_ == "all"; }
  [[nodiscard]] bool only_constant() const { return asked_ == "other" && is_triangular(scheme_.shape); }
  [[nodiscard]] std::string cell_name() const { return element("i", diagonal() ? "i" : "j"); }

  [[nodiscard]] Terms terms_for(TermSlips slips, const Letters& letters, bool other_half) const {
    auto [lines, place] =
        scheme_.before(slips, letters('i'), letters(diagonal() ? 'i' : 'j'), letters('n'), other_half)
            .value();
    return Terms::after(slips, std::move(lines), std::move(place), array_base_after(slips, array_base_));
  }
  [[nodiscard]] Terms written_for(TermSlips slips, bool other_half) const {
    return terms_for(slips, {region_->probes[0], true}, other_half);
  }

  /// A class has only a few different questions, and each is tried on a dozen slips again and again.
  [[nodiscard]] std::optional<Answer> answer_with(TermSlips slips) const override {
    using Asked = std::tuple<std::array<const Method*, 3>, Shape, Order, Int, Int, Region::Cells>;
    thread_local std::map<Asked, Answer> known;
    const Asked asked{slips.methods, scheme_.shape, scheme_.order, scheme_.base, array_base_, cells()};
    auto found = known.find(asked);
    if (found == known.end()) found = known.emplace(asked, formula_with(slips)).first;
    return found->second;
  }

  [[nodiscard]] Formula formula_with(TermSlips slips) const {
    std::string text = written_for(slips, asked_ == "other").total().text();
    if (asked_ == "all" && !slips.has(one_case_only)) {
      text = fmt::format("{} ? {} : {}", keeps_lower(scheme_.shape) ? "i>=j" : "i<=j", text,
                         written_for(slips, true).total().text());
    }
    return Formula::of(text, region_);
  }

  [[nodiscard]] std::string condition() const {
    if (banded()) return "|i-j| ≤ 1";
    if (keeps_lower(scheme_.shape)) return asked_ == "stored" ? "i ≥ j" : "i < j";
    return asked_ == "stored" ? "i ≤ j" : "i > j";
  }

  [[nodiscard]] Region::Cells cells() const {
    using Cells = Region::Cells;
    const bool lower = keeps_lower(scheme_.shape);
    if (diagonal()) return Cells::diagonal;
    if (banded()) return Cells::tridiagonal;
    if (asked_ == "all") return Cells::square;
    if (asked_ == "other") return lower ? Cells::above_diagonal : Cells::below_diagonal;
    return lower ? Cells::lower : Cells::upper;
  }

  [[nodiscard]] PackedFigure example() const {
    return {{scheme_.shape, scheme_.order, example_order, 1}, scheme_.base, array_base_, std::nullopt};
  }

  [[nodiscard]] Text line_lengths() const {
    const std::string_view triangle = growing() ? "1, 2, 3, …" : "n, n-1, n-2, …";
    return tr("各{0}依次存 {1} 个元素。", "The {0}s keep {1} elements.", line_phrase(scheme_.order),
              banded() ? "2, 3, 3, …, 3, 2" : triangle);
  }

  void explain_stored(Document& solution) const {
    const Phrase line = line_phrase(scheme_.order);
    const Terms right = written_for({}, false);
    const Amount whole = Amount::named(scheme_.order == Order::row || diagonal() ? "i" : "j") - scheme_.base;
    std::string series = growing() ? "1 + 2 + … + " + whole.factor()
                                   : "n + (n-1) + … + " + (Amount::named("n") - whole + 1).factor();
    if (banded()) series = "2 + 3 + … + 3";
    solution.add(line_lengths().then(
        tr("对所存的 {cell}，前面有 {whole} 个完整的{line}，共 {series} = {sum} 个元素。",
           "A kept {cell} comes after {whole} whole {line}s, which hold {series} = {sum}.",
           arg("cell", cell_name()), arg("whole", math(whole.text())), arg("line", line),
           arg("series", series), arg("sum", math(right.lines.text())))));
    Text own = right.place == Amount()
                   ? tr("它是本{}所存的第一个元素。", "It is the first element kept of its own {}.", line)
                   : tr("本{0}中它前面还有 {1} 个。", "In its own {0} it has {1} more before it.", line,
                        math(right.place.text()));
    solution.add(
        own.then(tr("B 的下标从 {} 开始，所以 k = {}{}。", "B counts from {}, so k = {}{}.", array_base_,
                    math(right.total().text()),
                    banded() ? tr("（对第一{0}也成立）", " (true of the first {0} too)", line) : Text())));
  }

  Scheme scheme_;
  Int array_base_;
  std::string asked_;
  bool diagonal_;
  Region::Shared region_;
};

void draw_formula(Draw& draw) {
  const Order order = order_named(draw.word("order"));
  draw.base();
  draw.base("array-base");
  // The region sets the traps and is the same for a class. Each student gets any shape that has those traps.
  if (!draw.pinned("shape") && !draw.pinned("stored")) {
    draw.word("region", draw.by_level("stored stored stored stored other",
                                      "stored stored stored other diagonal", "stored other all all"));
    if (draw.params.is("region", "other")) draw.word("shape", draw.easy() ? "lower upper" : "symmetric");
    // Summing lines that shrink is more work, so a class has those or the others.
    const bool grow =
        draw.word("lines", draw.by_level("growing", "growing shrinking", "shrinking")) == "growing";
    draw.difficulty = grow ? Difficulty::easy : Difficulty::hard;
  }
  const bool band_fits = !draw.hard() && draw.params.is("region", "stored");
  draw_shape(draw, order, band_fits ? "tridiagonal" : "");
  if (draw.params.is("shape", "tridiagonal")) draw.word("region", "stored");
  draw.word("region", draw.params.is("shape", "symmetric")
                          ? draw.by_level("stored", "stored other other diagonal", "other all")
                          : draw.by_level("stored stored other", "stored stored diagonal", "stored all"));
}

constexpr Parameter drawn_for_each(Parameter parameter) {
  parameter.role = Role::content;
  return parameter;
}

}  // namespace

Kind packed_formula() {
  return {
      .name = "packed-formula",
      .title = {"压缩存储的下标公式", "the index formula of a packed matrix"},
      .levels =
          {"易：各行（列）渐长或三对角；中：也可能渐短，或问对称的另一半、主对角线；难：渐短，常要分情况",
           "easy: growing lines or tridiagonal; medium: shrinking lines too, the diagonal, "
           "or a symmetric matrix's other half; hard: shrinking lines, often with cases"},
      .parameters = {drawn_for_each(shape_parameter("symmetric lower upper tridiagonal")),
                     drawn_for_each(stored_parameter()),
                     order_parameter(Role::skill),
                     base_parameter(Role::skill),
                     array_base_parameter,
                     {.name = "region",
                      .about = {"问所存的部分、其余部分、全部，还是主对角线",
                                "the kept cells, the other cells, all, or the diagonal"},
                      .role = Role::convention,
                      .words = "stored other all diagonal",
                      .fallback = "stored"},
                     {.name = "lines",
                      .about = {"出题时各行（列）是渐长还是渐短",
                                "whether a drawn triangle's lines grow or shrink"},
                      .role = Role::convention,
                      .words = "growing shrinking",
                      .optional = true,
                      .steers_draw = true}},
      .draw = draw_formula,
      .make = make_exercise<PackedFormula>,
  };
}

}  // namespace dsdrill::kinds
