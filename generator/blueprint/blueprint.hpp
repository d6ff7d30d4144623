#pragma once

#include <optional>
#include <string>
#include <vector>

#include "problems/drawing/drawing.hpp"
#include "problems/marking/marking.hpp"

namespace dsdrill {

struct Blueprint {
  struct Entry {
    Request request;
    Int count = 1;
    double points = 1;
    /// Where it and its pins stand in the file, for messages.
    Int line = 0;
    std::vector<std::pair<std::string, Int>> key_lines{};
  };

  std::string source;  ///< the file's name, if it came from one
  Text title;
  std::optional<Lang> lang;
  Scoring scoring = Scoring::partial;
  std::vector<Entry> entries;

  /// Throws InputError if the paper would get too long.
  void add(Entry entry);
  void add(const Kind& kind, Int count);
  [[nodiscard]] Int question_count() const;

  /// The entries as YAML, one a line, in a spelling that does not depend on how they were typed.
  [[nodiscard]] std::string entries_text() const;

  /// An error about an entry, with its file and line.
  [[nodiscard]] InputError locate(const Entry& entry, const InputError& error) const;
};

/// Throws InputError naming the line.
Blueprint parse_blueprint(std::string_view text);

}  // namespace dsdrill
