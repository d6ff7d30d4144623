#include "grader/sheet/sheet_entries.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"
#include "grader/sheet/sheet_value.hpp"

namespace dsdrill {
namespace {

using Type = SheetKey::Type;

/// Numbers, triplets or a case of a formula, as opposed to a date or a remark.
bool looks_like_data(std::string_view line) {
  const std::string text = folded(line);
  if (text.starts_with("- ")) return true;
  const bool date = text.size() >= 8 && text.starts_with("20") && text.find_first_not_of("0123456789") >= 4;
  const bool compares = has_any_of(text, "<>") || has_part(text, "≥") || has_part(text, "≤");
  const bool numbers_only = text.find_first_not_of("0123456789 ,;()[]|->") == absent && has_digit(text);
  return !date && (numbers_only || (compares && has_part(text, "j")));
}

/// "q7a", as opposed to "q7".
bool names_a_part(std::string_view slot) { return !is_digit(slot.back()); }

/// A key with the lines of its value so far.
struct OpenEntry {
  std::string name;
  bool is_slot;
  const Line* head;
  std::vector<std::string_view> value;  ///< starts with what follows the key

  [[nodiscard]] bool head_is_bare() const { return trim(value[0]).empty() || trim(value[0])[0] == '#'; }
  [[nodiscard]] bool one_line() const { return value.size() == 1; }
  [[nodiscard]] bool empty() const { return one_line() && head_is_bare(); }
  [[nodiscard]] bool is_part() const { return is_slot && names_a_part(name); }
  [[nodiscard]] bool encloses(const Line& line) const { return line.indent > head->indent; }
};

class EntryReader {
 public:
  explicit EntryReader(const std::vector<Line>& lines)
      : lines_(lines), has_marked_slots_(std::ranges::any_of(lines, [](const Line& line) {
          return line.key && line.key->type == Type::slot;
        })) {}

  Sheet sheet() {
    for (const Line& line : lines_) {
      if (line.key && starts_entry(line, *line.key)) {
        start(line, *line.key);
      } else if (open_ && continues(*open_, line)) {
        open_->value.push_back(line.text);
        last_indent_ = line.indent;
      } else {
        finish();
        if (!sheet_.answers.empty() && has_digit(line.text)) sheet_.stray_lines.push_back(line.number);
      }
    }
    finish();
    return std::move(sheet_);
  }

 private:
  [[nodiscard]] bool is_later_slot(const SheetKey& key) const {
    return key.question > question_ || names_a_part(key.name);
  }

  /// Whether what looks like a key is one, and not a label or a number inside an answer.
  [[nodiscard]] bool starts_entry(const Line& line, const SheetKey& key) const {
    const bool in_slot = open_ && open_->is_slot;
    const bool inside = in_slot && open_->encloses(line);
    if (inside && opens_block(open_->value[0])) return key.type == Type::slot;
    switch (key.type) {
      case Type::slot: return true;
      case Type::field: return key.name != "answers" || !in_slot || trim(key.rest).empty();
      case Type::bare_slot:
        return !inside || (open_->one_line() && is_later_slot(key) && !(open_->empty() && has_marked_slots_));
      case Type::loose_slot: return !has_marked_slots_ && !inside && is_later_slot(key);
      default: return in_slot && (open_->empty() || open_->is_part());
    }
  }

  [[nodiscard]] bool continues(const OpenEntry& entry, const Line& line) const {
    if (!entry.is_slot) return entry.name != "answers" && entry.empty() && entry.encloses(line);
    const bool data = looks_like_data(line.text);
    if (entry.encloses(line)) return data || !line.after_gap || entry.empty() || !entry.one_line();

    // Not indented, so it must show that it belongs.
    const std::string text = folded(line.text);
    if (entry.empty()) return data || (!line.after_gap && has_digit(text)) || text.size() == 1;
    const bool next_labelled_row = !entry.one_line() && line.indent == last_indent_ && has_part(text, ":");
    return !line.after_gap && (data || next_labelled_row);
  }

  void start(const Line& line, const SheetKey& key) {
    const bool part = key.type == Type::part;
    if (part && !open_->is_part()) open_.reset();  // the "q7:" above "a:" is no answer of its own
    finish();
    if (!part && key.type != Type::field) question_ = key.question;
    open_ = {.name = part ? fmt::format("q{}{}", question_, key.name) : key.name,
             .is_slot = key.type != Type::field,
             .head = &line,
             .value = {key.rest}};
  }

  void finish() {
    if (!open_) return;
    const OpenEntry entry = *std::exchange(open_, std::nullopt);
    const Int line = entry.head->number;
    if (entry.is_slot) {
      const bool starts_below = entry.head_is_bare() && !entry.one_line();
      sheet_.add_answer({entry.name, read_sheet_value(entry.value), starts_below ? line + 1 : line});
    } else {
      sheet_.set_field(entry.name, read_sheet_value(entry.value), line);
    }
  }

  const std::vector<Line>& lines_;
  bool has_marked_slots_;
  Sheet sheet_;
  std::optional<OpenEntry> open_;
  Int question_ = 0;     ///< the number of the last slot
  Int last_indent_ = 0;  ///< of the last line that continued a value
};

}  // namespace

Sheet read_entries(const std::vector<Line>& lines) { return EntryReader(lines).sheet(); }

}  // namespace dsdrill
