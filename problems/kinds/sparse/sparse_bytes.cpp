#include "problems/answers/shapes/number.hpp"
#include "problems/kinds/conventions.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method header_not_counted{"header-missing",
                                    {"没有算表头", "left out the header"},
                                    {"表头也占一个三元组。", "It takes one triplet too."}};
constexpr Method header_counted{
    "header-added",
    {"多算了表头", "counted a header"},
    {"本题只算非零元的三元组。", "This question counts only the non-zeros' triplets."}};
constexpr Method one_index{"one-index-only",
                           {"只算了一个下标", "counted only one index"},
                           {"每个三元组有行、列两个下标。", "Each triplet has a row and a column."}};
constexpr Method values_only{"values-only",
                             {"只算了值", "counted only the values"},
                             {"行、列下标也要存。", "The row and column are stored too."}};
constexpr Method one_size{"one-size-for-all",
                          {"给三个分量用了同样的大小", "given all three fields the same size"},
                          {"下标和值的字节数不同。", "An index and a value differ in size here."}};

class SparseBytes : public Exercise {
 public:
  explicit SparseBytes(const Params& params)
      : nonzeros_(params.number("nonzeros")),
        index_(params.number("index-size")),
        value_(params.number("value-size")),
        header_(params.is("header", "yes") ? 1 : 0) {}

  void state(Document& statement) const override {
    statement.say(
        "一个稀疏矩阵有 {nonzeros} 个非零元，用三元组表存储。"
        "行、列下标各占 {index} 字节，值占 {value} 字节，不考虑对齐。{header}。{ask}",
        "A sparse matrix with {nonzeros} non-zeros is stored as a triplet table. "
        "A row or column index takes {index_bytes} and a value {value_bytes}, with no padding. {header}. {ask}",
        arg("nonzeros", nonzeros_), arg("index", index_), arg("value", value_),
        arg("header", header_ == 1
                          ? Phrase{"另用一个同样大小的三元组作表头，存放行数、列数和非零元个数",
                                   "One more triplet of the same size is a header for the numbers of rows, "
                                   "columns and non-zeros"}
                          : Phrase{"不计存放矩阵大小的表头", "Do not count a header for the matrix's size"}),
        arg("index_bytes", counted(index_, "byte")), arg("value_bytes", counted(value_, "byte")),
        arg("ask", statement.asking({"三元组表共占多少字节？", "How many bytes does the table take?"},
                                    {"三元组表共占（　）字节。", "Which is the table's size in bytes?"})));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {Number{triplets() * each()}}; }

  void explain(Document& solution) const override {
    solution.say("每个三元组占 2 × {} + {} = {} 字节。", "A triplet takes 2 × {} + {} = {} bytes.", index_,
                 value_, each());
    solution.say("{with}共 {count} 个三元组，{count} × {each} = {total}。",
                 "There are {count} triplets{with}, and {count} × {each} = {total}.",
                 arg("with", header_ == 1 ? Phrase{"连同表头", " with the header"} : Phrase{}),
                 arg("count", triplets()), arg("each", each()), arg("total", triplets() * each()));
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {{"先求一个三元组（行，列，值）的字节数，再数三元组的个数。",
             "Find the bytes of one triplet (row, column, value), then count the triplets."}};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    return {{header_ == 1 ? &header_not_counted : &header_counted, Number{(nonzeros_ + 1 - header_) * each()},
             main_mistake},
            {&one_index, Number{triplets() * (index_ + value_)}, main_mistake},
            {&values_only, Number{triplets() * value_}},
            {&one_size, Number{triplets() * 3 * value_}},
            {&one_size, Number{triplets() * 3 * index_}}};
  }

  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    const Rational bytes = given.as<Number>().value;
    if (!bytes.whole() || bytes.top() <= 0) return {};
    if (triplets() > 0 && bytes.top() % triplets() == 0)
      return tr("按你的答案，每个三元组占 {} 字节，而它应占 {} 字节。",
                "Your answer makes a triplet's bytes {}, and they are {}.", bytes.top() / triplets(), each());
    if (bytes.top() % each() == 0)
      return tr("你的答案是 {} 个三元组的大小，而表中有 {} 个。",
                "Your answer makes the triplets number {}, and the table has {}.", bytes.top() / each(),
                triplets());
    return tr("每个三元组占 {0} 字节，而 {1} 不是 {0} 的倍数。",
              "A triplet takes {0} bytes, and {1} is not a multiple of {0}.", each(), bytes.top());
  }

  [[nodiscard]] Int grain() const override { return each(); }

 private:
  [[nodiscard]] Int each() const { return 2 * index_ + value_; }
  [[nodiscard]] Int triplets() const { return nonzeros_ + header_; }

  Int nonzeros_;
  Int index_;
  Int value_;
  Int header_;
};

void draw_bytes(Draw& draw) {
  draw.word("header");
  draw.number("nonzeros", draw.within({5, 40}, {20, 99}, {101, 999}));
  const Int index = draw.number("index-size", draw.random.pick({2, 4}));
  draw.number("value-size", draw.easy() ? index : draw.random.pick({4, 8}));
}

}  // namespace

Kind sparse_bytes() {
  return {
      .name = "sparse-bytes",
      .title = {"三元组表的字节数", "the bytes of a triplet table"},
      .levels = {"易：至多 40 个非零元，三个分量等长；中：至多 99 个；难：至多 999 个",
                 "easy: up to 40 non-zeros and fields of one size; medium: up to 99; hard: up to 999"},
      .parameters = {number_parameter("nonzeros", {"非零元个数", "how many non-zeros"}, 0, 1'000'000'000),
                     number_parameter("index-size", {"一个下标的字节数", "bytes in an index"}, 1, 64),
                     number_parameter("value-size", {"一个值的字节数", "bytes in a value"}, 1, 1024),
                     flag_parameter("header", {"是否多一个表头三元组", "whether a header triplet is counted"},
                                    "no")},
      .draw = draw_bytes,
      .make = make_exercise<SparseBytes>,
  };
}

}  // namespace dsdrill::kinds
