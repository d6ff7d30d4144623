#include "common/system/decode.hpp"

#include <algorithm>
#include <array>

#include "common/system/platform.hpp"
#include "common/text/error.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

using namespace std::string_view_literals;

struct Utf8Census {
  Int bad = 0;
  Int long_sequences = 0;  ///< three or four bytes, as Chinese has
  bool reads_as_gbk = false;
};

Utf8Census take_census(std::string_view bytes) {
  Utf8Census census;
  bool all_in_gb2312 = true;
  bool foreign_pair = false;
  char32_t previous = 0;
  while (!bytes.empty()) {
    if (static_cast<unsigned char>(bytes.front()) < 0x80) {
      previous = 0;
      bytes.remove_prefix(1);
      continue;
    }
    const std::size_t before = bytes.size();
    const char32_t c = take_character(bytes);
    const std::size_t length = before - bytes.size();
    if (length == 1) ++census.bad;
    if (length > 2) ++census.long_sequences;
    if (length == 2 && (c & 0x3FU) < 0x21) all_in_gb2312 = false;
    if (previous != 0 && std::max(previous, c) > 0x17F) foreign_pair = true;
    previous = c;
  }
  // A short GBK name such as 郑伟 is also valid UTF-8, for two letters that no language puts together.
  census.reads_as_gbk = census.long_sequences == 0 && all_in_gb2312 && foreign_pair;
  return census;
}

std::string from_utf8_or_gbk(std::string_view bytes) {
  const Utf8Census census = take_census(bytes);
  if (census.bad == 0 && !census.reads_as_gbk) return std::string(bytes);
  if (census.long_sequences <= census.bad) return platform::convert_to_utf8(bytes, "GB18030");
  // Mostly UTF-8: only the lines that are not were pasted from elsewhere.
  std::vector<std::string> lines;
  for (const std::string_view line : split(bytes, '\n')) {
    const Utf8Census of_line = take_census(line);
    lines.push_back(of_line.bad > of_line.long_sequences ? platform::convert_to_utf8(line, "GB18030")
                                                         : to_utf8(to_u32(line)));
  }
  return join(lines, "\n");
}

const char* wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  if (bytes.find('\0') == std::string_view::npos) return nullptr;
  std::array<std::size_t, 2> zeros{};
  for (std::size_t k = 0; k < bytes.size(); ++k) zeros.at(k % 2) += bytes[k] == 0 ? 1 : 0;
  if (zeros[1] > bytes.size() / 16 && zeros[1] > 4 * zeros[0]) return "UTF-16LE";
  if (zeros[0] > bytes.size() / 16 && zeros[0] > 4 * zeros[1]) return "UTF-16BE";
  return nullptr;
}

InputError not_text(const Text& what) {
  return InputError(tr("这是{}，不是纯文本文件。请另存为纯文本（UTF-8）。",
                       "This is {}, not plain text. Save it as plain text (UTF-8).", what));
}

}  // namespace

std::optional<Text> foreign_format(std::string_view bytes) {
  const auto starts = [&](auto... marks) { return (bytes.starts_with(marks) || ...); };

  if (starts("\x89PNG", "\xFF\xD8\xFF", "GIF8", "RIFF", "II*\0"sv) ||
      (bytes.size() > 8 && bytes.substr(4, 4) == "ftyp")) {
    return Text("图片或照片", "a picture or photo");
  }
  if (starts("%PDF")) return Text(" PDF 文件", "a PDF file");
  if (starts("PK\3\4", "PK\5\6")) {
    if (has_part(bytes, "application/vnd.oasis"))
      return Text(" OpenDocument 文件（.odt、.ods）", "an OpenDocument file (.odt, .ods)");
    if (has_part(bytes, "ppt/")) return Text(" PowerPoint 文件", "a PowerPoint file");
    if (has_part(bytes, "word/")) return Text(" Word 文档", "a Word document");
    if (has_part(bytes, "xl/")) return Text(" Excel 工作簿", "an Excel workbook");
    return Text(" zip 压缩包", "a zip archive");
  }
  if (starts("\xD0\xCF\x11\xE0") && has_part(bytes, "E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0"sv))
    return Text("有密码的 Word 或 Excel 文件", "a Word or Excel file with a password");
  if (starts("\xD0\xCF\x11\xE0"))
    return Text("旧版 Word 或 Excel 文件（.doc、.xls）", "an old Word or Excel file (.doc, .xls)");
  if (starts("{\\rtf")) return Text(" RTF 文档", "an RTF document");
  if (starts("Rar!")) return Text(" rar 压缩包", "a rar archive");
  if (starts("7z\xBC\xAF")) return Text(" 7z 压缩包", "a 7z archive");
  if (starts("\x1F\x8B")) return Text(" gzip 压缩包", "a gzip archive");
  const std::string head = lower(trim(bytes.substr(0, 40)));
  if (head.starts_with("<!doctype") || head.starts_with("<html")) return Text("网页", "a web page");
  return std::nullopt;
}

std::string decode_text(std::string_view bytes) {
  if (const auto format = foreign_format(bytes)) throw not_text(*format);
  return decode_markup(bytes);
}

std::string decode_markup(std::string_view bytes) {
  const char* wide = wide_encoding(bytes);
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  std::string text = wide != nullptr ? platform::convert_to_utf8(bytes, wide) : from_utf8_or_gbk(bytes);

  for (const std::string_view line_end : {"\r\r\n", "\r\n", "\r", "\u2028", "\u2029", "\xC2\x85"}) {
    if (has_part(text, line_end)) text = replace_all(text, line_end, "\n");
  }
  if (has_part(text, "\ufeff")) text = replace_all(text, "\ufeff", "");
  while (text.ends_with('\0') || text.ends_with('\x1A')) text.pop_back();  // padding, and DOS's end of file
  const auto controls = std::ranges::count_if(
      text, [](unsigned char c) { return c < 0x20 && c != '\n' && c != '\t' && c != 0x1B; });
  if (controls > 8 && controls > std::ssize(text) / 25) throw not_text({"二进制文件", "a binary file"});
  return text;
}

std::string decode_text_strictly(std::string_view bytes) {
  std::string text = decode_text(bytes);
  const std::size_t bad = text.find("\ufffd");
  if (bad == std::string::npos) return text;
  throw InputError({"这一行的编码不是 UTF-8、UTF-16 或 GBK。请把文件另存为 UTF-8。",
                    "This line's encoding is not UTF-8, UTF-16 or GBK. Save the file as UTF-8."},
                   std::ranges::count(std::string_view(text).substr(0, bad), '\n') + 1);
}

std::string decode_line(std::string_view bytes) { return printable(from_utf8_or_gbk(bytes)); }

}  // namespace dsdrill
