#include <algorithm>
#include <array>
#include <charconv>

#include "common/sheets/zip.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "grader/documents/typist.hpp"
#include "grader/documents/word_numbering.hpp"

namespace dsdrill {
namespace {

constexpr std::size_t largest_word_part = 16 * megabyte;
constexpr int deepest_word_element = 200;

InputError damaged_document() {
  return InputError({"Word 文档已损坏，无法读取。请重新保存为 .docx。",
                     "The Word document is damaged. Save it as .docx again."});
}

bool is_word_part(std::string_view path, std::string_view start) {
  return path.starts_with(start) && path.ends_with("xml");
}

pugi::xml_node load_word_entry(ZipArchive& archive, std::size_t entry, pugi::xml_document& xml) {
  const std::string bytes = archive.read(entry, largest_word_part);
  if (!xml.load_buffer(bytes.data(), bytes.size(), pugi::parse_default | pugi::parse_ws_pcdata_single))
    throw damaged_document();
  return xml.document_element();
}

/// The root of the part whose name starts so; empty if there is none.
pugi::xml_node load_word_part(ZipArchive& archive, std::string_view start, pugi::xml_document& xml) {
  const auto& names = archive.names();
  const auto name =
      std::ranges::find_if(names, [&](std::string_view path) { return is_word_part(path, start); });
  if (name == names.end()) return {};
  return load_word_entry(archive, static_cast<std::size_t>(name - names.begin()), xml);
}

bool is_switched_on(pugi::xml_node properties, std::string_view name) {
  const pugi::xml_node node = word_child(properties, name);
  const std::string_view value = word_attribute(node);
  return !node.empty() && value != "0" && value != "false" && value != "off";
}

/// A character from Insert > Symbol, by its code in the Symbol font.
std::string symbol_text(std::string_view code) {
  unsigned value = 0;
  std::from_chars(code.data(), code.data() + code.size(), value, 16);
  switch (value &= 0xFFU) {
    case 0xA3: return "≤";
    case 0xB3: return "≥";
    case 0xB4: return "×";
    case 0xEB: return "⌊";
    case 0xFB: return "⌋";
    default: return value >= ' ' && value <= '?' ? to_utf8(static_cast<char32_t>(value)) : "\ufffd";
  }
}

/// The fractions of WPS and of older Word: EQ \f(a,b).
bool is_equation_field(pugi::xml_node node) {
  const std::string_view name = word_name(node);
  if (name != "instrText" && name != "fldSimple") return false;
  const std::string code =
      as_keyword(name == "instrText" ? node.text().get() : word_attribute(node, "instr"));
  return code == "eq" || code.starts_with("eq ");
}

class WordReader {
 public:
  explicit WordReader(WordNumbering numbering) : numbering_(std::move(numbering)) {}

  DocumentText text_of(pugi::xml_node body) {
    read_children(body);
    return typist_.finish();
  }

 private:
  void read_children(pugi::xml_node node) {
    if (++depth_ > deepest_word_element) throw damaged_document();
    for (const pugi::xml_node child : node) read(child);
    --depth_;
  }

  void read(pugi::xml_node node) {
    const std::string_view name = word_name(node);
    if (name.ends_with("Pr") || name == "del" || name == "moveFrom" || name == "Fallback") return;
    if (name == "p") {
      typist_.fresh_line();
      typist_.type(numbering_.next(word_child(node, "pPr")));
      read_children(node);
      typist_.end_line();
    } else if (name == "r") {
      read_run(node);
    } else if (is_equation_field(node)) {
      typist_.skip_equation();
    } else if (!read_character(node) && !read_table(node) && !read_equation(node)) {
      if (name == "blip" || name == "imagedata" || name == "contentPart" || name == "altChunk")
        typist_.count_picture();
      read_children(node);
    }
  }

  void read_run(pugi::xml_node run) {
    const pugi::xml_node style = word_child(run, "rPr");
    if (is_switched_on(style, "strike") || is_switched_on(style, "dstrike") ||
        is_switched_on(style, "vanish"))
      return;
    raised_ = word_attribute(word_child(style, "vertAlign")) == "superscript" ||
              parse_int(word_attribute(word_child(style, "position"))) >= least_raise;
    read_children(run);
  }

