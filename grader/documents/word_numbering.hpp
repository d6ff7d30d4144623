#pragma once

#include <array>
#include <map>
#include <pugixml.hpp>
#include <string>

#include "common/text/numbers.hpp"

namespace dsdrill {

/// An element's name without its prefix, and a child or an attribute by such a name.
std::string_view word_name(pugi::xml_node node);
pugi::xml_node word_child(pugi::xml_node node, std::string_view name);
std::string_view word_attribute(pugi::xml_node node, std::string_view name = "val");

/// The numbers that Word puts before the paragraphs of a list. They are not in the document's text.
class WordNumbering {
 public:
  /// The roots of numbering.xml and styles.xml, either of which may be empty.
  WordNumbering(pugi::xml_node numbering, pugi::xml_node styles);

  /// Counts a paragraph by its properties, and gives what stands before it: "2. ", or nothing.
  std::string next(pugi::xml_node properties);

 private:
  static constexpr std::size_t levels = 9;

  struct Level {
    Int start = 1;
    std::string_view format{};
    std::string_view pattern{};
  };

  using Counter = std::pair<std::string_view, std::string_view>;

  struct List {
    Counter counter;  ///< lists of one definition count together, unless they restart
    std::array<Level, levels> shape{};
  };

  [[nodiscard]] pugi::xml_node place_in_list(pugi::xml_node properties) const;

  std::map<std::string_view, pugi::xml_node> styles_;
  std::map<std::string_view, List> lists_;
  std::map<Counter, std::array<Int, levels>> counts_;
};

}  // namespace dsdrill
