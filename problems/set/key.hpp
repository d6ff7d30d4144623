#pragma once

#include "problems/set/set.hpp"

namespace dsdrill {

/// The text of a paper's key.
std::string key_text(const Set& set, const Set::Paper& paper, const Questions& questions);

struct Key {
  Questions questions;
  /// One for each answer that the teacher has changed from the core library's.
  std::vector<Text> warnings;
};

/// Rebuilds a paper from its key's parameters. `file` names it in warnings. Throws InputError naming the
/// line.
Key parse_key(std::string_view text, const Set& set, const std::string& file);

}  // namespace dsdrill
