#include "problems/answers/shapes/formula.hpp"
#include "problems/kinds/packed/packing.hpp"

namespace dsdrill::kinds {
namespace {

using core::Order;
using core::Shape;

constexpr Method one_case_only{"one-case-only",
                               {"只写了所存三角的公式", "given the formula of the kept triangle only"},
                               {"另一半的元素需要另一种情况。", "The other half needs a case of its own."}};

/// Every convention that a formula depends on.
struct Scheme {
  Shape shape;
  Order order;
  Int base;
  Int array_base;

  [[nodiscard]] bool symmetric() const { return is_symmetric(shape); }
  [[nodiscard]] bool growing() const { return lines_grow(shape, order); }
  /// Formulas are written for rows; columns are the same with i and j exchanged.
  [[nodiscard]] std::string oriented(std::string by_rows) const {
    return order == Order::row ? std::move(by_rows) : transposed(std::move(by_rows));
  }

  /// The elements in the whole lines before line i, if `first` is the first line.
  [[nodiscard]] std::string whole_lines(Int first) const {
    if (shape == Shape::band) return first == 1 ? "3*(i-1)-1" : "3*i-1";
    if (growing()) return first == 1 ? "i*(i-1)/2" : "i*(i+1)/2";
    return first == 1 ? "(i-1)*(2*n-i+2)/2" : "i*(2*n-i+1)/2";
  }

  /// Those before place j in its own line.
  [[nodiscard]] std::string own_line() const {
    if (shape == Shape::band) return "j-i+1";
    return growing() ? plus("j", -base) : "j-i";
  }

  [[nodiscard]] std::string stored(Int first_line) const {
    if (shape == Shape::band) return oriented(plus("2*i+j", array_base - 3 * first_line));
    return oriented(growing() ? plus(whole_lines(first_line) + "+j", array_base - base)
                              : plus(whole_lines(first_line) + "+j-i", array_base));
  }
  [[nodiscard]] std::string stored() const { return stored(base); }
  [[nodiscard]] std::string other() const {
    return symmetric() ? transposed(stored()) : plus("n*(n+1)/2", array_base);
  }
  [[nodiscard]] std::string condition() const { return keeps_lower(shape) ? "i>=j" : "i<=j"; }

  [[nodiscard]] std::string formula(std::string_view region) const {
    if (region == "all") return fmt::format("{} ? {} : {}", condition(), stored(), other());
    return region == "stored" ? stored() : other();
  }
};

class PackedFormula : public Exercise {
 public:
  explicit PackedFormula(const Params& params)
      : scheme_{read_shape(params, params.text("stored")), order_named(params.text("order")),
                params.number("base"), params.number("array-base")},
        region_(params.text("region")) {
    if (scheme_.shape == Shape::band && region_ != "stored") {
      throw ParameterError("region",
                           tr("region={} 与 shape=tridiagonal 矛盾：带外的元素没有下标。请用 region=stored。",
                              "region={} contradicts shape=tridiagonal: cells outside the band have no slot. "
                              "Use region=stored.",
                              region_));
    }
  }

  void state(Document& statement) const override {
    statement.add(packing_stated(scheme_.shape, 1, "n", scheme_.order, scheme_.base, scheme_.array_base)
                      .then(tr("{0}，{1} 的值存放在 B[k] 中。用 i、j、n 表示 k。",
                               "{0}, the value of {1} is in B[k]. Express k in terms of i, j and n.",
                               region_ == "all" ? Text("对任意的 i 和 j", "For any i and j")
                                                : tr("当 {} 时", "When {}", cells_asked()),
                               element("i", "j"))));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {formula(scheme_.formula(region_))}; }

