#include "common/lists.hpp"
#include "problems/answers/shapes/number.hpp"
#include "problems/core/strings.hpp"
#include "problems/kinds/conventions.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method pointers_forgotten{"pointers-forgotten",
                                    {"没有算指针", "left out the pointers"},
                                    {"每个结点的指针也占空间。", "Each node's pointer takes space too."}};
constexpr Method padding_as_text{
    "padding-as-characters",
    {"把最后一个结点当成装满的了", "treated the last node as full"},
    {"分子只算串中真正的字符。", "Only the string's real characters go on top."}};
constexpr Method padding_forgotten{
    "padding-forgotten",
    {"没有算最后一个结点的空位", "left out the last node's unused places"},
    {"结点是整个分配的，空位也计入分母。", "A node is allocated whole, so they count below the line."}};
constexpr Method one_pointer{"one-pointer-only",
                             {"只算了一个指针", "counted only one pointer"},
                             {"每个结点各有一个指针。", "Every node has its own."}};
constexpr Method overhead{"overhead-for-density",
                          {"求的是未存字符的比例", "given the share that holds no characters"},
                          {"密度是字符所占的比例。", "Density is the share that does."}};

constexpr Method last_node_left_out{
    "last-node-left-out",
    {"求结点数时向下取整了", "rounded the number of nodes down"},
    {"剩下的几个字符也要占一个结点。", "The characters left over need a node too."}};
constexpr Method density_inverted{"density-inverted",
                                  {"把分子和分母弄反了", "turned the fraction upside down"},
                                  {"字符所占的字节作分子，密度不会超过 1。",
                                   "The bytes of characters go on top, so a density is never above 1."}};

class ChunkDensity : public Exercise {
 public:
  explicit ChunkDensity(const Params& params)
      : chars_(params.number("chars")),
        pointer_(params.number("pointer")),
        whole_string_(params.has("length")),
        length_(whole_string_ ? params.number("length") : chars_),
        storage_(core::chunk_storage(length_, chars_, pointer_)) {}

  void state(Document& statement) const override {
    Text text =
        tr("串采用块链存储，每个结点可存 {chars} 个字符（每个 1 字节），另有一个 {pointer} 字节的指针。",
           "A string is stored as a linked list of chunks. "
           "Each node holds {characters}, one byte each, and a pointer of {bytes}.",
           arg("chars", chars_), arg("pointer", pointer_), arg("characters", counted(chars_, "character")),
           arg("bytes", counted(pointer_, "byte")));
    text.then(whole_string_ ? tr("串长为 {}，没有头结点，最后一个结点的空位也占空间。",
                                 "The string has length {}, there is no head node, "
                                 "and unused places in the last node still take space.",
                                 length_)
                            : Text("设每个结点都存满。", "Every node is full."));
    statement.add(text.then(
        statement.asking({"求存储密度（字符所占字节 ÷ 分配的字节）。",
                          "Find the storage density: bytes of characters over bytes allocated."},
                         {"存储密度（字符所占字节 ÷ 分配的字节）是（　）。",
                          "What is the storage density: bytes of characters over bytes allocated?"})));
  }

  [[nodiscard]] std::vector<Answer> answers() const override {
    Number density = fraction(length_, storage_.bytes);
    density.rivals =
        mapped(mistakes(), [](const Mistake& mistake) { return mistake.answer.as<Number>().value; });
    std::erase(density.rivals, density.value);
    return {density};
  }

  void explain(Document& solution) const override {
    solution.say("每个结点占 {} + {} = {} 字节。", "A node takes {} + {} = {} bytes.", chars_, pointer_,
                 chars_ + pointer_);
    if (whole_string_) {
      solution.say(
          "{length} 个字符需要 ⌈{length}/{chars}⌉ = {nodes} 个结点，共 {nodes} × {node} = {bytes} 字节。",
          "{length} characters need ⌈{length}/{chars}⌉ = {nodes} nodes, or {nodes} × {node} = {bytes} bytes.",
          arg("length", length_), arg("chars", chars_), arg("nodes", storage_.nodes),
          arg("node", chars_ + pointer_), arg("bytes", storage_.bytes));
    }
    solution.say("其中字符占 {0} 字节，密度为 {1}。", "Characters fill {0} of them, so the density is {1}.",
                 length_, math(fmt::format("{}/{}", length_, storage_.bytes)));
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {{"先求结点数，再求这些结点连同指针共占多少字节。",
             "Find the number of nodes, then the bytes they take with their pointers."},
            tr("每个结点占 {} 字节。", "A node takes {} bytes.", chars_ + pointer_)};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    std::vector<Mistake> all{{&pointers_forgotten, fraction(length_, storage_.nodes * chars_), main_mistake},
                             {&padding_as_text, fraction(chars_, chars_ + pointer_), whole_string_},
                             {&padding_forgotten, fraction(length_, length_ + storage_.nodes * pointer_)},
                             {&one_pointer, fraction(length_, storage_.nodes * chars_ + pointer_)},
                             {&overhead, fraction(storage_.bytes - length_, storage_.bytes), main_mistake},
                             {&density_inverted, fraction(storage_.bytes, length_)}};
    if (length_ > chars_)
      all.push_back({&last_node_left_out, fraction(length_, length_ / chars_ * (chars_ + pointer_))});
    return all;
  }

  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    if (!possible(given))
      return {"存储密度总在 0 和 1 之间。", "A storage density always lies between 0 and 1."};
    return tr("按你的密度，{} 个字符要占约 {:.1f} 字节，而实际分配了 {} 字节。",
              "At your density {} characters would take about {:.1f} bytes, but {} are allocated.", length_,
              static_cast<double>(length_) / given.as<Number>().value.approximately(), storage_.bytes);
  }

  [[nodiscard]] bool possible(const Answer& option) const override {
    const Rational& density = option.as<Number>().value;
    return density.top() > 0 && density.top() < density.bottom();
  }

 private:
  static Number fraction(Int top, Int bottom) { return {{top, bottom}, Number::Style::fraction}; }

  Int chars_;
  Int pointer_;
  bool whole_string_;
  Int length_;
  core::ChunkStorage storage_;
};

void draw_density(Draw& draw) {
  const Int chars = draw.number("chars", draw.within({2, 24}, {3, 10}, {6, 16}));
  draw.number("pointer", draw.random.pick({2, 4, 8}));
  if (!draw.easy()) draw.number("length", draw.within({}, {chars + 1, 6 * chars}, {6 * chars, 12 * chars}));
}

}  // namespace

Kind chunk_density() {
  return {
      .name = "chunk-density",
      .title = {"块链的存储密度", "the density of chunked storage"},
      .levels = {"易：结点全满；中：2–6 个结点，最后一个不满；难：7–12 个",
                 "easy: full nodes; medium: 2-6 nodes, the last not full; hard: 7-12"},
      .parameters = {number_parameter("chars", {"每个结点的字符数", "characters in a node"}, 1, 10000),
                     number_parameter("pointer", {"指针的字节数", "bytes in a pointer"}, 1, 64),
                     number_parameter(
                         "length",
                         {"串长；省略则为一个满结点", "the string's length; one full node if left out"}, 1,
                         1000000, true)},
      .draw = draw_density,
      .make = make_exercise<ChunkDensity>,
  };
}

}  // namespace dsdrill::kinds
