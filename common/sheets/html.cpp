#include "common/sheets/html.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <optional>

#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

/// Those that editors write for names and for mathematics.
std::map<std::string_view, char32_t> named_entities() {
  std::map<std::string_view, char32_t> named{
      {"ensp", 0xA0},   {"thinsp", 0xA0}, {"emsp", 0x3000}, {"bull", U'•'},   {"minus", U'−'},
      {"ndash", U'–'},  {"mdash", U'—'},  {"lsquo", U'‘'},  {"rsquo", U'’'},  {"ldquo", U'“'},
      {"rdquo", U'”'},  {"hellip", U'…'}, {"le", U'≤'},     {"ge", U'≥'},     {"ne", U'≠'},
      {"radic", U'√'},  {"asymp", U'≈'},  {"lfloor", U'⌊'}, {"rfloor", U'⌋'}, {"lceil", U'⌈'},
      {"rceil", U'⌉'},  {"rarr", U'→'},   {"darr", U'↓'},   {"rArr", U'⇒'},   {"sdot", U'⋅'},
      {"lowast", U'∗'}, {"empty", U'∅'},  {"Phi", U'Φ'},    {"phi", U'φ'},    {"Scaron", U'Š'},
      {"scaron", U'š'}, {"OElig", U'Œ'},  {"oelig", U'œ'}};
  constexpr std::string_view latin1 =
      "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn "
      "sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave "
      "Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml "
      "ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN "
      "szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute "
      "icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml "
      "yacute thorn yuml";
  const auto name_from = [&](char32_t code, std::string_view names) {
    for (const std::string_view name : split(names, ' ')) named.emplace(name, code++);
  };
  name_from('!', "excl quot num dollar percnt amp apos lpar rpar ast plus comma");
  name_from('.', "period sol");
  name_from(':', "colon semi lt equals gt quest commat");
  name_from('[', "lsqb bsol rsqb Hat lowbar grave");
  name_from('{', "lcub vert rcub");
  name_from(0xA0, latin1);
  return named;
}

/// Zero if it is not one.
char32_t html_entity(std::string_view name) {
  static const std::map<std::string_view, char32_t> named = named_entities();
  if (!name.starts_with('#')) return named.contains(name) ? named.at(name) : 0;
  const bool hexadecimal = name.starts_with("#x") || name.starts_with("#X");
  name.remove_prefix(hexadecimal ? 2 : 1);
  std::uint32_t code = 0;
  const char* end = name.data() + name.size();
  const bool whole = std::from_chars(name.data(), end, code, hexadecimal ? 16 : 10).ptr == end;
  return whole && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF) ? code : 0;
}

std::string without_entities(std::string_view text) {
  constexpr std::size_t longest = 12;
  std::string plain;
  while (!text.empty()) {
    const std::size_t end = text.starts_with('&') ? text.substr(0, longest).find(';') : absent;
    const char32_t c = end == absent ? 0 : html_entity(text.substr(1, end - 1));
    plain += c == 0 ? std::string(1, text.front()) : to_utf8(c);
    text.remove_prefix(c == 0 ? 1 : end + 1);
  }
  return plain;
}

bool opens_markup(std::string_view text) {
  const std::size_t at = text.starts_with("</") ? 2 : 1;
  return text.size() > at && text.front() == '<' &&
         (is_letter(text[at]) || text[at] == '!' || text[at] == '?');
}

/// Where the ">" of a tag is, or the end of the text.
std::size_t end_of_tag(std::string_view text) {
  std::size_t at = 0;
  for (; at < text.size() && text[at] != '>'; ++at) {
    const bool quote = (text[at] == '"' || text[at] == '\'') && text[at - 1] == '=';
    if (quote) at = std::min(text.find(text[at], at + 1), text.size() - 1);
  }
  return at;
}

Int span_of(const HtmlPiece& cell, std::string_view name) {
  const std::string attributes = lower(cell.attributes);
  const std::size_t at = attributes.find(name);
  if (at == absent) return 1;
  const std::size_t first =
      std::min(attributes.find_first_not_of("=\"' ", at + name.size()), attributes.size());
  const std::size_t end = attributes.find_first_not_of("0123456789", first);
  return std::clamp<Int>(parse_int(attributes.substr(first, end - first)).value_or(1), 1, 1000);
}

