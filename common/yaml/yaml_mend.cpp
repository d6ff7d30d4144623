#include "common/yaml/yaml_mend.hpp"

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

bool is_name_character(char32_t c) { return is_letter(c) || c == '-' || c == '_'; }

/// Mends one line, left to right.
class LineMender {
 public:
  explicit LineMender(std::string_view line) : line_(to_u32(line)) {}

  std::string mended() {
    for (; peek() == ' '; ++at_) out_ += line_[at_] == '\t' || line_[at_] == U'\u3000' ? U"  " : U" ";
    if (peek() == '-' && (peek(1) == ' ' || peek(1) == '{' || is_letter(peek(1)))) {
      out_ += peek(1) == ' ' ? U"-" : U"- ";
      ++at_;
      copy_blanks();
    }
    if (peek() == '{') {
      out_ += '{';
      ++at_;
      mend_flow_pairs();
    } else if (mend_key()) {
      mend_quotes();
    }
    return to_utf8(out_ + line_.substr(at_));
  }

 private:
  [[nodiscard]] char32_t peek(std::size_t ahead = 0) const {
    return at_ + ahead < line_.size() ? fold(line_[at_ + ahead]) : 0;
  }

  void copy_blanks() {
    for (; peek() == ' '; ++at_) out_ += ' ';
  }

  /// How far ahead the colon is, if a name and a colon start `from` characters on; else 0.
  [[nodiscard]] std::size_t colon_after_name(std::size_t from) const {
    while (peek(from) == ' ') ++from;
    if (!is_letter(peek(from))) return 0;
    while (is_name_character(peek(from))) ++from;
    while (peek(from) == ' ') ++from;
    return peek(from) == ':' ? from : 0;
  }

  bool mend_key() {
    copy_blanks();
    const std::size_t colon = colon_after_name(0);
    if (colon == 0) return false;
    out_ += to_u32(as_keyword(to_utf8(line_.substr(at_, colon)))) + U": ";
    at_ += colon + 1;
    while (peek() == ' ') ++at_;
    return true;
  }

  /// Copies a quoted value, with straight quotes for curly ones that enclose it whole.
  void mend_quotes() {
    const char32_t quote = peek();
    if (quote != '"' && quote != '\'') return;
    std::size_t close = 1;
    while (peek(close) != 0 && !(peek(close) == quote && ends_value(close + 1))) ++close;
    if (peek(close) == 0) return;
    out_ += quote + line_.substr(at_ + 1, close - 1) + quote;
    at_ += close + 1;
  }

  [[nodiscard]] bool ends_value(std::size_t ahead) const {
    while (peek(ahead) == ' ') ++ahead;
    const char32_t c = peek(ahead);
    return c == 0 || c == '#' || c == '}' || (c == ',' && colon_after_name(ahead + 1) != 0);
  }

  void mend_flow_pairs() {
    while (mend_key()) {
      mend_quotes();
      while (peek() != 0 && peek() != '}' && !(peek() == ',' && colon_after_name(1) != 0))
        out_ += line_[at_++];
      if (peek() == 0) return;
      out_ += peek();
      ++at_;
    }
  }

  std::u32string line_;
  std::u32string out_;
  std::size_t at_ = 0;
};

}  // namespace

std::string mend_yaml(std::string_view text) {
  constexpr std::size_t longest_typed_line = 4000;
  std::vector<std::string> lines;
  for (const std::string_view line : split(text, '\n')) {
    if (is_code_fence(line)) {
      lines.emplace_back();
      continue;
    }
    lines.push_back(line.size() > longest_typed_line ? std::string(line) : LineMender(line).mended());
  }
  return join(lines, "\n");
}

}  // namespace dsdrill
