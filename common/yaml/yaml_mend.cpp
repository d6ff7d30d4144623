#include "common/yaml/yaml_mend.hpp"

#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "common/yaml/yaml.hpp"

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
      const std::size_t start = at_;
      mend_quotes();
      const std::u32string rest = line_.substr(at_);
      const bool has_colon = rest.substr(0, rest.find(U" #")).find(U": ") != std::u32string::npos;
      if (at_ == start && holds_prose() && has_colon) return to_utf8(out_ + in_quotes(rest));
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
    key_ = as_keyword(to_utf8(line_.substr(at_, colon)));
    out_ += to_u32(key_) + U": ";
    at_ += colon + 1;
    while (peek() == ' ') ++at_;
    return true;
  }

  /// Copies a quoted value, with straight quotes for curly ones that enclose it whole.
  void mend_quotes() {
    const char32_t quote = peek();
    if (quote != '"' && quote != '\'') return;
    std::size_t close = 1;
    const bool escapes = line_[at_] == '"';
    while (peek(close) != 0 && !(peek(close) == quote && ends_value(close + 1)))
      close += escapes && line_[at_ + close] == '\\' ? 2 : 1;
    if (peek(close) == 0) return;
    // In “串”不是“数组”, the quotes are the text's own.
    const std::size_t inner = line_.find_first_of(U"“”", at_ + 1);
    if (line_[at_] == U'“' && inner < at_ + close && line_[inner] == U'”') return;
    out_ += quote + line_.substr(at_ + 1, close - 1) + quote;
    at_ += close + 1;
  }

  [[nodiscard]] bool ends_value(std::size_t ahead) const {
    while (peek(ahead) == ' ') ++ahead;
    const char32_t c = peek(ahead);
    return c == 0 || c == '#' || c == '}' || (c == ',' && colon_after_name(ahead + 1) != 0);
  }

  /// Whether a teacher's own words start here unquoted, in which ? , [ and : are not YAML's.
  [[nodiscard]] bool holds_prose() const {
    return contains(split("text solution answer section instructions", ' '), key_) && peek() != 0 &&
           !is_among(line_[at_], U"\"'[{},");
  }

  static std::u32string in_quotes(std::u32string_view text) {
    return to_u32(yaml_quoted(trim(to_utf8(text))));
  }

  void mend_flow_pairs() {
    while (mend_key()) {
      const std::size_t start = at_;
      mend_quotes();
      const bool prose = at_ == start && holds_prose();
      std::u32string rest;
      while (peek() != 0 && peek() != '}' && !(peek() == ',' && colon_after_name(1) != 0))
        rest += line_[at_++];
      out_ += prose && peek() != 0 ? in_quotes(rest) : rest;
      if (peek() == 0) return;
      out_ += peek();
      ++at_;
    }
  }

  std::u32string line_;
  std::u32string out_;
  std::string key_;
  std::size_t at_ = 0;
};

/// If a mended line ends in the `|` or `>` that opens a block of text, the indent that its lines must pass.
std::optional<std::size_t> text_block_indent(std::string_view line) {
  const std::size_t colon = line.find(": ");
  if (colon == absent) return std::nullopt;
  const std::string_view value = trim(line.substr(colon + 2, line.find(" #", colon + 2) - colon - 2));
  if (value.empty() || !has_any_of(value.substr(0, 1), "|>") ||
      value.find_first_not_of("+-123456789", 1) != absent)
    return std::nullopt;
  return line.find_first_not_of(" -");
}

}  // namespace

std::string mend_yaml(std::string_view text) {
  constexpr std::size_t longest_typed_line = 4000;
  std::vector<std::string> lines;
  std::optional<std::size_t> block;
  for (const std::string_view line : split(text, '\n')) {
    if (block && line.find_first_not_of(' ') > *block) {  // the teacher's own text, or a blank line
      lines.emplace_back(line);
      continue;
    }
    block.reset();
    if (is_code_fence(line)) {
      lines.emplace_back();
      continue;
    }
    lines.push_back(line.size() > longest_typed_line ? std::string(line) : LineMender(line).mended());
    block = text_block_indent(lines.back());
  }
  return join(lines, "\n");
}

}  // namespace dsdrill