  void explain(Document& solution) const override {
    if (region_ != "other" || scheme_.symmetric()) explain_stored(solution);
    if (region_ != "stored" && scheme_.symmetric()) {
      solution.say("另一半的 {} 与 {} 共用一个单元，交换 i 和 j 得 k = {}。",
                   "In the other half {} shares the slot of {}, so swap i and j: k = {}.", element("i", "j"),
                   element("j", "i"), math(scheme_.other()));
    } else if (region_ != "stored") {
      solution.say(
          "另一半都是常数，排在三角的 1 + 2 + … + n 个元素之后：k = {}。",
          "The other half is the constant, which follows the triangle's 1 + 2 + … + n elements: k = {}.",
          math(scheme_.other()));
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

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    const auto [shape, order, base, array_base] = scheme_;

    std::vector<Mistake> all{
        {&other_array_base, formula(Scheme{shape, order, base, 1 - array_base}.formula(region_))}};
    if (region_ == "all") all.push_back({&one_case_only, formula(scheme_.stored())});
    if (region_ == "other" && scheme_.symmetric()) all.push_back({&not_mirrored, formula(scheme_.stored())});
    if (region_ != "stored" && !scheme_.symmetric()) {
      const Shape mirror = keeps_lower(shape) ? Shape::symmetric_lower : Shape::symmetric_upper;
      all.push_back({&mirrored_constant, formula(Scheme{mirror, order, base, array_base}.formula(region_))});
      if (region_ == "other") return all;
    }
    all.push_back({other_base(base), formula(Scheme{shape, order, 1 - base, array_base}.formula(region_))});
    all.push_back(
        {&other_order, formula(Scheme{shape, core::opposite(order), base, array_base}.formula(region_))});
    if (region_ != "stored") return all;
    if (shape != Shape::band)
      all.push_back(
          {&used_other_triangle, formula(Scheme{other_triangle(shape), order, base, array_base}.stored())});
    if (base == 1) all.push_back({&one_line_too_many, formula(scheme_.stored(0))});
    all.push_back(
        {&not_packed, formula(scheme_.oriented(plus(base == 1 ? "(i-1)*n+j" : "i*n+j", array_base - base)))});
    return all;
  }

  [[nodiscard]] std::optional<Motion> motion(Int /*part*/) const override { return example(); }

 private:
  static constexpr Int example_order = 5;

  [[nodiscard]] PackedFigure example() const {
    return {{scheme_.shape, scheme_.order, example_order, 1}, scheme_.base, scheme_.array_base, std::nullopt};
  }

  [[nodiscard]] std::string cells_asked() const {
    if (scheme_.shape == Shape::band) return "|i-j| ≤ 1";
    if (keeps_lower(scheme_.shape)) return region_ == "stored" ? "i ≥ j" : "i < j";
    return region_ == "stored" ? "i ≤ j" : "i > j";
  }

  [[nodiscard]] Formula formula(const std::string& text) const {
    using Cells = Region::Cells;
    const bool lower = keeps_lower(scheme_.shape);
    Cells cells = lower ? Cells::lower : Cells::upper;
    if (region_ == "other") cells = lower ? Cells::above_diagonal : Cells::below_diagonal;
    if (region_ == "all") cells = Cells::square;
    if (scheme_.shape == Shape::band) cells = Cells::tridiagonal;
    return Formula::of(text, Region::matrix(cells, scheme_.base));
  }

  [[nodiscard]] Text line_lengths() const {
    const std::string_view triangle = scheme_.growing() ? "1, 2, 3, …" : "n, n-1, n-2, …";
    return tr("各{0}依次存 {1} 个元素。", "The {0}s keep {1} elements.", line_phrase(scheme_.order),
              scheme_.shape == Shape::band ? "2, 3, 3, …, 3, 2" : triangle);
  }

  void explain_stored(Document& solution) const {
    const std::string lines = scheme_.oriented(plus("i", -scheme_.base));
    std::string sum = "2 + 3 + … + 3";
    if (scheme_.shape != Shape::band) {
      sum = scheme_.growing()
                ? fmt::format("1 + 2 + … + ({})", lines)
                : fmt::format("n + (n-1) + … + ({})", scheme_.oriented(plus("n-i", 1 + scheme_.base)));
    }
    solution.add(line_lengths().then(tr("对所存的 {0}，前面有 {1} 个完整的{2}，共 {3} = {4} 个元素。",
                                        "A kept {0} comes after {1} whole {2}s, which hold {3} = {4}.",
                                        element("i", "j"), math(lines), line_phrase(scheme_.order), sum,
                                        math(scheme_.oriented(scheme_.whole_lines(scheme_.base))))));
    solution.say("本{0}中它前面还有 {1} 个。两者相加，再加 B 的起始下标 {2}，得 k = {3}{4}。",
                 "In its own {0}, {1} more come before it. Add the two and B's first index, {2}: k = {3}{4}.",
                 line_phrase(scheme_.order), math(scheme_.oriented(scheme_.own_line())), scheme_.array_base,
                 math(scheme_.stored()),
                 scheme_.shape == Shape::band
                     ? tr("（对第一{0}也成立）", " (true of the first {0} too)", line_phrase(scheme_.order))
                     : Text());
  }

  Scheme scheme_;
  std::string region_;
};

void draw_formula(Draw& draw) {
  const Order order = order_named(draw.word("order"));
  draw.base();
  draw.base("array-base");
  const bool band_fits = !draw.hard() && (!draw.pinned("region") || draw.params.is("region", "stored"));
  draw_shape(draw, order, band_fits ? "tridiagonal" : "");
  if (draw.params.is("shape", "tridiagonal")) draw.word("region", "stored");
  draw.word("region", draw.params.is("shape", "symmetric")
                          ? draw.by_level("stored", "stored other", "other all")
                          : draw.by_level("stored other", "stored", "stored all"));
}

}  // namespace

Kind packed_formula() {
  return {
      .name = "packed-formula",
      .title = {"压缩存储的下标公式", "the index formula of a packed matrix"},
      .levels = {"易：各行（列）渐长或三对角；中：也可能渐短，或问对称的另一半；难：渐短，常要分情况",
                 "easy: growing lines or tridiagonal; medium: shrinking lines too, "
                 "or a symmetric matrix's other half; hard: shrinking lines, often with cases"},
      .parameters = {shape_parameter(Role::content, "symmetric lower upper tridiagonal"),
                     stored_parameter(Role::content),
                     order_parameter(Role::skill),
                     base_parameter(Role::skill),
                     array_base_parameter,
                     {.name = "region",
                      .about = {"问所存的部分、其余部分，还是全部",
                                "the kept cells, the other cells, or all"},
                      .words = "stored other all",
                      .fallback = "stored"}},
      .draw = draw_formula,
      .make = make_exercise<PackedFormula>,
  };
}

}  // namespace dsdrill::kinds
