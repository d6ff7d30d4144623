#include <algorithm>
#include <array>
#include <charconv>
#include <map>

#include "common/lists.hpp"
#include "common/system/platform.hpp"
#include "common/text/error.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "grader/documents/typist.hpp"

namespace dsdrill {
namespace {

/// The groups that hold no typed text, besides those marked with \*.
constexpr auto rtf_furniture = std::to_array<std::string_view>(
    {"fonttbl", "colortbl", "stylesheet", "info", "pict", "object", "fldinst", "nonshppict"});

constexpr auto rtf_margins =
    std::to_array<std::string_view>({"header", "headerl", "headerr", "headerf", "footer", "footerl",
                                     "footerr", "footerf", "footnote", "annotation"});

constexpr auto rtf_characters =
    std::to_array<std::pair<std::string_view, std::string_view>>({{"tab", "\t"},
                                                                  {"emdash", "—"},
                                                                  {"endash", "–"},
                                                                  {"lquote", "‘"},
                                                                  {"rquote", "’"},
                                                                  {"ldblquote", "“"},
                                                                  {"rdblquote", "”"},
                                                                  {"emspace", " "},
                                                                  {"enspace", " "},
                                                                  {"~", " "},
                                                                  {"_", "-"},
                                                                  {"line", "\n"},
                                                                  {"nestcell", " "}});

class RtfReader {
 public:
  explicit RtfReader(std::string_view bytes) : rest_(bytes) {}

  DocumentText text() {
    while (!rest_.empty()) {
      const char c = take();
      if (c == '{' || c == '}') {
        change_group(c == '{');
      } else if (c == '\\') {
        read_control();
      } else if (c != '\r' && c != '\n' && c != 0) {
        add_byte(c);
      }
    }
    flush();
    DocumentText read = typist_.finish();
    read.margins = margins_.finish().text;
    return read;
  }

 private:
  struct Group {
    bool is_furniture = false;
    bool in_margin = false;
    bool struck = false;
    bool hidden = false;
    bool raised = false;
    Int font = 0;
    Int stand_ins = 1;  ///< the characters after a \u that are for older readers
  };

  char take() {
    const char c = rest_.front();
    rest_.remove_prefix(1);
    return c;
  }

  std::string_view take_while(bool (*fits)(char32_t)) {
    std::size_t length = 0;
    while (length < rest_.size() && fits(static_cast<unsigned char>(rest_[length]))) ++length;
    return std::exchange(rest_, rest_.substr(length)).substr(0, length);
  }

  bool accept(char c) { return rest_.starts_with(c) && take() == c; }

  void change_group(bool opens) {
    constexpr std::size_t deepest = 1000;
    flush();
    to_skip_ = 0;
    if (opens && outer_.size() == deepest)
      throw InputError({"RTF 文档已损坏，无法读取。", "The RTF document is damaged and cannot be read."});
    if (opens) {
      outer_.push_back(group_);
    } else if (!outer_.empty()) {
      group_ = outer_.back();
      outer_.pop_back();
    }
  }

  void read_control() {
    if (accept('\'')) {
      const std::string_view digits = rest_.substr(0, 2);
      unsigned byte = '?';
      std::from_chars(digits.data(), digits.data() + digits.size(), byte, 16);
      rest_.remove_prefix(digits.size());
      add_byte(static_cast<char>(byte));
    } else if (const std::string_view word = take_while(is_letter); !word.empty()) {
      const Int sign = accept('-') ? -1 : 1;
      const Int number = sign * parse_int(take_while(is_digit)).value_or(1);
      accept(' ');
      obey(word, number);
    } else if (!rest_.empty()) {
      const char c = take();
      if (is_among(c, U"\\{}")) return add_byte(c);
      obey(c == '\n' || c == '\r' ? "par" : std::string(1, c), 1);
    }
  }

