#pragma once

#include <set>

#include "common/yaml/yaml.hpp"
#include "grader/sheet/sheet.hpp"

namespace dsdrill {

/// One value from what follows its key and the lines that continue it. Valid YAML means what it says;
/// anything else is passed on as typed, less its comments.
SheetValue read_sheet_value(const std::vector<std::string_view>& lines);

SheetValue sheet_value_of(const Yaml& node);

/// What read_sheet_value leaves out of those lines as comments, without their #.
std::string comments_in(const std::vector<std::string_view>& lines);

/// Watches a sheet's lines for YAML's aliases, whose meaning a reader of single values cannot give.
class Aliases {
 public:
  /// Throws InputError.
  void refuse_in(std::string_view line, Int number);

 private:
  std::set<std::string_view> anchors_;
};

/// Whether a value is "|" or ">", so that the deeper lines after it are text whatever they hold.
bool opens_block(std::string_view first_line);

}  // namespace dsdrill
