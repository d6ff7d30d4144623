#pragma once

#include <unordered_set>

#include "quiz/memory_history.hpp"
#include "web/json.hpp"

namespace dsdrill::web {

/// Of each stored attempt, of a history's file, and of a sitting's snapshot.
inline constexpr Int storage_format = 1;

Json recipe_json(const quiz::Recipe& recipe);
quiz::Recipe read_recipe(const Json& json);

/// The page's history. Each attempt is stored by itself under a name made from its content, so that tabs
/// never write over each other and a file can be loaded twice.
class Records : public quiz::MemoryHistory {
 public:
  void record(const quiz::Attempt& attempt) override;

  struct Loaded {
    Int added = 0;
    Int known = 0;
    Int refused = 0;  ///< damaged, or of a later format
  };
  /// Takes in what the browser had stored: a text for each attempt.
  Loaded load(const std::vector<std::string>& texts);
  /// Takes in what `file` gave. Throws InputError.
  Loaded load_file(std::string_view text);
  [[nodiscard]] std::string file() const;

  /// The attempts that the browser has yet to store, by name. Each is given once.
  Json take_unstored() { return std::exchange(unstored_, Json::object()); }

 private:
  Loaded take_in(const Json& records, bool stored);

  std::unordered_set<std::string> names_;
  Json unstored_ = Json::object();
};

}  // namespace dsdrill::web