class TableReader {
 public:
  void take(const HtmlPiece& piece) {
    const std::string& name = piece.value;
    const bool opening = piece.is == HtmlPiece::Is::opening;
    if (piece.is == HtmlPiece::Is::text) {
      if (cell_) add_text(piece.value);
    } else if (name == "table") {
      end_cell();
      if (opening && depth_ == 0) begin_table();
      depth_ = std::max<Int>(0, depth_ + (opening ? 1 : -1));
    } else if (depth_ > 0 && (name == "tr" || name == "td" || name == "th")) {
      end_cell();
      if (opening && (name == "tr" || !in_row_)) begin_row();
      if (opening && name != "tr") begin_cell(piece);
      if (!opening && name == "tr") in_row_ = false;
    } else if (cell_ && (name == "br" || name == "p" || name == "div") && !cell_->ends_with('\n')) {
      *cell_ += '\n';
    }
  }

  std::vector<Tab> finish() {
    end_cell();
    return tabs_.finish();
  }

 private:
  void begin_table() {
    tabs_.begin_tab({});
    row_ = 0;
    in_row_ = false;
    covered_until_.clear();
  }

  void begin_row() {
    ++row_;
    next_column_ = 0;
    in_row_ = true;
  }

  void begin_cell(const HtmlPiece& tag) {
    while (next_column_ < std::ssize(covered_until_) && covered_until_[next_column_] > row_) ++next_column_;
    column_ = next_column_;
    next_column_ = std::min(column_ + span_of(tag, "colspan"), TabBuilder::most_columns);
    if (next_column_ > std::ssize(covered_until_)) covered_until_.resize(next_column_);
    std::fill(covered_until_.begin() + column_, covered_until_.begin() + next_column_,
              row_ + span_of(tag, "rowspan"));
    cell_ = "";
  }

  void add_text(std::string_view text) {
    for (const char c : text) {
      const bool blank = c == ' ' || c == '\n' || c == '\t';
      if (!blank || !cell_->ends_with(' ')) *cell_ += blank ? ' ' : c;
    }
  }

  void end_cell() {
    if (cell_) tabs_.put(row_, column_, std::string(trim(*cell_)));
    cell_.reset();
  }

  TabBuilder tabs_;
  std::optional<std::string> cell_;
  std::vector<Int> covered_until_;  ///< by column, the first row that no cell above reaches into
  Int depth_ = 0;
  Int row_ = 0;
  Int column_ = 0;
  Int next_column_ = 0;
  bool in_row_ = false;
};

}  // namespace

std::vector<HtmlPiece> html_pieces(std::string_view page) {
  const std::string lowered = lower(page);
  std::vector<HtmlPiece> pieces;
  for (std::size_t at = 0; at < page.size();) {
    const std::string_view rest = page.substr(at);
    if (!opens_markup(rest)) {
      std::size_t end = 1;
      while (end < rest.size() && !opens_markup(rest.substr(end))) ++end;
      pieces.push_back({HtmlPiece::Is::text, without_entities(rest.substr(0, end))});
      at += end;
    } else if (rest.starts_with("<!--")) {
      at += std::min(rest.find("-->", 2), rest.size()) + 3;
    } else {
      const bool closing = rest[1] == '/';
      const std::size_t end = end_of_tag(rest);
      const std::string_view tag = rest.substr(0, end).substr(closing ? 2 : 1);
      const std::string name = lower(tag.substr(0, tag.find_first_of(" \t\n/")));
      at += end + 1;
      if (!closing && (name == "script" || name == "style")) {
        at = lowered.find("</" + name, at);
      } else if (is_letter(name.front())) {
        pieces.push_back(
            {closing ? HtmlPiece::Is::closing : HtmlPiece::Is::opening, name, tag.substr(name.size())});
      }
    }
  }
  return pieces;
}

std::vector<Tab> html_tabs(std::string_view page) {
  TableReader reader;
  for (const HtmlPiece& piece : html_pieces(page)) reader.take(piece);
  return reader.finish();
}

}  // namespace dsdrill
