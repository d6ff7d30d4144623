#include "common/sheets/xlsx.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <pugixml.hpp>

#include "common/sheets/zip.hpp"
#include "common/text/strings.hpp"

namespace dsdrill {
namespace {

constexpr std::size_t largest_part = 64 * megabyte;
constexpr Int most_columns = 256;

/// Some writers put a namespace prefix on every name.
std::string_view local(std::string_view name) { return name.substr(name.find(':') + 1); }

std::vector<pugi::xml_node> children(pugi::xml_node parent, std::string_view name) {
  std::vector<pugi::xml_node> found;
  for (const pugi::xml_node node : parent) {
    if (local(node.name()) == name) found.push_back(node);
  }
  return found;
}

pugi::xml_node child(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([&](pugi::xml_node node) { return local(node.name()) == name; });
}

/// A plain or rich string, without its phonetic guides.
std::string string_of(pugi::xml_node item) {
  std::string text = child(item, "t").child_value();
  for (const pugi::xml_node run : children(item, "r")) text += child(run, "t").child_value();
  return text;
}

Int column_of(std::string_view reference) {
  Int column = 0;
  for (const char c : reference.substr(0, 3)) {
    if (c >= 'A' && c <= 'Z') column = column * 26 + (c - 'A' + 1);
  }
  return column - 1;
}

class Workbook {
 public:
  explicit Workbook(std::string bytes) : archive_(ZipArchive::from_bytes(std::move(bytes))) {
    const pugi::xml_document strings = part("xl/sharedStrings.xml");
    for (const pugi::xml_node item : children(strings.document_element(), "si"))
      strings_.push_back(string_of(item));

    const pugi::xml_document styles = part("xl/styles.xml");
    std::map<int, std::size_t> zeros;
    for (const pugi::xml_node format : child(styles.document_element(), "numFmts")) {
      const std::string_view code = format.attribute("formatCode").value();
      if (code.find_first_not_of('0') == std::string_view::npos)
        zeros[format.attribute("numFmtId").as_int()] = std::min<std::size_t>(code.size(), 64);
    }
    for (const pugi::xml_node style : children(child(styles.document_element(), "cellXfs"), "xf")) {
      padding_.push_back(zeros[style.attribute("numFmtId").as_int()]);
    }
  }

  std::vector<Worksheet> sheets() {
    const pugi::xml_document book = part("xl/workbook.xml");
    const pugi::xml_document links = part("xl/_rels/workbook.xml.rels");
    std::vector<Worksheet> all;
    for (const pugi::xml_node sheet : children(child(book.document_element(), "sheets"), "sheet")) {
      if (lower(sheet.attribute("state").value()).ends_with("hidden")) continue;
      const auto id =
          sheet.find_attribute([](pugi::xml_attribute attribute) { return local(attribute.name()) == "id"; });
      const std::string target =
          links.document_element().find_child_by_attribute("Id", id.value()).attribute("Target").value();
      all.push_back(rows(part(target.starts_with('/') ? target.substr(1) : "xl/" + target)));
    }
    if (all.empty())
      throw InputError({"这不是 xlsx 工作簿。请另存为 xlsx 或 CSV。",
                        "This is not an xlsx workbook. Save it as xlsx or CSV."});
    return all;
  }

 private:
  pugi::xml_document part(const std::string& name) {
    pugi::xml_document document;
    const auto& names = archive_->names();
    const auto found = std::ranges::find(names, lower(name), lower);
    if (found == names.end()) return document;
    const std::string xml = archive_->read(found - names.begin(), largest_part);
    if (!document.load_buffer(xml.data(), xml.size(), pugi::parse_default | pugi::parse_ws_pcdata_single)) {
      throw InputError({"工作簿已损坏。请重新保存。", "The workbook is damaged. Save it again."});
    }
    return document;
  }

  [[nodiscard]] Worksheet rows(const pugi::xml_document& sheet) const {
    Worksheet all;
    for (const pugi::xml_node row : children(child(sheet.document_element(), "sheetData"), "row")) {
      all.push_back({row.attribute("r").as_llong(std::ssize(all) + 1), {}});
      std::vector<std::string>& cells = all.back().cells;
      for (const pugi::xml_node cell : children(row, "c")) {
        const Int column = std::max<Int>(column_of(cell.attribute("r").value()), std::ssize(cells));
        if (column >= most_columns) break;
        cells.resize(column);
        cells.push_back(text_of(cell));
      }
    }
    return all;
  }

  [[nodiscard]] std::string text_of(pugi::xml_node cell) const {
    const std::string_view type = cell.attribute("t").as_string("n");
    if (type == "inlineStr") return string_of(child(cell, "is"));
    std::string value = child(cell, "v").child_value();
    if (type == "s") {
      const auto index = static_cast<std::size_t>(parse_int(value).value_or(-1));
      return index < strings_.size() ? strings_[index] : "";
    }
    const auto number = parse_decimal(value);
    if (type != "n" || !number || *number != std::floor(*number)) return value;
    constexpr double first_rounded = 1e15;  // a spreadsheet keeps 15 digits
    if (std::abs(*number) >= first_rounded) return fmt::format("{:.14E}", *number);
    const std::size_t style = cell.attribute("s").as_uint();
    return fmt::format("{:0{}}", static_cast<Int>(*number),
                       std::max<std::size_t>(1, style < padding_.size() ? padding_[style] : 0));
  }

  std::shared_ptr<ZipArchive> archive_;
  std::vector<std::string> strings_;
  std::vector<std::size_t> padding_;  ///< by style: the digits that a format such as 0000 shows
};

}  // namespace

std::vector<Worksheet> read_xlsx(std::string bytes) { return Workbook(std::move(bytes)).sheets(); }

}  // namespace dsdrill
