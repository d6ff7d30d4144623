#include "grader/report/own_workbook.hpp"

#include "common/random.hpp"
#include "common/sheets/xlsx.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

constexpr std::size_t largest_own_workbook = 256 * megabyte;

std::string own_comment_start(std::string_view purpose) { return fmt::format("dsdrill {} ", purpose); }

class CellPrint {
 public:
  void add(std::size_t sheet, Int row, std::size_t column, std::string_view text) {
    if (!text.empty()) value_ = fingerprint(fmt::format("{} {} {} {}", sheet, row, column, text), value_);
  }
  [[nodiscard]] std::string comment(std::string_view purpose) const {
    return fmt::format("{}{:016x}", own_comment_start(purpose), value_);
  }

 private:
  std::uint64_t value_ = 0;
};

/// As a reader will give it.
std::string text_when_read(const XlsxCell& cell) {
  if (const auto* text = std::get_if<std::string>(&cell.value)) return *text;
  std::optional<double> number;
  if (const auto* plain = std::get_if<double>(&cell.value)) number = *plain;
  if (const auto* formula = std::get_if<XlsxFormula>(&cell.value)) number = formula->result;
  return number ? fmt::format("{:.15g}", *number) : "";
}

}  // namespace

void write_own_workbook(const fs::path& file, std::string_view purpose,
                        const std::vector<XlsxSheet>& sheets) {
  CellPrint print;
  for (std::size_t sheet = 0; sheet < sheets.size(); ++sheet) {
    Int number = 0;
    for (const std::vector<XlsxCell>& row : sheets[sheet].rows) {
      ++number;
      for (std::size_t column = 0; column < row.size(); ++column)
        print.add(sheet, number, column, text_when_read(row[column]));
    }
  }
  write_xlsx(file, sheets, print.comment(purpose));
}

Authorship authorship(const fs::path& file, std::string_view purpose) {
  if (!fs::exists(file)) return Authorship::absent;
  if (!fs::is_regular_file(file)) return Authorship::foreign;
  std::string bytes =
      naming_file(file.generic_string(), [&] { return read_file(file, largest_own_workbook); });
  const std::string comment = xlsx_comment(bytes);
  if (!comment.starts_with(own_comment_start(purpose))) return Authorship::foreign;
  CellPrint print;
  try {
    const std::vector<Tab> tabs = xlsx_tabs(std::move(bytes));
    for (std::size_t sheet = 0; sheet < tabs.size(); ++sheet) {
      for (const WorksheetRow& row : tabs[sheet].rows) {
        for (std::size_t column = 0; column < row.cells.size(); ++column)
          print.add(sheet, row.number, column, row.cells[column]);
      }
    }
  } catch (const InputError&) {
    return Authorship::edited;  // it cannot be shown to hold nothing new
  }
  return comment == print.comment(purpose) ? Authorship::untouched : Authorship::edited;
}

Text keep_edited_copy(const fs::path& file, const fs::path& stage) {
  const std::string stem = file.stem().string();
  std::string name = stem + "-edited.xlsx";
  for (Int copy = 2; fs::exists(file.parent_path() / name); ++copy)
    name = fmt::format("{}-edited-{}.xlsx", stem, copy);
  write_file(stage / name, read_file(file, largest_own_workbook));
  return tr("{} 有手工改动，改过的一份已另存为 {}。", "{} had been edited, and that version is kept as {}.",
            printable(file.filename().string()), printable(name));
}

}  // namespace dsdrill
