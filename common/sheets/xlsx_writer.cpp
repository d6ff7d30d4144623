#include "common/sheets/xlsx_writer.hpp"

#include <xlsxwriter.h>

#include <algorithm>
#include <map>

#include "common/sheets/zip.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

bool is_whole_workbook(const fs::path& file) {
  try {
    const auto archive = ZipArchive::open(file);
    for (std::size_t part = 0; part < archive->names().size(); ++part) {
      // A part is whole if it ends by closing the element that follows its declaration.
      const std::string text = archive->read(part, SIZE_MAX - 1);
      const std::size_t root = text.find('<', 1) + 1;
      if (root == 0 ||
          !trim(text).ends_with("</" + text.substr(root, text.find_first_of(" >", root) - root) + ">"))
        return false;
    }
    return true;
  } catch (const InputError&) {
    return false;
  }
}

/// A reader would take _x0041_ for A.
std::string escaped_cell(std::string text) {
  for (std::size_t at = text.find("_x"); at != absent; at = text.find("_x", at + 1)) {
    const std::size_t end = text.find_first_not_of("0123456789abcdefABCDEF", at + 2);
    if (end != at + 6 || text[end] != '_') continue;
    text.insert(at + 1, "x005F_");
    at += 6;
  }
  return text;
}

std::vector<Int> column_widths(const XlsxSheet& sheet) {
  constexpr Int narrowest = 6;
  constexpr Int widest = 50;
  std::vector<Int> widths;
  for (const std::vector<XlsxCell>& row : sheet.rows) {
    if (row.size() > widths.size()) widths.resize(row.size(), narrowest);
    for (std::size_t k = 0; k < row.size(); ++k) {
      const auto* text = std::get_if<std::string>(&row[k].value);
      if (text != nullptr && row[k].look != XlsxCell::Look::note)  // a note runs over its neighbours
        widths[k] = std::clamp(columns(*text), widths[k], widest);
    }
  }
  return widths;
}

class XlsxWriter {
 public:
  explicit XlsxWriter(lxw_workbook* book) : book_(book) {}

  /// The first thing that went wrong.
  [[nodiscard]] lxw_error error() const { return error_; }

  void add(const XlsxSheet& sheet) {
    lxw_worksheet* page = workbook_add_worksheet(book_, sheet.name.c_str());
    if (page == nullptr) {
      note(LXW_ERROR_PARAMETER_VALIDATION);
      return;
    }
    lxw_col_t column = 0;
    for (const Int width : column_widths(sheet)) {
      worksheet_set_column(page, column, column, static_cast<double>(width + 3), nullptr);
      ++column;
    }
    const auto first = static_cast<lxw_row_t>(sheet.frozen_rows);
    if (first > 0) {
      worksheet_freeze_panes(page, first, static_cast<lxw_col_t>(sheet.frozen_columns));
      worksheet_repeat_rows(page, 0, first - 1);
    }
    worksheet_fit_to_pages(page, 1, 0);
    lxw_row_t line = 0;
    for (const std::vector<XlsxCell>& row : sheet.rows) {
      column = 0;
      for (const XlsxCell& cell : row) note(write(page, line, column++, cell));
      ++line;
    }
    for (const XlsxSheet::Bound& bound : sheet.bounds) {
      lxw_data_validation rule{};
      rule.validate = LXW_VALIDATION_TYPE_DECIMAL;
      rule.criteria = LXW_VALIDATION_CRITERIA_BETWEEN;
      rule.maximum_number = bound.most;
      column = static_cast<lxw_col_t>(bound.column);
      if (line > first) note(worksheet_data_validation_range(page, first, column, line - 1, column, &rule));
    }
  }

 private:
  void note(lxw_error error) {
    if (error_ == LXW_NO_ERROR) error_ = error;
  }

  lxw_error write(lxw_worksheet* page, lxw_row_t row, lxw_col_t column, const XlsxCell& cell) {
    if (const auto* text = std::get_if<std::string>(&cell.value))
      return worksheet_write_string(page, row, column, escaped_cell(*text).c_str(), format(cell.look, true));
    lxw_format* look = format(cell.look, false);
    if (const auto* number = std::get_if<double>(&cell.value))
      return worksheet_write_number(page, row, column, *number, look);
    const auto* formula = std::get_if<XlsxFormula>(&cell.value);
    if (formula == nullptr)
      return cell.look == XlsxCell::Look::plain ? LXW_NO_ERROR
                                                : worksheet_write_blank(page, row, column, look);
    return formula->result
               ? worksheet_write_formula_num(page, row, column, formula->text.c_str(), look, *formula->result)
               : worksheet_write_formula_str(page, row, column, formula->text.c_str(), look, "");
  }

  lxw_format* format(XlsxCell::Look look, bool text) {
    lxw_format*& made = formats_[{look, text}];
    if (made != nullptr) return made;
    made = workbook_add_format(book_);
    if (text) format_set_num_format(made, "@");
    if (!text) format_set_align(made, LXW_ALIGN_CENTER);  // under its heading, and clear of text to its right
    if (look == XlsxCell::Look::note) format_set_font_color(made, 0x666666);
    if (look == XlsxCell::Look::heading) {
      format_set_bold(made);
      format_set_bg_color(made, 0xE8ECF1);
      format_set_align(made, LXW_ALIGN_CENTER);
    }
    if (look == XlsxCell::Look::entry) format_set_bg_color(made, 0xFFF3C4);
    if (look == XlsxCell::Look::entry || look == XlsxCell::Look::box) {
      format_set_border(made, LXW_BORDER_THIN);
      format_set_border_color(made, 0xCCCCCC);
    }
    return made;
  }

  lxw_workbook* book_;
  std::map<std::pair<XlsxCell::Look, bool>, lxw_format*> formats_;
  lxw_error error_ = LXW_NO_ERROR;
};

}  // namespace

void write_xlsx(const fs::path& file, const std::vector<XlsxSheet>& sheets, const std::string& comment) {
  const auto failure = [&](const Text& cause) {
    return InputError(
        tr("无法写入 {}：{}", "Cannot write {}: {}", printable(file.filename().string()), cause));
  };
  std::string scratch = fs::absolute(file).parent_path().string();
  lxw_workbook_options options{};
  options.tmpdir = scratch.data();
  lxw_workbook* book = workbook_new_opt(file.string().c_str(), &options);
  if (book == nullptr) throw failure({"内存不足", "out of memory"});
  // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): older libxlsxwriter wants a char*
  std::string description = comment;
  lxw_doc_properties properties{};
  properties.created = 1;  // a fixed date
  if (!description.empty()) properties.comments = description.data();
  workbook_set_properties(book, &properties);

  XlsxWriter writer(book);
  for (const XlsxSheet& sheet : sheets) writer.add(sheet);
  for (const lxw_error error : {writer.error(), workbook_close(book)}) {
    if (error != LXW_NO_ERROR) throw failure(lxw_strerror(error));
  }
  // The library does not notice a full disk while it writes its parts.
  if (!is_whole_workbook(file)) throw failure({"磁盘可能已满", "the disk may be full"});
}

}  // namespace dsdrill
