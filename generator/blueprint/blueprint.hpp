#pragma once

#include <optional>
#include <string>
#include <vector>

#include "generator/blueprint/entry.hpp"
#include "problems/marking/marking.hpp"

namespace dsdrill {

/// What a paper is to hold. docs/blueprints.md describes the file.
struct Blueprint {
  using Entry = BlueprintEntry;

  /// A pin for every entry that has such a parameter and does not pin it itself.
  struct Convention {
    std::string name;
    std::string value;
    Int line;
  };

  std::string source;  ///< the file's name, if it came from one
  Text title;
  std::optional<Lang> lang;
  std::optional<Scoring> scoring;
  double round = 0;
  Int minutes = 0;
  std::string instructions;
  std::vector<Convention> conventions;
  std::vector<Entry> entries;
  Int preset_entries = 0;  ///< how many of the first are a preset's, which a later release may change

  /// Throws InputError if the paper would get too long, or the kind cannot follow a convention.
  void add(Entry entry);
  void add(const Kind& kind, Int count);
  [[nodiscard]] Int question_count() const;

  /// The entries from `first` on as YAML, one a line, in a spelling that does not depend on how they were
  /// typed.
  [[nodiscard]] std::string entries_text(Int first = 0) const;

  /// An error about an entry, with its file and line.
  [[nodiscard]] InputError locate(const Entry& entry, const InputError& error) const;
};

/// Throws InputError naming the line.
Blueprint parse_blueprint(std::string_view text);

}  // namespace dsdrill
