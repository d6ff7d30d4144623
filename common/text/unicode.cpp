#include "common/text/unicode.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>

#include "common/text/strings.hpp"

namespace dsdrill {
namespace {

constexpr char32_t replacement_character = 0xFFFD;

constexpr bool between(char32_t c, char32_t first, char32_t last) { return c >= first && c <= last; }

bool is_invisible(char32_t c) {
  return c >= 0xAD && (c == 0xAD || c == 0xFEFF || between(c, 0x200B, 0x200F) || between(c, 0x202A, 0x202E) ||
                       between(c, 0x2060, 0x2069) || between(c, 0xFE00, 0xFE0F));
}

bool is_plain_ascii(std::string_view text) {
  return std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; });
}

void append_utf8(std::string& text, char32_t c) {
  if (c < 0x80) {
    text += static_cast<char>(c);
    return;
  }
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto length = utf8proc_encode_char(static_cast<utf8proc_int32_t>(c), bytes.data());
  text.append(reinterpret_cast<const char*>(bytes.data()), length);
}

struct Lookalikes {
  char32_t plain;
  std::u32string_view forms;
};

constexpr std::array lookalikes{
    Lookalikes{' ', U"\u3000\u00a0\u202f\u205f"},
    Lookalikes{'-', U"−‐‑‒–—―﹣﹘ーｰ➖⁃˗₋⁻─"},
    Lookalikes{'+', U"﹢➕"},
    Lookalikes{'*', U"×·⋅∙∗✕✖•・⨯﹡"},
    Lookalikes{'/', U"∕⁄"},
    Lookalikes{'^', U"ˆ∧"},
    Lookalikes{',', U"、､﹐﹑"},
    Lookalikes{'.', U"。｡﹒"},
    Lookalikes{':', U"∶﹕︰"},
    Lookalikes{';', U"﹔"},
    Lookalikes{'(', U"﹙⟨〈《"},
    Lookalikes{')', U"﹚⟩〉》"},
    Lookalikes{'[', U"【〔〖"},
    Lookalikes{']', U"】〕〗"},
    Lookalikes{'|', U"│∣丨"},
    Lookalikes{'"', U"“”„「」『』〝〞″«»"},
    Lookalikes{'\'', U"‘’‚′"},
    Lookalikes{U'≤', U"≦⩽"},
    Lookalikes{U'≥', U"≧⩾"},
    Lookalikes{'h', U"ℎ"},
    Lookalikes{'i', U"ⅈ𝚤"},
    Lookalikes{'j', U"ⅉ𝚥"},
};

}  // namespace

char32_t take_rare_character(std::string_view& text) {
  utf8proc_int32_t c = 0;
  const utf8proc_ssize_t length =
      utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &c);
  text.remove_prefix(length > 0 ? length : 1);
  return length > 0 ? static_cast<char32_t>(c) : replacement_character;
}

std::u32string to_u32(std::string_view text) {
  std::u32string characters;
  characters.reserve(text.size());
  while (!text.empty()) characters += take_character(text);
  return characters;
}

std::string to_utf8(std::u32string_view text) {
  std::string bytes;
  for (const char32_t c : text) append_utf8(bytes, c);
  return bytes;
}

std::string to_utf8(char32_t c) { return to_utf8(std::u32string_view(&c, 1)); }

Int rare_columns(char32_t c) { return utf8proc_charwidth(static_cast<utf8proc_int32_t>(c)); }

Int columns(std::string_view text) {
  if (is_plain_ascii(text)) return std::ssize(text);
  Int width = 0;
  while (!text.empty()) width += columns(take_character(text));
  return width;
}

std::u32string visible(std::string_view text) {
  std::u32string characters = to_u32(text);
  std::erase_if(characters, is_invisible);
  return characters;
}

char32_t fold(char32_t c) {
  if (c == '\t' || between(c, 0x2000, 0x200A)) return ' ';
  if (c == '\r') return '\n';
  if (c < 0x80) return c;
  if (between(c, 0xFF01, 0xFF5E)) return c - 0xFEE0;
  if (between(c, 0x1D400, 0x1D6A3)) {
    const char32_t letter = (c - 0x1D400) % 52;
    return letter < 26 ? U'A' + letter : U'a' + letter - 26;
  }
  if (between(c, 0x1D7CE, 0x1D7FF)) return U'0' + (c - 0x1D7CE) % 10;
  for (const auto& [plain, forms] : lookalikes) {
    if (is_among(c, forms)) return plain;
  }
  return c;
}

std::string folded(std::string_view text) {
  if (is_plain_ascii(text)) return std::string(trim(text));
  std::string plain;
  while (!text.empty()) {
    const char32_t c = take_character(text);
    if (!is_invisible(c)) append_utf8(plain, fold(c));
  }
  return std::string(trim(plain));
}

std::string as_keyword(std::string_view text) { return lower(folded(text)); }

std::string printable(std::string_view text, bool keep_lines) {
  if (is_plain_ascii(text)) return std::string(text);
  std::string safe;
  safe.reserve(text.size());
  while (!text.empty()) {
    const char32_t c = take_character(text);
    if (c == '\n' && keep_lines) {
      safe += '\n';
    } else if (c == '\n' || c == '\t' || c == '\r' || c == 0x2028 || c == 0x2029) {
      safe += ' ';
    } else if (!is_invisible(c)) {
      append_utf8(safe, is_control(c) || c == 0xFFFE || c == 0xFFFF ? replacement_character : c);
    }
  }
  return safe;
}

std::string excerpt(std::string_view text, Int length) {
  std::string_view rest = text;
  for (Int k = 0; k < length && !rest.empty(); ++k) take_character(rest);
  return printable(text.substr(0, text.size() - rest.size())) + (rest.empty() ? "" : "…");
}

}  // namespace dsdrill
