#pragma once

#include "common/yaml/yaml.hpp"
#include "problems/drawing/drawing.hpp"

namespace dsdrill {

/// One item of a blueprint's questions.
struct BlueprintEntry {
  Request request;
  Int count = 1;
  double points = 1;
  /// Where it and its pins stand in the file, for messages.
  Int line = 0;
  std::vector<std::pair<std::string, Int>> key_lines{};
  std::string section{};  ///< the heading of the section that it starts, if it starts one
};

/// From a map of settings, or just a kind's name. Throws InputError naming the line.
BlueprintEntry read_entry(const Yaml& item);

}  // namespace dsdrill
