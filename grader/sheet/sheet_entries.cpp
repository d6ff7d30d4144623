// sheet  = { field | answer | aside | remark }
// field  = FIELD value
// answer = key [ question LABEL ] value { row }      the question may be copied out before "答："
//        | key { any line }                          if it is marked by hand
// key    = SLOT | PART | NUMERAL that is no row      see AnswerKeys
// row    = a line that goes on with the value        see Passage::goes_on_in
// aside  = the lines between a question's comment and its SLOT
// remark = any other line
#include "grader/sheet/sheet_entries.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "grader/sheet/answer_keys.hpp"
#include "grader/sheet/open_answer.hpp"
#include "grader/sheet/sheet_value.hpp"

namespace dsdrill {
namespace {

using Type = SheetKey::Type;

class EntryReader {
 public:
  EntryReader(const std::vector<Line>& lines, const std::vector<std::string_view>& text,
              const Outline& outline)
      : lines_(lines), text_(text), outline_(outline), keys_(lines, outline) {}

  Sheet sheet() {
    while (at_ < lines_.size()) {
      const Line& line = lines_[at_];
      if (line.starts_with(Type::field)) {
        read_field();
      } else if (line.starts_with(Type::label) && trim(line.key->rest).empty()) {
        ++at_;
      } else if (keys_.starts_answer(at_, nullptr)) {
        read_answer();
      } else if (const auto slot = slot_below()) {
        read_aside(*slot);
      } else {
        sheet_.remarks.push_back({std::string(trim(take().text)), line.number});
      }
    }
    return std::move(sheet_);
  }

 private:
  const Line& take() {
    aliases_.refuse_in(lines_[at_].text, lines_[at_].number);
    return lines_[at_++];
  }

  void read_field() {
    const Line& head = take();
    Passage field(head, head.key->name);
    if (at_ < lines_.size() && !lines_[at_].key && field.empty() && field.encloses(lines_[at_]))
      field.add(take());
    sheet_.set_field(field.name, read_sheet_value(field.value), head.number);
  }

  void read_answer() {
    if (const SheetKey& key = *lines_[at_].key; outline_.open.contains(key.question)) {
      read_open_answer();
      return;
    }
    const Line& head = take();
    Passage answer(head, head.key->name);
    keys_.note_key(*head.key);
    skip_copied_question(answer);
    answer.value[0] = without_points(answer.value[0]);
    while (at_ < lines_.size()) {
      const Line& line = lines_[at_];
      const bool in_block = answer.encloses(line) && opens_block(answer.value[0]);
      if (line.starts_with(Type::slot)) break;
      if (in_block) {
        answer.add(take());
        continue;
      }
      if (starts_part(line, answer, head.key->question)) {
        if (answer.is_part()) keep(answer);
        answer = Passage(take(), fmt::format("q{}{}", head.key->question, line.key->name));
      } else if (line.starts_with(Type::label)) {
        answer.add_labelled(take());
      } else if (continues(answer)) {
        answer.add(take());
      } else {
        break;
      }
    }
    keep(answer);
  }

  [[nodiscard]] bool starts_part(const Line& line, const Passage& answer, Int question) const {
    return line.starts_with(Type::part) && (answer.empty() || answer.is_part()) &&
           (outline_.slots.empty() ||
            contains(outline_.slots, fmt::format("q{}{}", question, line.key->name)));
  }

  [[nodiscard]] bool continues(const Passage& answer) const {
    const Line& line = lines_[at_];
    if (line.starts_with(Type::field) || keys_.starts_answer(at_, &answer)) return false;
    if (const auto slot = slot_below()) {
      const Line& below = lines_[*slot];
      const bool awaited = trim(below.key->rest).empty() && !below.after_blank && !answer.encloses(line);
      if (line.after_blank || awaited) return false;
    }
    if (answer.empty() && at_ + 1 < lines_.size() && heads_a_table(line, lines_[at_ + 1])) return true;
    return keys_.numbers_a_row(line, answer) || answer.goes_on_in(line);
  }

  /// Moves on to the label if a sentence or options follow the key, and an answer follows a label below it.
  void skip_copied_question(Passage& answer) {
    const bool below = answer.empty() && at_ < lines_.size() && !lines_[at_].key;
    const std::string_view first = below ? trim(lines_[at_].text) : answer.value[0];
    const std::size_t second = at_ + (below ? 1 : 0);
    const bool options =
        option_letter(first) == 'A' && second < lines_.size() && option_letter(lines_[second].text) == 'B';
    if (!options && !is_prose(first) && !starts_with_points(first)) return;
    std::size_t label = at_;
    for (; label < lines_.size() && !lines_[label].starts_with(Type::label); ++label) {
      if (keys_.starts_answer(label, &answer)) return;
    }
    if (label == lines_.size()) return;
    const bool answered_below = label + 1 < lines_.size() && !keys_.starts_answer(label + 1, &answer);
    if (trim(lines_[label].key->rest).empty() && !answered_below) return;
    at_ = label;
    answer.value = {""};
  }

  void keep(const Passage& answer) {
    if (!answer.empty()) keys_.note_answered(answer.head->key->question);
    sheet_.add_answer({answer.name, read_sheet_value(without_row_numbers(answer)), answer.first_line});
    std::string comments = comments_in(answer.value);
    // Beside an answer, "# 改为55" may be a correction.
    if (!answer.empty() && has_digit(comments)) sheet_.remarks.push_back({comments, answer.head->number});
    if (!comments.empty())
      sheet_.add_answer({answer.name, {std::move(comments)}, answer.head->number, Sheet::Place::aside});
  }

  void read_open_answer() {
    const Line& head = lines_[at_++];
    Passage answer(head, head.key->name);
    keys_.note_key(*head.key);
    keys_.note_answered(head.key->question);
    for (; at_ < lines_.size() && !keys_.ends_open_answer(at_, answer); ++at_) answer.add(lines_[at_]);
    const Int end = at_ < lines_.size() ? lines_[at_].number - 1 : std::ssize(text_);
    std::vector<std::string_view> below(text_.begin() + head.number,
                                        text_.begin() + std::max(end, head.number));
    drop_next_question(below, head.key->question + 1);
    const Int last = head.number + std::ssize(below);
    while (lines_[at_ - 1].number > last) --at_;
    sheet_.add_answer({answer.name, {open_answer(head.key->rest, below)}, head.number});
  }

  /// If this line follows a comment, the slot that comes next with no other key before it.
  [[nodiscard]] std::optional<std::size_t> slot_below() const {
    constexpr std::size_t most_rows = 40;
    if (!lines_[at_].after_comment) return std::nullopt;
    for (std::size_t k = at_ + 1; k < std::min(lines_.size(), at_ + most_rows); ++k) {
      if (lines_[k].key) return lines_[k].starts_with(Type::slot) ? std::optional(k) : std::nullopt;
    }
    return std::nullopt;
  }

  void read_aside(std::size_t slot) {
    const Int first = lines_[at_].number;
    std::vector<std::string_view> value;
    while (at_ < slot) value.push_back(take().text);
    sheet_.add_answer({lines_[slot].key->name, read_sheet_value(value), first, Sheet::Place::aside});
  }

  const std::vector<Line>& lines_;
  const std::vector<std::string_view>& text_;
  const Outline& outline_;
  AnswerKeys keys_;
  Aliases aliases_;
  Sheet sheet_;
  std::size_t at_ = 0;
};

}  // namespace

Sheet read_entries(const std::vector<Line>& lines, const std::vector<std::string_view>& text,
                   const Outline& outline) {
  return EntryReader(lines, text, outline).sheet();
}

}  // namespace dsdrill
