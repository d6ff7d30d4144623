#include "common/sheets/workbook.hpp"

#include "common/sheets/csv.hpp"
#include "common/sheets/html.hpp"
#include "common/sheets/xls.hpp"
#include "common/sheets/xlsx.hpp"
#include "common/system/decode.hpp"
#include "common/text/error.hpp"

namespace dsdrill {
namespace {

using namespace std::string_view_literals;

bool is_zip_file(std::string_view bytes) { return bytes.starts_with("PK\3\4"); }
bool is_ole_file(std::string_view bytes) { return bytes.starts_with("\xD0\xCF\x11\xE0"); }

bool is_xml_2003(std::string_view text) {
  constexpr std::size_t head = 2000;
  const std::string_view start = text.substr(0, head);
  return has_part(start, "Workbook") && has_part(start, "urn:schemas-microsoft-com:office:spreadsheet") &&
         !has_part(lower(start), "<html");
}

}  // namespace

std::vector<Tab> read_workbook(std::string bytes) {
  if (is_zip_file(bytes)) return xlsx_tabs(std::move(bytes));
  if (is_ole_file(bytes)) return binary_xls_tabs(bytes);
  const std::string text = decode_markup(bytes);
  const std::string_view content = trim(text);
  if (!content.starts_with('<')) return {read_delimited(decode_text_strictly(bytes))};
  if (has_part(text, "\ufffd")) {
    throw InputError({"文件的编码不是 UTF-8、UTF-16 或 GBK。请用 Excel 或 WPS 另存为 xlsx。",
                      "The file's encoding is not UTF-8, UTF-16 or GBK. Save it as xlsx in Excel or WPS."});
  }
  if (is_xml_2003(content)) return xml_2003_tabs(content);
  std::vector<Tab> tables = html_tabs(content);
  if (!tables.empty()) return tables;
  throw InputError({"这个网页或 XML 文件中没有表格。请另存为 xlsx 或 CSV。",
                    "This page or XML file holds no table. Save it as xlsx or CSV."});
}

bool is_workbook(std::string_view bytes) {
  if (is_zip_file(bytes)) return has_part(bytes, "xl/workbook.") && has_part(bytes, "[Content_Types].xml");
  if (is_ole_file(bytes)) return has_part(bytes, "W\0o\0r\0k\0b\0o\0o\0k\0"sv);
  return is_xml_2003(bytes);
}

}  // namespace dsdrill
