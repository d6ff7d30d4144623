#include "grader/sheet/answer_keys.hpp"

#include "grader/sheet/sheet_value.hpp"

namespace dsdrill {
namespace {

using Type = SheetKey::Type;

}  // namespace

AnswerKeys::AnswerKeys(const std::vector<Line>& lines, const Outline& outline)
    : lines_(lines), outline_(outline), ahead_(lines.size()) {
  Int slot = 0;
  std::map<SheetKey::Style, Int> numerals;
  for (std::size_t k = lines.size(); k-- > 0;) {
    if (!lines[k].key) continue;
    const SheetKey& key = *lines[k].key;
    if (key.type == Type::slot) slot = key.question;
    if (key.type != Type::numeral) continue;
    last_line_of_.emplace(std::pair(key.style, key.question), k);
    ahead_[k] = {slot, numerals[key.style]};
    // Rows that are numbered from 1 say nothing of the questions' order.
    if (!key.reads_as_data) numerals[key.style] = key.question == 1 ? 0 : key.question;
  }
}

void AnswerKeys::note_key(const SheetKey& key) {
  last_key_ = &key;
  styles_.insert(key.style);
}

bool AnswerKeys::numbers_a_row(const Line& line, const Passage& answer) const {
  if (!line.starts_with(Type::numeral)) return false;
  const SheetKey& key = *line.key;
  if (answer.last_row > 0) return key.question == answer.last_row + 1 && key.style == answer.row_style;
  const Int question = answer.head->key->question;
  const bool repeats_key = key.question == question && answer.empty() && key.name == answer.name;
  if (key.question != 1 && !repeats_key) return false;
  if (answer.encloses(line) || repeats_key) return true;
  // Below a sheet that was left blank, "1." starts the answers.
  return !line.after_gap() &&
         (question == 1 || answered_.contains(1) || (answer.empty() && !answered_.empty())) &&
         (answer.empty() || key.style != answer.head->key->style);
}

bool AnswerKeys::comes_in_order(std::size_t line) const {
  const SheetKey& key = *lines_[line].key;
  const Int next = ahead_[line].numeral;
  if (next != 0 && next <= key.question) return false;
  if (last_key_ == nullptr || (last_key_->type == Type::slot && answered_.empty() && ahead_[line].slot == 0))
    return key.question == 1;
  if (key.style == last_key_->style) return key.question > last_key_->question;
  return key.reads_as_data && key.question == last_key_->question + 1 && styles_.contains(key.style);
}

bool AnswerKeys::starts_answer(std::size_t line, const Passage* above) const {
  const Line& here = lines_[line];
  if (!here.starts_with(Type::numeral)) return here.starts_with(Type::slot);
  const SheetKey& key = *here.key;
  if (key.question > outline_.questions) return false;
  const bool between_slots = last_key_ != nullptr && last_key_->type == Type::slot && ahead_[line].slot != 0;
  if (between_slots && (key.question <= last_key_->question || key.question > ahead_[line].slot))
    return false;
  if (above == nullptr) return !key.reads_as_data || comes_in_order(line);

  const bool enclosed = above->encloses(here);
  const bool like_key = key.style == last_key_->style;
  const bool whole_answer = above->empty() && trim(key.rest).empty() && !like_key;
  if (key.reads_as_data || whole_answer || numbers_a_row(here, *above))
    return !enclosed && comes_in_order(line);
  return !enclosed || (above->one_line() && (like_key || !above->empty()));
}

bool AnswerKeys::ends_open_answer(std::size_t line, const Passage& answer) const {
  const Line& here = lines_[line];
  if (!here.key || !here.key->is_numbered() || here.is_tail) return false;
  const SheetKey& key = *here.key;
  const SheetKey& own = *answer.head->key;
  if (key.question > outline_.questions || key.question == own.question) return false;
  if (key.type == Type::slot)
    return !answer.encloses(here) || (key.question > own.question && !opens_block(own.rest));
  const bool comes_again = last_line_of_.at({key.style, key.question}) > line;
  return !answer.encloses(here) && key.question > own.question && key.style == own.style &&
         !(comes_again && key.question == answer.last_row + 1);
}

}  // namespace dsdrill
