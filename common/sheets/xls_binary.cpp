#include <freexl.h>

#include <random>

#include "common/sheets/ole.hpp"
#include "common/sheets/xls.hpp"
#include "common/sheets/xls_records.hpp"
#include "common/system/files.hpp"

namespace dsdrill {
namespace {

InputError unreadable_xls() {
  return InputError({"无法读取这个 xls 文件。请用 Excel 或 WPS 另存为 xlsx。",
                     "This xls file cannot be read. Save it as xlsx in Excel or WPS."});
}

InputError workbook_with_password() {
  return InputError({"工作簿有密码。请在 Excel 或 WPS 中去掉密码后另存。",
                     "The workbook has a password. Save it without one in Excel or WPS."});
}

/// An OLE file's directory has the names of its streams in UTF-16.
bool has_ole_stream(std::string_view bytes, std::string_view name) {
  std::string wide;
  for (const char c : name) wide += {c, '\0'};
  return has_part(bytes, wide);
}

/// FreeXL reads files only, and the bytes may come from an archive.
class PrivateCopy {
 public:
  PrivateCopy() {
    std::random_device random;
    while (folder_.empty() || !fs::create_directory(folder_))
      folder_ = fs::temp_directory_path() / fmt::format("dsdrill-{:x}", random());
    std::error_code unsupported;
    fs::permissions(folder_, fs::perms::owner_all, unsupported);
  }
  PrivateCopy(const PrivateCopy&) = delete;
  PrivateCopy& operator=(const PrivateCopy&) = delete;
  ~PrivateCopy() {
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
  }

  [[nodiscard]] fs::path path() const { return folder_ / "workbook.xls"; }

 private:
  fs::path folder_;
};

void put_xls_cell(TabBuilder& tabs, XlsDetails::Place place, const FreeXL_CellValue& cell,
                  const XlsDetails& details, const XlsDetails::Page& page) {
  const Int row = place.first + 1;
  const Int column = place.second;
  const auto put_number = [&](double number) {
    const auto style = page.styles.find(place);
    const bool styled = style != page.styles.end() && style->second < details.formats.size();
    (styled ? details.formats[style->second] : NumberFormat()).put(tabs, row, column, number, details.epoch);
  };
  if (const auto result = page.results.find(place); result != page.results.end()) {
    if (const auto* number = std::get_if<double>(&result->second)) put_number(*number);
    if (const auto* text = std::get_if<std::string>(&result->second)) tabs.put(row, column, *text);
  } else if (const auto shared = page.shared.find(place); shared != page.shared.end()) {
    tabs.put(row, column, details.strings[shared->second]);
  } else if (cell.type == FREEXL_CELL_INT) {
    put_number(cell.value.int_value);
  } else if (cell.type == FREEXL_CELL_DOUBLE) {
    put_number(cell.value.double_value);
  } else if (cell.type != FREEXL_CELL_NULL && cell.value.text_value != nullptr) {
    const bool text = cell.type == FREEXL_CELL_TEXT || cell.type == FREEXL_CELL_SST_TEXT;
    tabs.put(row, column, cell.value.text_value, text ? Stored::text : Stored::date);
  }
}

void read_xls_sheet(const void* book, unsigned short sheet, const XlsDetails& details, TabBuilder& tabs) {
  const XlsDetails::Page& page = details.pages[sheet];
  const char* name = nullptr;
  unsigned rows = 0;
  unsigned short columns = 0;
  if (freexl_get_worksheet_name(book, sheet, &name) != FREEXL_OK ||
      freexl_select_active_worksheet(book, sheet) != FREEXL_OK ||
      freexl_worksheet_dimensions(book, &rows, &columns) != FREEXL_OK)
    throw unreadable_xls();
  tabs.begin_tab({.name = name == nullptr ? "" : name, .hidden = page.hidden});
  for (unsigned row = 0; columns > 0 && row < rows; ++row) {
    for (unsigned short column = 0; column < columns; ++column) {
      FreeXL_CellValue cell{};
      if (freexl_get_cell_value(book, row, column, &cell) != FREEXL_OK) throw unreadable_xls();
      put_xls_cell(tabs, {row, column}, cell, details, page);
    }
  }
}

}  // namespace

std::vector<Tab> binary_xls_tabs(std::string_view bytes) {
  if (has_ole_stream(bytes, "EncryptedPackage")) throw workbook_with_password();
  if (has_ole_stream(bytes, "WordDocument")) {
    throw InputError(
        {"这是 Word 文档，不是电子表格。请把其中的表格复制到 Excel，存为 xlsx。",
         "This is a Word document, not a spreadsheet. Copy its table into Excel and save it as xlsx."});
  }
  std::optional<OleStream> stream = ole_stream(bytes, "Workbook");
  if (!stream) stream = ole_stream(bytes, "Book");
  const std::optional<XlsDetails> details = stream ? xls_details(stream->bytes) : std::nullopt;
  if (!stream || !details) throw unreadable_xls();
  if (details->has_password) throw workbook_with_password();

  constexpr std::string_view ignored_type("\xFF\0", 2);
  for (const std::size_t record : details->withheld) stream->bytes.replace(record, 2, ignored_type);
  const PrivateCopy copy;
  write_file(copy.path(), stream->file_with(bytes, stream->bytes));
  const void* opened = nullptr;
  const int status = freexl_open(copy.path().string().c_str(), &opened);
  const std::unique_ptr<const void, int (*)(const void*)> book(opened, freexl_close);
  unsigned sheets = 0;
  if (status != FREEXL_OK || freexl_get_info(book.get(), FREEXL_BIFF_SHEET_COUNT, &sheets) != FREEXL_OK ||
      sheets == 0 || sheets != details->pages.size())
    throw unreadable_xls();
  TabBuilder tabs;
  for (unsigned sheet = 0; sheet < sheets; ++sheet)
    read_xls_sheet(book.get(), static_cast<unsigned short>(sheet), *details, tabs);
  return tabs.finish();
}

}  // namespace dsdrill
