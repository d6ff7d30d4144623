#pragma once

#include "problems/set/set.hpp"

namespace dsdrill {

/// The text of a paper's key.
std::string key_text(const Set& set, const Set::Paper& paper, const Questions& questions);

/// What a sheet and its key carry as `check:`. It tells one paper's questions from any others.
std::string questions_check(const Questions& questions);

struct Key {
  Questions questions;
  /// One for each answer that the teacher has changed from the core library's, or accepts as well.
  std::vector<Text> warnings;
  std::string check{};  ///< as it was when the paper was written; none in format 1
};

/// Throws InputError unless a sheet with these `set:` and `check:` lines, either of which may be empty, can
/// be an answer to this key's questions. That `sheet_set` is this set's id is for the caller to see.
void require_own_questions(const Set& set, const Key& key, std::string_view sheet_set,
                           std::string_view sheet_check);

/// Rebuilds a paper from its key's parameters. `file` names it in warnings. Throws InputError naming the
/// line.
Key parse_key(std::string_view text, const Set& set, const std::string& file);

}  // namespace dsdrill
