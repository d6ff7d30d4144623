#pragma once

#include <optional>
#include <string>
#include <vector>

#include "problems/core/checked.hpp"

/// Generalized lists.
namespace dsdrill::core {

/// An atom, or a list of elements.
struct Element {
  std::string atom{};  ///< empty for a list
  std::vector<Element> items{};

  [[nodiscard]] bool is_atom() const { return !atom.empty(); }
  /// "(a,(b,c))"
  [[nodiscard]] std::string str() const;
  bool operator==(const Element& other) const { return atom == other.atom && items == other.items; }
};

/// The elements of the top level.
Int length(const Element& list);

/// The deepest nesting of brackets: 1 for the empty list, 0 for an atom.
Int depth(const Element& element);

/// From left to right, at every level.
std::vector<std::string> atoms(const Element& element);

/// The head is the first element. The tail is the list of the others, so it is always a list.
enum class Take { head, tail };

/// None for an atom or an empty list, which have neither.
std::optional<Element> take(Take what, const Element& list);

/// One after another, the first first.
std::optional<Element> take(const std::vector<Take>& steps, const Element& list);

/// The steps that reach the first occurrence of an atom.
std::optional<std::vector<Take>> steps_to(const Element& list, const std::string& atom);

/// A node of the head-and-tail storage: an atom, or a list node with its two pointers.
struct ListNode {
  static constexpr Int null = -1;  ///< the empty list
  std::string atom{};
  Int hp = null;
  Int tp = null;
};

/// Pointers are positions in the result, and the list starts at 0. The empty list has no node.
std::vector<ListNode> head_tail_storage(const Element& list);

}  // namespace dsdrill::core
