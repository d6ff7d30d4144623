#include <algorithm>

#include "problems/answers/shapes/number.hpp"
#include "problems/kinds/counting/counted.hpp"
#include "problems/kinds/packed/packing.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method constant_forgotten{
    "constant-forgotten",
    {"没有给常数留一个单元", "left out the constant's slot"},
    {"三角矩阵比对称矩阵多用一个单元。", "A triangular matrix needs one more than a symmetric one."}};
constexpr Method constant_added{"constant-added",
                                {"多留了一个常数单元", "added a slot for a constant"},
                                {"只有三角矩阵才需要它。", "Only a triangular matrix needs it."}};
constexpr Method halved{"square-halved",
                        {"直接取了 n² 的一半", "taken half of n²"},
                        {"主对角线不能减半，三角共 n(n+1)/2 个元素。",
                         "The diagonal is not halved: a triangle has n(n+1)/2 elements."}};
constexpr Method corners_counted{
    "band-padded",
    {"把每行都按整行算了", "counted every row as full"},
    {"首尾几行较短，每条副对角线都比主对角线短。",
     "The first and last rows are shorter, as each side diagonal is shorter than the main one."}};
constexpr Method one_corner{"one-corner-only",
                            {"只减去了一端缺少的元素", "shortened only one end of the band"},
                            {"首尾两端都缺同样多的元素。", "Both ends lack the same number."}};

constexpr Method one_side{
    "one-side-only",
    {"只算了主对角线一侧的对角线", "counted the diagonals on one side only"},
    {"带状矩阵不一定对称，两侧都要存。", "A band need not be symmetric, so both sides are stored."}};

/// The slots of a matrix whose order is a number, or is n.
class PackedSize : public CountedExercise {
 public:
  PackedSize(const Params& params, bool formula)
      : shape_(read_shape(params, "")),
        width_(formula ? 1 : read_width(params)),
        n_(formula ? std::nullopt : std::optional(params.number("n"))) {}

  void state(Document& statement) const override {
    Phrase kept{"只存带内的元素，不留空位", "only the elements of its band, with no padding"};
    if (is_symmetric(shape_)) kept = {"只存一个三角（含主对角线）", "only one triangle, diagonal included"};
    if (is_triangular(shape_))
      kept = {"存三角（含主对角线），常数也存一次", "its triangle, diagonal included, and the constant once"};
    const Text to_fill = n_ ? Text("B 至少要有多少个单元？", "How many slots does B need?")
                            : Text("用 n 表示 B 至少要有的单元数。",
                                   "Express the number of slots that B needs in terms of n.");
    statement.add(matrix_named(shape_, width_, order().text())
                      .then(tr("把它压缩存入一维数组 B：{}。", "The array B is to hold {}.", kept))
                      .then(statement.asking(to_fill, {"B 至少要有（　）个单元。", "B needs ( ) slots."})));
  }

  [[nodiscard]] std::vector<Answer> answers() const override {
    return {n_ ? Number{core::PackedLayout(shape_, core::Order::row, *n_, width_).size()}
               : answer_with({}).value()};
  }

  void explain(Document& solution) const override {
    const Amount n = order();
    const Terms right = written_terms().value();
    const auto set = [&](const Amount& amount) { return n_ ? amount.text() : math(amount.text()); };
    solution.add(hints()[0]);
    if (banded()) {
      solution.say(
          "{diagonals} 条对角线若都有 {n} 个元素，共 {padded} 个；两侧各少 {lack} 个，所以是 {size} 个。",
          "If all {diagonals} diagonals had {n} elements that would be {padded}. "
          "Each side lacks {lack}, which leaves {size}.",
          arg("diagonals", 2 * width_ + 1), arg("n", n.text()), arg("padded", set(right.lines)),
          arg("lack", lacking()), arg("size", set(right.total())));
      return;
    }
    constexpr Int shortest_series = 3;
    if (!n_) {
      solution.say("三角共有 {} 个元素。", "The triangle has {} elements.", set(right.lines));
    } else if (*n_ >= shortest_series) {
      solution.say("{series} = {n} × {next} / 2 = {sum}。", "{series} = {n} × {next} / 2 = {sum}.",
                   arg("series", shape_ == core::Shape::upper ? fmt::format("{} + {} + … + 1", *n_, *n_ - 1)
                                                              : fmt::format("1 + 2 + … + {}", *n_)),
                   arg("n", *n_), arg("next", *n_ + 1), arg("sum", set(right.lines)));
    }
    if (is_triangular(shape_)) solution.say("常数再占 1 个单元。", "The constant takes one more.");
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    if (banded())
      return {{"按对角线数：与主对角线相距 d 的对角线有 n - d 个元素。",
               "Count by diagonals: one that is d away from the main diagonal has n - d elements."}};
    if (shape_ == core::Shape::upper)
      return {{"上三角的各行依次有 n, n-1, …, 1 个元素。",
               "The upper triangle's rows have n, n-1, …, 1 elements."}};
    return {
        {"下三角的各行依次有 1, 2, …, n 个元素。", "The lower triangle's rows have 1, 2, …, n elements."}};
  }

