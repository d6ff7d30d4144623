#pragma once

#include <pugixml.hpp>
#include <string_view>
#include <vector>

/// XML by local names, since some writers put a namespace prefix on every one.
namespace dsdrill::xml {

inline std::string_view local(std::string_view name) { return name.substr(name.find(':') + 1); }

inline std::vector<pugi::xml_node> children(pugi::xml_node parent, std::string_view name) {
  std::vector<pugi::xml_node> found;
  for (const pugi::xml_node node : parent) {
    if (local(node.name()) == name) found.push_back(node);
  }
  return found;
}

inline pugi::xml_node child(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([&](pugi::xml_node node) { return local(node.name()) == name; });
}

inline pugi::xml_attribute attribute(pugi::xml_node node, std::string_view name) {
  return node.find_attribute([&](pugi::xml_attribute one) { return local(one.name()) == name; });
}

}  // namespace dsdrill::xml
