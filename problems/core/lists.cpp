#include "problems/core/lists.hpp"

#include <algorithm>

namespace dsdrill::core {
namespace {

Int store(const Element& element, std::vector<ListNode>& nodes) {
  const Int first = std::ssize(nodes);
  if (element.is_atom()) nodes.push_back({element.atom});
  Int previous = ListNode::null;
  for (const Element& item : element.items) {
    const Int node = std::ssize(nodes);
    nodes.emplace_back();
    if (previous != ListNode::null) nodes[previous].tp = node;
    const Int head = store(item, nodes);
    nodes[node].hp = head;
    previous = node;
  }
  return std::ssize(nodes) > first ? first : ListNode::null;
}

}  // namespace

std::string Element::str() const {
  if (is_atom()) return atom;
  std::string text = "(";
  for (const Element& item : items) text.append(text.size() > 1 ? "," : "").append(item.str());
  return text += ')';
}

Int length(const Element& list) { return std::ssize(list.items); }

Int depth(const Element& element) {
  if (element.is_atom()) return 0;
  Int deepest = 0;
  for (const Element& item : element.items) deepest = std::max(deepest, depth(item));
  return deepest + 1;
}

std::vector<std::string> atoms(const Element& element) {
  if (element.is_atom()) return {element.atom};
  std::vector<std::string> all;
  for (const Element& item : element.items) {
    for (std::string& atom : atoms(item)) all.push_back(std::move(atom));
  }
  return all;
}

std::optional<Element> take(Take what, const Element& list) {
  if (list.items.empty()) return std::nullopt;
  if (what == Take::head) return list.items.front();
  return Element{.items = {list.items.begin() + 1, list.items.end()}};
}

std::optional<Element> take(const std::vector<Take>& steps, const Element& list) {
  std::optional<Element> reached = list;
  for (const Take step : steps) {
    if (reached) reached = take(step, *reached);
  }
  return reached;
}

std::optional<std::vector<Take>> steps_to(const Element& list, const std::string& atom) {
  if (list.is_atom() && list.atom == atom) return std::vector<Take>();
  std::vector<Take> steps;
  for (const Element& item : list.items) {
    if (const auto inside = steps_to(item, atom)) {
      steps.push_back(Take::head);
      for (const Take step : *inside) steps.push_back(step);
      return steps;
    }
    steps.push_back(Take::tail);
  }
  return std::nullopt;
}

std::vector<ListNode> head_tail_storage(const Element& list) {
  std::vector<ListNode> nodes;
  store(list, nodes);
  return nodes;
}

}  // namespace dsdrill::core
