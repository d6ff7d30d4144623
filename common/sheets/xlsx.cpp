#include "common/sheets/xlsx.hpp"

#include <algorithm>
#include <charconv>
#include <map>

#include "common/sheets/number_format.hpp"
#include "common/sheets/xml.hpp"
#include "common/sheets/zip.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

constexpr std::size_t largest_xlsx = 128 * megabyte;  // unpacked, all the parts that are read

/// With _x000D_ and the like, which stand for characters that XML cannot hold, decoded.
std::string unescaped_cell(std::string_view text) {
  constexpr std::size_t length = 7;
  std::string plain;
  while (!text.empty()) {
    std::uint32_t code = 0;
    const bool escape = text.size() >= length && text.starts_with("_x") && text[length - 1] == '_' &&
                        std::from_chars(&text[2], &text[length - 1], code, 16).ptr == &text[length - 1];
    plain += escape ? to_utf8(static_cast<char32_t>(code)) : std::string(1, text.front());
    text.remove_prefix(escape ? length : 1);
  }
  return has_part(plain, "\r") ? replace_all(replace_all(plain, "\r\n", "\n"), "\r", "\n") : plain;
}

/// A plain or rich string, without its phonetic guides.
std::string string_of(pugi::xml_node item) {
  std::string text = xml::child(item, "t").child_value();
  for (const pugi::xml_node run : xml::children(item, "r")) text += xml::child(run, "t").child_value();
  return unescaped_cell(text);
}

Int column_of(std::string_view reference) {
  Int column = 0;
  for (const char c : reference.substr(0, 3)) {
    if (c >= 'A' && c <= 'Z') column = column * 26 + (c - 'A' + 1);
  }
  return column - 1;
}

/// The parts of an Office file, which name each other in relationship files.
class Package {
 public:
  struct Link {
    std::string id;
    std::string type;
    std::string target;
  };

  explicit Package(std::string bytes) : archive_(ZipArchive::from_bytes(std::move(bytes))) {
    for (std::size_t k = 0; k < archive_->names().size(); ++k)
      entries_.emplace(lower(archive_->names()[k]), k);
  }

  static InputError damaged() {
    return InputError({"工作簿已损坏。请重新保存。", "The workbook is damaged. Save it again."});
  }

  /// Empty if there is no such part.
  pugi::xml_document part(const std::string& name) {
    pugi::xml_document document;
    const auto found = entries_.find(lower(name));
    if (found == entries_.end()) return document;
    const std::string text = archive_->read_start(found->second, largest_xlsx - unpacked_ + 1);
    unpacked_ += text.size();
    if (unpacked_ > largest_xlsx) throw too_large(largest_xlsx);
    if (!document.load_buffer(text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata_single))
      throw damaged();
    return document;
  }

  /// Those of a part, or with an empty name those of the package.
  std::vector<Link> links(const std::string& name) {
    const std::string folder = name.substr(0, name.rfind('/') + 1);
    const pugi::xml_document all = part(folder + "_rels/" + name.substr(folder.size()) + ".rels");
    std::vector<Link> found;
    for (const pugi::xml_node link : xml::children(all.document_element(), "Relationship")) {
      const std::string target = replace_all(link.attribute("Target").value(), "\\", "/");
      found.push_back({link.attribute("Id").value(), link.attribute("Type").value(),
                       resolved(target.starts_with('/') ? target : folder + target)});
    }
    return found;
  }

  static std::string of_type(const std::vector<Link>& links, std::string_view type, const char* usual) {
    const auto found =
        std::ranges::find_if(links, [&](const Link& link) { return link.type.ends_with(type); });
    return found == links.end() ? usual : found->target;
  }

 private:
  static std::string resolved(const std::string& path) {
    std::vector<std::string> steps;
    for (const std::string_view step : split(path, '/')) {
      if (step == ".." && !steps.empty()) steps.pop_back();
      if (!step.empty() && step != "." && step != "..") steps.emplace_back(step);
    }
    return join(steps, "/");
  }

  std::shared_ptr<ZipArchive> archive_;
  std::map<std::string, std::size_t> entries_;
  std::size_t unpacked_ = 0;
};

class XlsxReader {
 public:
  explicit XlsxReader(std::string bytes) : package_(std::move(bytes)) {}

