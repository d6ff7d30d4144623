#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "common/text/error.hpp"

namespace dsdrill {

/// A YAML value in which every scalar is text, so that 01123 is not 595. Failures throw InputError
/// with the line.
struct Yaml {
  enum class Type { null, scalar, list, map };

  Type type = Type::null;
  Int line = 0;
  bool quoted = false;
  std::string key{};  ///< its key, if it is in a map
  std::string text{};
  std::vector<Yaml> items{};  ///< a repeated key is kept each time

  [[nodiscard]] const Yaml* find(std::string_view name) const;
  [[nodiscard]] const Yaml& at(std::string_view name) const;

  /// The text of a scalar; "" for null.
  [[nodiscard]] const std::string& scalar() const;
  [[nodiscard]] std::string scalar_or(std::string_view name, std::string_view fallback) const;
  [[nodiscard]] const std::vector<Yaml>& list() const;

  /// Requires a map with no key twice and, unless `known` is empty, none outside it.
  void require_keys(const std::vector<std::string>& known = {}) const;

  /// Any value as a person would type it on one line: "[1, 3, 3]", "{i: 5, j: 2}".
  [[nodiscard]] std::string flattened() const;
};

/// One document. Refuses aliases, a second document, and nesting or counts past the limits.
Yaml parse_yaml(std::string_view text);

InputError alias_refused(Int line);

/// A double-quoted scalar on one line.
std::string yaml_quoted(std::string_view text);

/// true/false, yes/no, on/off, 1/0, 是/否.
std::optional<bool> parse_flag(std::string_view text);

}  // namespace dsdrill
