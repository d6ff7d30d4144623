#include "common/lists.hpp"
#include "problems/answers/shapes/number.hpp"
#include "problems/kinds/lists/generalized.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method atoms_counted{
    "atoms-for-length",
    {"把所有原子的个数当成了长度", "counted all the atoms for the length"},
    {"长度只数最外层，一个子表只算一个元素。", "Only the top level counts, and a sublist is one element."}};
constexpr Method sublists_skipped{"sublists-not-counted",
                                  {"只数了最外层的原子", "counted only the atoms of the top level"},
                                  {"每个子表也是一个元素。", "Each sublist is an element too."}};
constexpr Method empty_skipped{"empty-list-not-counted",
                               {"没有把空表算作元素", "not counted the empty list as an element"},
                               {"() 也占一个位置。", "() takes a place like any other."}};
constexpr Method outer_skipped{
    "outer-brackets-not-counted",
    {"没有算最外层的括号", "left out the outermost brackets"},
    {"只含原子的表，深度已经是 1。", "A list of atoms alone already has depth 1."}};
constexpr Method atom_as_level{
    "atom-as-level",
    {"把原子也算作了一层", "counted the atoms as a level"},
    {"原子的深度是 0，只有括号才算一层。", "An atom has depth 0: only brackets make a level."}};
constexpr Method brackets_counted{"all-brackets-counted",
                                  {"数了括号的总对数", "counted every pair of brackets"},
                                  {"深度只看嵌套最深的一处。", "Only the deepest nesting counts."}};

class ListSize : public Exercise {
 public:
  explicit ListSize(const Params& params) : list_(read_list(params)) {}

  void state(Document& statement) const override {
    statement.say("广义表 L = {}，其中的名称都是原子。求 L 的长度和深度（空表的深度为 1）。",
                  "In the generalized list L = {}, every name is an atom. Give the length and the depth of L "
                  "(the empty list has depth 1).",
                  code(list_.str()));
  }

  [[nodiscard]] std::vector<Answer> answers() const override {
    return {Number{core::length(list_)}, Number{core::depth(list_)}};
  }

  [[nodiscard]] Phrase part_name(Int part) const override {
    return part == 0 ? Phrase{"长度", "length"} : Phrase{"深度", "depth"};
  }

  void explain(Document& solution) const override {
    if (list_.items.empty()) {
      solution.say(
          "空表没有元素，长度为 0；它有一层括号，深度为 1。",
          "The empty list has no elements, so its length is 0. Its one pair of brackets gives it depth 1.");
      return;
    }
    solution.say("按最外层的逗号把 L 分开：", "Cut L at the commas of its top level:");
    Grid table(Grid::Heads::top);
    table.rows.push_back({{"序号", "no."}, {"元素", "element"}, {"深度", "depth"}});
    for (const core::Element& item : list_.items)
      table.rows.push_back(
          {std::to_string(table.rows.size()), code(item.str()), std::to_string(core::depth(item))});
    solution.add(std::move(table));
    solution.say(
        "元素的个数就是长度 {}。深度是元素的最大深度加 1：{} + 1 = {}。",
        "The length is the number of elements, {}. The depth is the greatest of theirs plus one: {} + 1 = {}.",
        core::length(list_), core::depth(list_) - 1, core::depth(list_));
    show_storage(solution, list_);
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {
        {"长度只数最外层的元素：原子和子表各算一个。",
         "The length counts the top level only: an atom and a sublist are one element each."},
        {"求深度时从左往右数：遇到 ( 加 1，遇到 ) 减 1，取最大值。",
         "For the depth, go from left to right, adding 1 at ( and taking 1 away at ). Keep the largest."}};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    const Int depth = core::depth(list_);
    return {{&atoms_counted, Number{std::ssize(core::atoms(list_))}, main_mistake},
            {&sublists_skipped, Number{std::ranges::count_if(list_.items, &core::Element::is_atom)}},
            {&empty_skipped, Number{core::length(list_) - std::ranges::count(list_.items, core::Element{})}},
            {&outer_skipped, Number{depth - 1}, main_mistake, 1},
            {&atom_as_level, Number{depth + 1}, false, 1},
            {&brackets_counted, Number{std::ranges::count(list_.str(), '(')}, false, 1}};
  }

  [[nodiscard]] Text remark(Int part, const Answer& /*given*/) const override {
    if (list_.items.empty()) return {};
    if (part == 0)
      return tr("最外层的元素是：{}。", "The top level holds: {}.",
                code(join(mapped(list_.items, &core::Element::str), "  ")));
    return tr("嵌套最深的元素是 {}，再加上 L 自己的一层。",
              "The deepest element is {}, and L adds a level of its own.",
              code(std::ranges::max(list_.items, {}, core::depth).str()));
  }

  [[nodiscard]] bool worth_asking() const override { return core::length(list_) != core::depth(list_); }
  [[nodiscard]] Int work() const override { return std::ssize(list_.str()); }

 private:
  core::Element list_;
};

void draw_list_size(Draw& draw) {
  const Int length = draw.within({2, 5}, {3, 6}, {4, 7});
  const Int depth = draw.within({2, 5}, {2, 5}, {3, 6});
  draw.text("list", draw_list(draw.random, length, depth, draw.by_level<core::Bounds>({5, 6}, {7, 8}, {8, 9}),
                              draw.hard())
                        .str());
}

}  // namespace

Kind list_size() {
  return {
      .name = "list-size",
      .title = {"广义表的长度和深度", "a list's length and depth"},
      .levels = {"易：5–6 个原子；中：7–8 个；难：8–9 个，含空表",
                 "easy: 5-6 atoms; medium: 7-8; hard: 8-9, and an empty list"},
      .parameters = {list_parameter},
      .draw = draw_list_size,
      .make = make_exercise<ListSize>,
      .has_choice_form = false,
  };
}

}  // namespace dsdrill::kinds
