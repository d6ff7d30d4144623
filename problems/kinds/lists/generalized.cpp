#include "problems/kinds/lists/generalized.hpp"

#include "common/text/unicode.hpp"
#include "problems/answers/reading/elements.hpp"
#include "problems/answers/shapes/list_nest.hpp"

#include <algorithm>

namespace dsdrill::kinds {
namespace {

void insert_anywhere(core::Element& list, core::Element item, Random& random) {
  list.items.insert(list.items.begin() + random.between(0, core::length(list)), std::move(item));
}

void collect_sublists(core::Element& list, std::vector<core::Element*>& found) {
  for (core::Element& item : list.items) {
    if (item.is_atom()) continue;
    found.push_back(&item);
    collect_sublists(item, found);
  }
}

void name_atoms(core::Element& element, char& letter) {
  if (element.is_atom()) element.atom[0] = letter++;
  for (core::Element& item : element.items) name_atoms(item, letter);
}

/// Sets a node and all that hangs from it on the grid. Returns the first column to their right.
Int place(NodesFigure& figure, const std::vector<core::ListNode>& nodes, Int at, Int row, Int column) {
  const auto& [atom, hp, tp] = nodes[at];
  const auto pointer = [](Int to) { return std::string(to == core::ListNode::null ? "^" : ""); };
  figure.nodes[at] = {row, column,
                      atom.empty() ? std::vector<std::string>{"1", pointer(hp), pointer(tp)}
                                   : std::vector<std::string>{"0", atom}};
  Int free = column + 1;
  if (hp != core::ListNode::null) {
    figure.arrows.push_back({at, 1, hp});
    free = place(figure, nodes, hp, row + 1, column);
  }
  if (tp == core::ListNode::null) return free;
  figure.arrows.push_back({at, 2, tp});
  return place(figure, nodes, tp, row, free);
}

}  // namespace

core::Element read_list(const Params& params) {
  constexpr Int longest_list = 300;
  std::u32string text = params.characters("list", longest_list);
  std::ranges::transform(text, text.begin(), fold);
  try {
    core::Element list = read_element(Typed(text).substr(text.find('=') + 1));  // "L = (a,b)"
    if (!list.is_atom()) return list;
  } catch (const Unreadable& fault) {
    throw ParameterError("list", Text("无法识别 list。", "list cannot be read.").then(fault.why));
  }
  throw ParameterError(
      "list", {"list 应是带括号的表，如 (a,(b,c))。", "list must be a list in brackets, such as (a,(b,c))."});
}

core::Element draw_list(Random& random, Int length, Int depth, core::Bounds atoms, bool with_empty_list) {
  // One element as deep as is asked for and at most one other sublist, which are then filled up with atoms.
  const core::Element atom{"?"};
  core::Element list = atom;
  for (Int level = 0; level < depth; ++level) list = core::Element{.items = {list}};
  const Int others = length - (with_empty_list ? 2 : 1);
  for (Int k = 0; k < others; ++k)
    insert_anywhere(list, k == 0 && random.one_in(2) ? core::Element{.items = {atom}} : atom, random);
  for (Int missing = random.between(atoms.low, atoms.high) - others - 1; missing > 0; --missing) {
    std::vector<core::Element*> sublists;
    collect_sublists(list, sublists);
    core::Element* chosen = random.pick(sublists);
    insert_anywhere(*chosen, atom, random);
  }
  if (with_empty_list) insert_anywhere(list, {}, random);
  char letter = 'a';
  name_atoms(list, letter);
  return list;
}

Text introduce_list(const core::Element& list) {
  return tr(
      "广义表 L = {}，其中的名称都是原子。Head 取表头，Tail 取表尾。",
      "In the generalized list L = {}, every name is an atom. Head takes a list's head and Tail its tail.",
      code(list.str()));
}

void explain_steps(Document& solution, const core::Element& list, const std::vector<core::Take>& steps) {
  Grid table(Grid::Heads::top);
  table.rows.push_back({{"步", "step"}, {"运算", "operation"}, {"得到", "gives"}});
  core::Element reached = list;
  for (const core::Take step : steps) {
    reached = core::take(step, reached).value();
    table.rows.push_back(
        {std::to_string(table.rows.size()), std::string(take_name(step)), code(reached.str())});
  }
  solution.add(std::move(table));
}

void show_storage(Document& solution, const core::Element& list) {
  constexpr std::size_t most_nodes = 40;
  const std::vector<core::ListNode> nodes = core::head_tail_storage(list);
  if (nodes.empty() || nodes.size() > most_nodes) return;
  solution.say(
      "头尾链表存储如下。表结点是 (1, hp, tp)：向下走是 Head，向右走是 Tail；原子结点是 (0, 值)；^ 是空表。",
      "Its head-and-tail storage is below. A list node is (1, hp, tp): Head goes down and Tail goes right. "
      "An atom's node is (0, value), and ^ is the empty list.");
  NodesFigure figure{.label = "L", .nodes = std::vector<NodesFigure::Node>(nodes.size())};
  place(figure, nodes, 0, 0, 0);
  solution.add(std::move(figure));
}

}  // namespace dsdrill::kinds
