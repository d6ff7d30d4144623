#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "common/text/text.hpp"

namespace dsdrill {

/// What a file is by its first bytes, if it is not plain text: "a picture", "a PDF file", ...
std::optional<Text> foreign_format(std::string_view bytes);

/// A text file as UTF-8 with \n line ends. Reads UTF-8, UTF-16 and UTF-32 with or (but for UTF-32)
/// without a mark, and GB18030. A byte that fits no encoding becomes U+FFFD. Throws InputError for a
/// file that is not text.
std::string decode_text(std::string_view bytes);

/// As decode_text, for a file that may also be a web page.
std::string decode_markup(std::string_view bytes);

/// As decode_text, but a byte that fits no encoding is an error: for files in which no letter may be lost.
std::string decode_text_strictly(std::string_view bytes);

/// A file's name or a typed line, in UTF-8 or GB18030, made printable.
std::string decode_line(std::string_view bytes);

}  // namespace dsdrill
