#include "grader/sheet.hpp"

#include <algorithm>
#include <set>

#include "common/decode.hpp"
#include "common/strings.hpp"
#include "common/unicode.hpp"
#include "grader/sheet_key.hpp"
#include "grader/sheet_value.hpp"

namespace dsdrill {
namespace {

using Type = SheetKey::Type;

constexpr std::size_t most_slots = 2000;
constexpr Int most_lines = 50000;

struct Line {
  std::string_view text;
  Int number;
  Int indent;
  bool after_gap;  ///< a blank line or a comment stands before it
  std::optional<SheetKey> key;
};

std::vector<Line> content_lines(std::string_view text) {
  std::vector<Line> lines;
  Int number = 0;
  bool gap = false;
  for (const std::string_view line : split(text, '\n')) {
    ++number;
    const std::string_view content = trim(line);
    if (content.empty() || content[0] == '#' || content.starts_with("＃") || content == "---" ||
        content == "..." || content.starts_with("```")) {
      gap = true;
      continue;
    }
    const std::string_view indent = line.substr(0, content.data() - line.data());
    lines.push_back({line, number, columns(indent) + 4 * std::ranges::count(indent, '\t'),
                     std::exchange(gap, false), read_sheet_key(content)});
  }
  return lines;
}

void refuse_aliases(const std::vector<Line>& lines) {
  std::set<std::string_view> anchors;
  for (const Line& line : lines) {
    const std::string_view text = line.text;
    for (std::size_t at = text.find_first_of("&*"); at != absent; at = text.find_first_of("&*", at + 1)) {
      const std::size_t before = at == 0 ? absent : text.find_last_not_of(' ', at - 1);
      if (before != absent && std::string_view(":-[{,").find(text[before]) == absent) continue;
      constexpr std::size_t longest_name = 64;
      const std::string_view after = text.substr(at + 1, longest_name);
      const std::string_view name = after.substr(0, after.find_first_of(" ,]}"));
      if (text[at] == '&' && !name.empty()) anchors.insert(name);
      if (text[at] == '*' && anchors.contains(name)) throw alias_refused(line.number);
    }
  }
}

void set_field(Sheet& sheet, std::string_view name, const SheetValue& value, Int line) {
  if (name == "answers") return;
  std::string& field = name == "set"       ? sheet.set
                       : name == "paper"   ? sheet.paper
                       : name == "student" ? sheet.student
                                           : sheet.name;
  std::u32string text = visible(name == "name" ? value.text : folded(value.text));
  while (!text.empty() && (fold(text.back()) == '"' || fold(text.back()) == '\'')) text.pop_back();
  while (!text.empty() && (fold(text.front()) == '"' || fold(text.front()) == '\'')) text.erase(0, 1);
  const std::string given = excerpt(trim(to_utf8(text)), 200);
  if (given.empty()) return;
  if (!field.empty() && field != given && name != "name") {
    throw InputError(tr("{} 写了两次且不同：“{}”和“{}”。请删去一个。",
                        "{} is given twice, as '{}' and '{}'. Remove one.", name, field, given),
                     line);
  }
  field = given;
}

void add_slot(Sheet& sheet, Sheet::Slot slot) {
  if (sheet.slots.size() >= most_slots)
    throw InputError(tr("答案过多：上限是 {} 个。", "Too many answers: the limit is {}.", most_slots),
                     slot.line);
  sheet.slots.push_back(std::move(slot));
}

/// From JSON or YAML in braces, where lines mean nothing.
void read_tree(Sheet& sheet, const Yaml& map, const std::string& parent = "") {
  for (const Yaml& item : map.items) {
    const std::string spelled = item.key + ":";
    const auto key = read_sheet_key(spelled);
    if (!key || (key->type == Type::part && parent.empty())) continue;
    const bool has_parts = item.type == Yaml::Type::map && item.find("a") != nullptr;
    if (key->name == "answers" || has_parts) {
      read_tree(sheet, item, has_parts ? key->name : "");
    } else if (key->type == Type::field) {
      set_field(sheet, key->name, sheet_value_of(item), item.line);
    } else {
      add_slot(sheet, {parent + key->name, sheet_value_of(item), item.line});
    }
  }
}

std::optional<Sheet> read_braced(const std::vector<Line>& lines) {
  const auto opens_answers = [](const Line& line) {
    return line.key && line.key->name == "answers" && trim(line.key->rest).starts_with('{');
  };
  const auto opens_all = [](const Line& line) { return trim(line.text).starts_with('{'); };
  auto first = std::ranges::find_if(lines, [&](const Line& line) { return line.key || opens_all(line); });
  if (first == lines.end() || !(opens_all(*first) || std::ranges::any_of(lines, opens_answers)))
    return std::nullopt;
  // Without the stray text above, and with the same line numbers.
  std::string text;
  for (Int number = 1; first != lines.end(); ++first)
    text.append(first->number - std::exchange(number, first->number), '\n').append(first->text);
  Yaml file;
  try {
    file = parse_yaml(text);
  } catch (const InputError&) {
    if (std::ranges::count_if(
            lines, [](const Line& line) { return line.key && line.key->type != Type::field; }) == 0)
      throw;
    return std::nullopt;  // one answer a line can still be read
  }
  Sheet sheet;
  read_tree(sheet, file);
  return sheet;
}

/// Numbers, triplets or a case of a formula, as opposed to a date or a remark.
bool looks_like_data(std::string_view line) {
  const std::string text = folded(line);
  if (text.starts_with("- ")) return true;
  if (text.size() >= 8 && text.starts_with("20") && text.find_first_not_of("0123456789") >= 4) return false;
  const bool compares =
      text.find_first_of("<>") != absent || text.find("≥") != absent || text.find("≤") != absent;
  return (compares && text.find('j') != absent) ||
         (text.find_first_not_of("0123456789 ,;()[]|->") == absent &&
          text.find_first_of("0123456789") != absent);
}

/// Gives each line to a key: its own, or the last if it continues that one's value.
class LineReader {
 public:
  explicit LineReader(const std::vector<Line>& lines)
      : lines_(lines), has_marked_slots_(std::ranges::any_of(lines, [](const Line& line) {
          return line.key && line.key->type == Type::slot;
        })) {}

