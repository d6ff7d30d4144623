#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "grader/sheet/sheet.hpp"
#include "problems/set/set.hpp"

namespace dsdrill {

/// Finds a set's papers, as places in its list. Letter case does not count.
class PaperIndex {
 public:
  explicit PaperIndex(const Set& set);

  /// The paper that a sheet answers: by its `paper`, its `student`, an id in `path`, or as the only one.
  /// Throws InputError rather than guess.
  [[nodiscard]] std::size_t paper_of(const Sheet& sheet, std::string_view path) const;

  /// If the sheet is of this set and has a real paper, the paper of the roster's student that it names.
  [[nodiscard]] std::optional<std::size_t> sender_of(const Sheet& sheet) const;

 private:
  [[nodiscard]] bool is_of_this_set(const Sheet& sheet) const;
  [[nodiscard]] std::optional<std::size_t> find(std::string_view id) const;
  [[nodiscard]] std::set<std::size_t> named_in(std::string_view name) const;

  const Set& set_;
  std::vector<std::pair<std::string, std::size_t>> places_;  ///< sorted by id in lower case
};

}  // namespace dsdrill
