#pragma once

#include "problems/set.hpp"

namespace dsdrill {

/// The text of a paper's key.
std::string key_text(const Set& set, const Set::Paper& paper, const Questions& questions);

struct Key {
  Questions questions;
  /// One for each answer that the teacher has changed from the core library's.
  std::vector<Text> warnings;
};

/// Rebuilds a paper from its key's parameters. Throws InputError naming the file and line.
Key read_key(const fs::path& folder, const Set& set, const Set::Paper& paper);

}  // namespace dsdrill