  bool read_character(pugi::xml_node node) {
    const std::string_view name = word_name(node);
    if (name == "t") {
      typist_.type(node.text().get(), raised_);
    } else if (name == "sym") {
      typist_.type(symbol_text(word_attribute(node, "char")), raised_);
    } else if (name == "tab" || name == "noBreakHyphen") {
      typist_.type(name == "tab" ? "\t" : "-");
    } else if (name == "br" || name == "cr") {
      typist_.end_line();
    } else {
      return false;
    }
    return true;
  }

  bool read_table(pugi::xml_node node) {
    const std::string_view name = word_name(node);
    if (name != "tbl" && name != "tr" && name != "tc") return false;
    if (name == "tbl") typist_.start_table();
    read_children(node);
    if (name == "tc") typist_.end_cell();
    if (name == "tr") typist_.end_row();
    if (name == "tbl") typist_.end_table();
    return true;
  }

  void read_between(std::string_view before, pugi::xml_node node, std::string_view after) {
    typist_.type(before);
    read_children(node);
    typist_.type(after);
  }

  void read_each(pugi::xml_node node, std::string_view name, std::string_view between) {
    bool first = true;
    for (const pugi::xml_node child : node) {
      if (word_name(child) != name) continue;
      if (!std::exchange(first, false)) typist_.type(between);
      if (name == "mr") {
        read_each(child, "e", " ");
      } else {
        read_children(child);
      }
    }
  }

  /// An equation is typed out as it would be on one line.
  bool read_equation(pugi::xml_node node) {
    const std::string_view name = word_name(node);
    if (name == "f") {
      read_between("((", word_child(node, "num"), ")/");
      read_between("(", word_child(node, "den"), "))");
    } else if (name == "sup" || name == "rad") {
      read_between(name == "sup" ? "^(" : "√(", node, ")");
    } else if (name == "d") {
      const auto sign = [&](std::string_view which, std::string_view usual) {
        const pugi::xml_node given = word_child(word_child(node, "dPr"), which);
        return given.empty() ? usual : word_attribute(given);
      };
      typist_.type(sign("begChr", "("));
      read_each(node, "e", sign("sepChr", ","));
      typist_.type(sign("endChr", ")"));
    } else if (name == "m" || name == "eqArr") {
      read_each(node, name == "m" ? "mr" : "e", "; ");
    } else {
      return false;
    }
    return true;
  }

  WordNumbering numbering_;
  Typist typist_;
  bool raised_ = false;
  int depth_ = 0;
};

std::string word_margins(ZipArchive& archive) {
  constexpr std::array starts{"word/header", "word/footer", "word/footnotes.", "word/endnotes.",
                              "word/comments."};
  constexpr Int most_parts = 50;
  std::string text;
  Int parts = 0;
  for (std::size_t entry = 0; entry < archive.names().size(); ++entry) {
    const auto is_this = [&](std::string_view start) { return is_word_part(archive.names()[entry], start); };
    if (std::ranges::none_of(starts, is_this)) continue;
    if (++parts > most_parts)
      throw InputError(
          tr("页眉和页脚过多：上限是 {} 个。", "Too many headers and footers: the limit is {}.", most_parts));
    pugi::xml_document xml;
    text += WordReader({{}, {}}).text_of(load_word_entry(archive, entry, xml)).text;
    text = within_limit(std::move(text), largest_sheet);
  }
  return text;
}

}  // namespace

DocumentText docx_text(std::string bytes) {
  const auto archive = ZipArchive::from_bytes(std::move(bytes));
  pugi::xml_document document;
  pugi::xml_document numbering;
  pugi::xml_document styles;
  const pugi::xml_node body = word_child(load_word_part(*archive, "word/document", document), "body");
  if (body.empty()) throw damaged_document();
  const pugi::xml_node lists = load_word_part(*archive, "word/numbering", numbering);
  DocumentText read = WordReader({lists, load_word_part(*archive, "word/styles.", styles)}).text_of(body);
  read.margins = word_margins(*archive);
  return read;
}

}  // namespace dsdrill
