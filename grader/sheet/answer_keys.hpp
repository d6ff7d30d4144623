#pragma once

#include <map>
#include <set>
#include <vector>

#include "grader/sheet/passage.hpp"

namespace dsdrill {

/// Tells the lines that start an answer. A slot ("q2:") always does. A numeral ("2.") does if the paper has
/// such a question, with three exceptions:
/// - between two slots, it must lie between their numbers;
/// - if it might be data ("2.5") or the next row of the answer above, it must be written like an earlier
///   key, not be indented under it, and come in order between the key above and the next;
/// - it does not break into the indented rows of an answer.
class AnswerKeys {
 public:
  AnswerKeys(const std::vector<Line>& lines, const Outline& outline);

  /// `above` is the answer that the line would otherwise continue, if there is one.
  [[nodiscard]] bool starts_answer(std::size_t line, const Passage* above) const;
  /// An open answer may hold anything, so only a key like its own ends it.
  [[nodiscard]] bool ends_open_answer(std::size_t line, const Passage& answer) const;
  /// Whether the line goes on with the numbering of an answer's rows, or starts it.
  [[nodiscard]] bool numbers_a_row(const Line& line, const Passage& answer) const;

  void note_key(const SheetKey& key);
  void note_answered(Int question) { answered_.insert(question); }

 private:
  /// What lies ahead of a line: the numbers of the next slot, and of the next numeral of the line's style
  /// that is not data. 0 if there is none.
  struct Ahead {
    Int slot = 0;
    Int numeral = 0;
  };

  [[nodiscard]] bool comes_in_order(std::size_t line) const;

  const std::vector<Line>& lines_;
  const Outline& outline_;
  std::vector<Ahead> ahead_;
  std::map<std::pair<SheetKey::Style, Int>, std::size_t> last_line_of_;  ///< each numeral
  const SheetKey* last_key_ = nullptr;
  std::set<Int> answered_;
  std::set<SheetKey::Style> styles_;  ///< of the keys so far
};

}  // namespace dsdrill