  Sheet sheet() {
    for (const Line& line : lines_) {
      if (line.key && starts_entry(line, *line.key)) {
        start(line, *line.key);
      } else if (continues(line)) {
        value_.push_back(line.text);
        last_indent_ = line.indent;
      } else {
        finish();
        if (!sheet_.slots.empty() && line.text.find_first_of("0123456789") != absent)
          sheet_.stray_lines.push_back(line.number);
      }
    }
    finish();
    return std::move(sheet_);
  }

 private:
  [[nodiscard]] bool in_slot() const { return !value_.empty() && name_[0] == 'q'; }
  [[nodiscard]] bool still_empty() const { return value_.size() == 1 && head_empty_; }
  [[nodiscard]] bool is_next_slot(const SheetKey& key) const {
    return parse_int(key.name.substr(1)).value_or(number_ + 1) > number_;
  }

  [[nodiscard]] bool starts_entry(const Line& line, const SheetKey& key) const {
    const bool deeper = in_slot() && line.indent > indent_;
    if (deeper && head_opens_block_) return key.type == Type::slot;
    switch (key.type) {
      case Type::slot: return true;
      case Type::field: return key.name != "answers" || !in_slot() || trim(key.rest).empty();
      case Type::bare_slot:
        return !deeper || (value_.size() == 1 && is_next_slot(key) && (!still_empty() || !has_marked_slots_));
      case Type::loose_slot: return !has_marked_slots_ && !deeper && is_next_slot(key);
      default: return in_slot() && (still_empty() || !is_digit(name_.back()));
    }
  }

  [[nodiscard]] bool continues(const Line& line) const {
    if (value_.empty() || name_ == "answers") return false;
    if (!in_slot()) return still_empty() && line.indent > indent_;
    if (line.indent > indent_)
      return !line.after_gap || still_empty() || value_.size() > 1 || looks_like_data(line.text);
    if (still_empty())
      return looks_like_data(line.text) ||
             (!line.after_gap && folded(line.text).find_first_of("0123456789") != absent) ||
             folded(line.text).size() == 1;
    return !line.after_gap &&
           (looks_like_data(line.text) ||
            (value_.size() > 1 && line.indent == last_indent_ && folded(line.text).find(':') != absent));
  }

  void start(const Line& line, const SheetKey& key) {
    const bool part = key.type == Type::part;
    if (part && is_digit(name_.back())) value_.clear();
    finish();
    name_ = part ? fmt::format("q{}{}", number_, key.name) : key.name;
    if (!part && key.type != Type::field)
      number_ = parse_int(name_.substr(1, name_.find_first_not_of("0123456789", 1) - 1)).value_or(0);
    value_ = {key.rest};
    head_empty_ = trim(key.rest).empty() || trim(key.rest)[0] == '#';
    head_opens_block_ = opens_block(key.rest);
    indent_ = line.indent;
    line_ = line.number;
  }

  void finish() {
    if (in_slot()) {
      add_slot(sheet_, {name_, read_sheet_value(value_), line_ + (value_.size() > 1 && head_empty_ ? 1 : 0)});
    } else if (!value_.empty()) {
      set_field(sheet_, name_, read_sheet_value(value_), line_);
    }
    value_.clear();
  }

  const std::vector<Line>& lines_;
  bool has_marked_slots_;
  Sheet sheet_;
  // The entry being read.
  std::string name_;
  std::vector<std::string_view> value_;
  bool head_empty_ = false;
  bool head_opens_block_ = false;
  Int number_ = 0;
  Int indent_ = 0;
  Int last_indent_ = 0;
  Int line_ = 0;
};

}  // namespace

Sheet read_sheet(std::string_view bytes) {
  if (bytes.size() > largest_sheet) throw too_large(largest_sheet);
  const std::string text = decode_text(bytes);
  if (trim(text).empty()) throw InputError({"文件是空的。", "The file is empty."});
  if (std::ranges::count(text, '\n') > most_lines)
    throw InputError(tr("行数过多：上限是 {} 行。", "Too many lines: the limit is {}.", most_lines));
  const std::vector<Line> lines = content_lines(text);
  refuse_aliases(lines);
  std::optional<Sheet> sheet = read_braced(lines);
  if (!sheet) sheet = LineReader(lines).sheet();
  if (sheet->slots.empty()) {
    throw InputError({"这不是答题卡：其中没有“q1: 答案”这样的行。",
                      "This is not an answer sheet: it has no line such as 'q1: answer'."});
  }
  return std::move(*sheet);
}

}  // namespace dsdrill
