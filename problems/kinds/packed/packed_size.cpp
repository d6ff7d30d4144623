#include <algorithm>

#include "problems/answers/shapes/number.hpp"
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
constexpr Method diagonal_forgotten{"diagonal-forgotten",
                                    {"没有算主对角线", "left out the diagonal"},
                                    {"主对角线的 n 个元素也要存。", "Its n elements are stored too."}};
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

class PackedSize : public Exercise {
 public:
  explicit PackedSize(const Params& params)
      : width_(read_width(params)),
        layout_(read_shape(params, ""), core::Order::row, params.number("n"), width_) {}

  void state(Document& statement) const override {
    Phrase kept{"只存带内的元素，不留空位", "only the elements of its band, with no padding"};
    if (layout_.symmetric()) kept = {"只存一个三角（含主对角线）", "only one triangle, diagonal included"};
    if (layout_.triangular())
      kept = {"存三角（含主对角线），常数也存一次", "its triangle, diagonal included, and the constant once"};
    statement.add(matrix_named(layout_.shape(), width_, std::to_string(layout_.n()))
                      .then(tr("把它压缩存入一维数组 B：{}。B 至少要有多少个单元？",
                               "The array B is to hold {}. How many slots does B need?", kept)));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {Number{layout_.size()}}; }

  void explain(Document& solution) const override {
    const Int n = layout_.n();
    solution.add(hints()[0]);
    if (banded()) {
      solution.say(
          "{0} 条对角线若都有 {1} 个元素，共 {0} × {1} = {2} 个；"
          "两侧各少 {3} 个，所以是 {2} - 2 × {3} = {4}。",
          "If all {0} diagonals had {1} elements that would be {0} × {1} = {2}. "
          "Each side lacks {3}, which leaves {2} - 2 × {3} = {4}.",
          2 * width_ + 1, n, padded(), core::triangular_number(width_), layout_.size());
      return;
    }
    solution.say("1 + 2 + … + {0} = {0} × {1} / 2 = {2}。", "1 + 2 + … + {0} = {0} × {1} / 2 = {2}.", n,
                 n + 1, layout_.stored_cells());
    if (layout_.triangular()) solution.say("常数再占 1 个单元。", "The constant takes one more.");
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    if (banded())
      return {{"按对角线数：离主对角线 d 条的对角线有 n - d 个元素。",
               "Count by diagonals: one that is d away from the main diagonal has n - d elements."}};
    return {{"三角的各行分别有 1, 2, …, n 个元素。", "The triangle's rows have 1, 2, …, n elements."}};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    const Int n = layout_.n();
    const Int size = layout_.size();
    std::vector<Mistake> all{{&not_packed, Number{n * n}, main_mistake},
                             {&diagonal_forgotten, Number{size - n}}};
    all.push_back(layout_.triangular() ? Mistake{&constant_forgotten, Number{size - 1}, main_mistake}
                                       : Mistake{&constant_added, Number{size + 1}});
    all.push_back(banded() ? Mistake{&corners_counted, Number{padded()}, main_mistake}
                           : Mistake{&halved, Number{n * n / 2 + size - layout_.stored_cells()}});
    if (banded()) all.push_back({&one_corner, Number{padded() - core::triangular_number(width_)}});
    return all;
  }

 private:
  [[nodiscard]] bool banded() const { return layout_.shape() == core::Shape::band; }
  [[nodiscard]] Int padded() const { return (2 * width_ + 1) * layout_.n(); }

  Int width_;
  core::PackedLayout layout_;
};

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
      .make = make_exercise<PackedSize>,
  };
}

}  // namespace dsdrill::kinds