  [[nodiscard]] std::vector<TermSlip> term_slips() const override {
    using S = TermSlip;
    std::vector<TermSlip> slips{{&not_packed, S::lines | S::place | S::start, S::main},
                                {&diagonal_forgotten, S::lines, S::usual}};
    slips.push_back(is_triangular(shape_) ? S{&constant_forgotten, S::start, S::main}
                                          : S{&constant_added, S::start, S::usual});
    slips.push_back(banded() ? S{&corners_counted, S::place, S::main} : S{&halved, S::lines, S::usual});
    if (banded()) slips.push_back({&one_corner, S::place, S::usual});
    slips.push_back({banded() ? &one_side : &series_not_halved, S::lines | S::place, S::usual});
    return slips;
  }

  /// A triangle, or a band's full diagonals; less what the band's ends lack; and the constant.
  [[nodiscard]] std::optional<Terms> terms(TermSlips slips, const Letters& letters) const override {
    const Amount n = n_ ? Amount(*n_) : letters('n');
    if (slips.has(not_packed)) return Terms{n * n};
    const Int constant =
        (is_triangular(shape_) && !slips.has(constant_forgotten)) || slips.has(constant_added) ? 1 : 0;
    if (slips.has(series_not_halved)) return Terms{n * (n + 1), 0, constant};
    if (slips.has(one_side)) return Terms{n * (width_ + 1), -core::triangular_number(width_), constant};
    const Int diagonal = slips.has(diagonal_forgotten) ? 0 : 1;
    if (!banded())
      return Terms{Amount::half_product(n, slips.has(halved) ? n : n + (2 * diagonal - 1)), 0, constant};
    const Int short_ends = slips.has(corners_counted) ? 0 : (slips.has(one_corner) ? 1 : 2);
    return Terms{n * (2 * width_ + diagonal), -short_ends * core::triangular_number(width_), constant};
  }

  [[nodiscard]] TermNames term_names() const override {
    return {banded() ? Text() : Text("三角中的元素数", "the count in the triangle"),
            {},
            {"常数所占的单元数", "the count of slots for a constant"}};
  }
  [[nodiscard]] Region::Shared region() const override {
    static const Region::Shared orders = Region::numbers(U"n");
    return n_ ? nullptr : orders;
  }
  [[nodiscard]] core::Bounds offsets() const override {
    const Int n = n_.value_or(0);
    const Int constant = is_triangular(shape_) ? 1 : 0;
    return {n - constant, n * n - constant};
  }

  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    const std::optional<Int> offset = n_ ? offset_of(given) : std::nullopt;
    if (!offset) return {};
    const Terms right = written_terms().value();
    const Int spare = *offset + right.start.constant() - right.total().constant();
    return spare > 0
               ? tr("这样会空出 {0} 个单元。", "That would leave {1} empty.", spare, counted(spare, "slot"))
               : tr("这样还有 {0} 个值存不下。", "That would leave no room for {1}.", -spare,
                    counted(-spare, "value"));
  }

 private:
  [[nodiscard]] bool banded() const { return shape_ == core::Shape::band; }
  [[nodiscard]] Amount order() const { return n_ ? Amount(*n_) : Amount::named("n"); }
  /// "1 + 2 + 3 = 6": what the diagonals on one side of a band are short by.
  [[nodiscard]] std::string lacking() const {
    constexpr Int most_terms = 5;
    if (width_ <= 1) return std::to_string(width_);
    return fmt::format(
        "{} = {}",
        width_ <= most_terms ? join(counting(1, width_), " + ") : fmt::format("1 + 2 + … + {}", width_),
        core::triangular_number(width_));
  }

  core::Shape shape_;
  Int width_;
  std::optional<Int> n_;
};

void draw_size_formula(Draw& draw) {
  draw.word("shape", draw.by_level("symmetric", "lower upper", "tridiagonal"));
}

void draw_size(Draw& draw) {
  const bool band = draw.word("shape", draw.pinned("width")
                                           ? "band"
                                           : draw.by_level("symmetric", "symmetric lower upper tridiagonal",
                                                           "band")) == "band";
  const Int width = band ? draw.number("width", draw.random.between(2, 5)) : 0;
  draw.number("n", std::min(largest_order, width + draw.within({5, 30}, {10, 99}, {20, 100})));
}

}  // namespace

Kind packed_size() {
  return {
      .name = "packed-size",
      .title = {"压缩后的单元数", "the size of a packed matrix"},
      .levels =
          {"易：对称矩阵，至多 30 阶；中：还有三角和三对角矩阵，至多 99 阶；难：带状矩阵",
           "easy: symmetric, up to order 30; medium: triangular and tridiagonal too, up to 99; hard: a band"},
      .parameters = {shape_parameter(), n_parameter, width_parameter},
      .draw = draw_size,
      .make = make_exercise<PackedSize, false>,
  };
}

Kind packed_size_formula() {
  return {
      .name = "packed-size-formula",
      .title = {"压缩后单元数的公式", "the size formula of a packed matrix"},
      .levels = {"易：对称矩阵；中：三角矩阵；难：三对角矩阵",
                 "easy: symmetric; medium: triangular; hard: tridiagonal"},
      .parameters = {shape_parameter("symmetric lower upper tridiagonal")},
      .draw = draw_size_formula,
      .make = make_exercise<PackedSize, true>,
  };
}

}  // namespace dsdrill::kinds
