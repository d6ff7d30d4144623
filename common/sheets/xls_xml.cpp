#include <map>

#include "common/sheets/number_format.hpp"
#include "common/sheets/xls.hpp"
#include "common/sheets/xml.hpp"
#include "common/text/error.hpp"

namespace dsdrill {
namespace {

using FormatsByStyle = std::map<std::string, NumberFormat>;

/// Rich text has its pieces in elements of HTML.
struct TextGatherer : pugi::xml_tree_walker {
  std::string text;
  bool for_each(pugi::xml_node& node) override {
    text += node.value();
    return true;
  }
};

/// A row or cell says where it is only if it does not follow the one before.
Int index_after(Int previous, pugi::xml_node node) {
  return std::max<Int>(previous + 1, xml::attribute(node, "Index").as_int());
}

void read_2003_row(pugi::xml_node row, Int number, FormatsByStyle& formats, TabBuilder& tabs) {
  Int column = 0;
  for (const pugi::xml_node cell : xml::children(row, "Cell")) {
    column = index_after(column, cell);
    pugi::xml_node data = xml::child(cell, "Data");
    const std::string_view type = xml::attribute(data, "Type").value();
    TextGatherer value;
    data.traverse(value);
    if (const auto amount = type == "Number" ? parse_decimal(trim(value.text)) : std::nullopt) {
      formats[xml::attribute(cell, "StyleID").value()].put(tabs, number, column - 1, *amount);
    } else if (type == "DateTime") {
      const std::string moment = value.text.substr(0, value.text.find('.'));
      tabs.put(number, column - 1, replace_all(replace_all(moment, "T00:00:00", ""), "T", " "), Stored::date);
    } else {
      tabs.put(number, column - 1, value.text);
    }
    column += std::max(0, xml::attribute(cell, "MergeAcross").as_int());
  }
}

}  // namespace

std::vector<Tab> xml_2003_tabs(std::string_view text) {
  pugi::xml_document document;
  if (!document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8)) {
    throw InputError({"这个 XML 工作簿已损坏。请用 Excel 或 WPS 另存为 xlsx。",
                      "This XML workbook is damaged. Save it as xlsx in Excel or WPS."});
  }
  const pugi::xml_node book = document.document_element();
  FormatsByStyle formats;
  for (const pugi::xml_node style : xml::children(xml::child(book, "Styles"), "Style")) {
    const std::string_view code = xml::attribute(xml::child(style, "NumberFormat"), "Format").value();
    // The others are names, such as "Standard".
    if (has_part(code, "0")) formats[xml::attribute(style, "ID").value()] = NumberFormat(code);
  }
  TabBuilder tabs;
  for (const pugi::xml_node sheet : xml::children(book, "Worksheet")) {
    const std::string_view state = xml::child(xml::child(sheet, "WorksheetOptions"), "Visible").child_value();
    tabs.begin_tab({.name = xml::attribute(sheet, "Name").value(), .hidden = state.ends_with("Hidden")});
    Int number = 0;
    for (const pugi::xml_node row : xml::children(xml::child(sheet, "Table"), "Row")) {
      number = index_after(number, row);
      read_2003_row(row, number, formats, tabs);
    }
  }
  return tabs.finish();
}

}  // namespace dsdrill