  void obey(std::string_view word, Int number) {
    flush();
    to_skip_ = 0;
    if (word == "*" || contains(rtf_furniture, word)) group_.is_furniture = true;
    if (contains(rtf_margins, word)) {
      group_.in_margin = true;
      group_.is_furniture = false;
      margins_.fresh_line();
    }
    if (word == "pict" && !group_.in_margin) typist_.count_picture();
    const bool is_equation =
        word == "mmath" ||
        (word == "fldinst" && has_part(rest_.substr(0, rest_.find('}')).substr(0, 200), "EQ "));
    if (is_equation && !group_.in_margin) typist_.skip_equation();
    if (word == "bin")
      rest_.remove_prefix(static_cast<std::size_t>(std::clamp<Int>(number, 0, std::ssize(rest_))));
    if (word == "ansicpg") code_page_ = number;
    if (word == "f" || word == "deff") group_.font = number;
    if (word == "fcharset") charsets_[group_.font] = number;
    if (word == "uc") group_.stand_ins = number;
    if (word == "u") add_unit(static_cast<char32_t>(number & 0xFFFF));
    if (group_.is_furniture) return;

    if (word == "strike" || word == "striked" || word == "deleted") group_.struck = number != 0;
    if (word == "v") group_.hidden = number != 0;
    if (word == "super" || word == "nosupersub" || word == "sub")
      group_.raised = word == "super" && number != 0;
    if (word == "up") group_.raised = number >= least_raise;
    if (word == "plain") group_.struck = group_.hidden = group_.raised = false;
    if (word == "par" || (word == "cell" && group_.in_margin)) type("\n");
    if (!group_.in_margin) follow_table(word);
    for (const auto& [name, text] : rtf_characters) {
      if (word == name) type(text);
    }
  }

  void follow_table(std::string_view word) {
    if (word == "intbl" || word == "trowd" || word == "pard") in_table_ = word != "pard";
    if (word == "cell") {
      if (!typist_.in_table()) typist_.start_table();
      typist_.end_cell();
    }
    if (word == "row") typist_.end_row();
  }

  void add_byte(char byte) {
    if (to_skip_ > 0) {
      --to_skip_;
    } else if (!group_.is_furniture) {
      bytes_ += byte;
    }
  }

  void add_unit(char32_t unit) {
    to_skip_ = group_.stand_ins;
    const char32_t high = std::exchange(high_surrogate_, 0);
    if (unit >= 0xD800 && unit < 0xDC00) {
      high_surrogate_ = unit;
    } else if (unit >= 0xDC00 && unit < 0xE000) {
      type(to_utf8(high == 0 ? U'\ufffd' : 0x10000 + (high - 0xD800) * 0x400 + (unit - 0xDC00)));
    } else {
      type(to_utf8(unit));
    }
  }

  /// The bytes are in their font's character set, or failing that in the document's code page.
  void flush() {
    constexpr Int gbk_charset = 134;
    constexpr Int gbk_page = 936;
    if (bytes_.empty()) return;
    const std::string bytes = std::exchange(bytes_, "");
    const auto high = std::ranges::count_if(bytes, [](unsigned char c) { return c >= 0x80; });
    if (high == 0) return type(bytes);
    const auto charset = charsets_.find(group_.font);
    const bool is_western = charset != charsets_.end() && charset->second == 0;
    const bool has_western_marks = high % 2 != 0 || has_any_of(bytes, "\x85\x91\x92\x93\x94\x96\x97");
    const bool gbk = (charset != charsets_.end() && charset->second == gbk_charset) ||
                     (code_page_ == gbk_page && !(is_western && has_western_marks));
    type(platform::convert_to_utf8(bytes, gbk ? "GB18030" : "CP1252"));
  }

  void type(std::string_view text) {
    if (group_.is_furniture || ((group_.struck || group_.hidden) && text != "\n")) return;
    if (group_.in_margin) return margins_.type(text);
    if (in_table_ && !typist_.in_table()) typist_.start_table();
    if (!in_table_) typist_.end_table();
    typist_.type(text, group_.raised && text != "\n");
  }

  std::string_view rest_;
  Typist typist_;
  Typist margins_;
  Group group_;
  std::vector<Group> outer_;
  std::map<Int, Int> charsets_;  ///< of each font
  Int code_page_ = 0;
  bool in_table_ = false;
  std::string bytes_;  ///< not yet decoded
  Int to_skip_ = 0;
  char32_t high_surrogate_ = 0;
};

}  // namespace

DocumentText rtf_text(std::string_view bytes) { return RtfReader(bytes).text(); }

}  // namespace dsdrill