  std::vector<Tab> read() {
    const std::string name = Package::of_type(package_.links(""), "/officeDocument", "xl/workbook.xml");
    const pugi::xml_document book = name.ends_with(".bin") ? pugi::xml_document() : package_.part(name);
    const auto sheets = xml::children(xml::child(book.document_element(), "sheets"), "sheet");
    if (sheets.empty()) {
      throw InputError({"这不是 xlsx 工作簿。请另存为 xlsx 或 CSV。",
                        "This is not an xlsx workbook. Save it as xlsx or CSV."});
    }
    if (xml::child(book.document_element(), "workbookPr").attribute("date1904").as_bool())
      epoch_ = NumberFormat::epoch_1904;
    const std::vector<Package::Link> links = package_.links(name);
    const pugi::xml_document strings =
        package_.part(Package::of_type(links, "/sharedStrings", "xl/sharedStrings.xml"));
    for (const pugi::xml_node item : xml::children(strings.document_element(), "si"))
      strings_.push_back(string_of(item));
    read_styles(package_.part(Package::of_type(links, "/styles", "xl/styles.xml")).document_element());

    for (const pugi::xml_node sheet : sheets) {
      const auto link = std::ranges::find(links, xml::attribute(sheet, "id").value(), &Package::Link::id);
      if (link == links.end()) throw Package::damaged();
      tabs_.begin_tab({.name = unescaped_cell(sheet.attribute("name").value()),
                       .hidden = lower(sheet.attribute("state").value()).ends_with("hidden")});
      read_rows(package_.part(link->target).document_element());
    }
    return tabs_.finish();
  }

 private:
  void read_styles(pugi::xml_node styles) {
    std::map<int, NumberFormat> own;
    for (const pugi::xml_node format : xml::child(styles, "numFmts"))
      own[format.attribute("numFmtId").as_int()] = NumberFormat(format.attribute("formatCode").value());
    for (const pugi::xml_node style : xml::children(xml::child(styles, "cellXfs"), "xf")) {
      const int id = style.attribute("numFmtId").as_int();
      formats_.push_back(own.contains(id) ? own[id] : NumberFormat::built_in(id));
    }
  }

  void read_rows(pugi::xml_node sheet) {
    if (sheet.empty()) throw Package::damaged();
    Int number = 0;
    for (const pugi::xml_node row : xml::children(xml::child(sheet, "sheetData"), "row")) {
      number = row.attribute("r").empty() ? number + 1 : Int{row.attribute("r").as_int()};
      Int column = -1;
      for (const pugi::xml_node cell : xml::children(row, "c")) {
        column = std::max(column + 1, column_of(cell.attribute("r").value()));
        read_cell(cell, number, column);
      }
    }
  }

  void read_cell(pugi::xml_node cell, Int row, Int column) {
    const std::string_view type = cell.attribute("t").as_string("n");
    const std::string value = xml::child(cell, "v").child_value();
    const std::string formula = xml::child(cell, "f").child_value();
    const auto number = type == "n" ? parse_decimal(value) : std::nullopt;
    if (number) {
      const std::size_t style = cell.attribute("s").as_uint();
      (style < formats_.size() ? formats_[style] : NumberFormat()).put(tabs_, row, column, *number, epoch_);
    } else if (type == "inlineStr") {
      tabs_.put(row, column, string_of(xml::child(cell, "is")));
    } else if (value.empty()) {
      if (type != "str" && !formula.empty()) tabs_.put(row, column, "=" + formula);
    } else if (type == "s") {
      const Int index = parse_int(value).value_or(-1);
      if (index < 0 || index >= std::ssize(strings_)) throw Package::damaged();
      tabs_.put(row, column, strings_[index]);
    } else if (type == "b") {
      tabs_.put(row, column, value == "0" ? "FALSE" : "TRUE");
    } else if (type == "d") {
      tabs_.put(row, column, replace_all(replace_all(value, "T00:00:00", ""), "T", " "), Stored::date);
    } else {
      tabs_.put(row, column, unescaped_cell(value));
    }
  }

  Package package_;
  std::vector<std::string> strings_;
  std::vector<NumberFormat> formats_;  ///< by style
  Int epoch_ = NumberFormat::epoch_1900;
  TabBuilder tabs_;
};

}  // namespace

std::vector<Tab> xlsx_tabs(std::string bytes) { return XlsxReader(std::move(bytes)).read(); }

std::string xlsx_comment(std::string bytes) {
  try {
    const pugi::xml_document properties = Package(std::move(bytes)).part("docProps/core.xml");
    return xml::child(properties.document_element(), "description").child_value();
  } catch (const InputError&) {
    return "";
  }
}

}  // namespace dsdrill
