#include <algorithm>
#include <array>
#include <set>

#include "common/lists.hpp"
#include "common/sheets/html.hpp"
#include "grader/documents/typist.hpp"

namespace dsdrill {
namespace {

constexpr auto block_tags =
    std::to_array<std::string_view>({"p", "div", "li", "ol", "ul", "pre", "hr", "h1", "h2", "h3", "h4", "h5",
                                     "h6", "blockquote", "dt", "dd", "caption", "section"});
constexpr auto unread_tags = std::to_array<std::string_view>({"title", "s", "del", "strike", "math"});

/// The 3 of <ol start="3">.
Int list_start(std::string_view attributes) {
  const std::size_t name = lower(attributes).find("start=");
  if (name == absent) return 1;
  const std::string_view value =
      attributes.substr(std::min(attributes.find_first_of("0123456789", name), attributes.size()), 4);
  return parse_int(value.substr(0, value.find_first_not_of("0123456789"))).value_or(1);
}

/// An element with one of some styles, from its opening tag to its closing one.
class StyledSpan {
 public:
  /// The page's style sheet may give them to classes.
  StyledSpan(std::vector<std::string_view> styles, std::string_view page) : styles_(std::move(styles)) {
    const std::string sheet = replace_all(lower(page.substr(0, page.rfind("</style>") + 1)), " ", "");
    for (const std::string_view rule : split(sheet, '}')) {
      const std::size_t brace = rule.rfind('{');
      const std::size_t dot = rule.rfind('.', brace);
      if (brace != absent && dot != absent && has_style(rule.substr(brace)))
        classes_.emplace(trim(rule.substr(dot + 1, brace - dot - 1)));
    }
  }

  [[nodiscard]] bool is_open() const { return depth_ > 0; }

  void read_tag(const std::string& tag, bool opens, std::string_view attributes) {
    if (is_open() && tag == tag_) {
      // These may be left unclosed, and then end where the next begins.
      const bool next_begins = opens && contains(std::array{"p", "li", "td", "th", "tr"}, tag);
      depth_ += opens && !next_begins ? 1 : -1;
    }
    if (is_open() || !opens || contains(std::array{"img", "br", "hr", "input", "meta", "link", "col"}, tag))
      return;
    const std::string lowered = lower(attributes);
    if (!has_style(replace_all(lowered, " ", "")) && !has_class(lowered)) return;
    tag_ = tag;
    depth_ = 1;
  }

 private:
  [[nodiscard]] bool has_style(std::string_view text) const {
    return std::ranges::any_of(styles_, [&](std::string_view one) { return has_part(text, one); });
  }

  [[nodiscard]] bool has_class(std::string_view attributes) const {
    constexpr std::string_view lead = "class=\"";
    const std::size_t at = attributes.find(lead);
    if (at == absent) return false;
    const std::string_view names = attributes.substr(at + lead.size());
    return std::ranges::any_of(split(names.substr(0, names.find('"')), ' '),
                               [&](std::string_view name) { return classes_.contains(name); });
  }

  std::vector<std::string_view> styles_;
  std::set<std::string, std::less<>> classes_;
  std::string tag_;
  Int depth_ = 0;
};

class PageReader {
 public:
  explicit PageReader(std::string_view page)
      : page_(page),
        styled_unread_({"line-through", "display:none", "visibility:hidden"}, page),
        styled_raised_({"vertical-align:super"}, page) {}

  DocumentText text() {
    for (const HtmlPiece& piece : html_pieces(page_)) {
      if (piece.is == HtmlPiece::Is::text) {
        read_text(piece.value);
      } else {
        read_tag(piece.value, piece.is == HtmlPiece::Is::opening, piece.attributes);
      }
    }
    return typist_.finish();
  }

 private:
  void read_text(std::string_view text) {
    if (unread_ > 0 || styled_unread_.is_open()) return;
    const bool raised = raised_ > 0 || styled_raised_.is_open();
    if (preformatted_ > 0) return typist_.type(text, raised);
    std::string words;
    for (const char c : text) {
      const bool is_blank = c == ' ' || c == '\n' || c == '\t';
      if (!is_blank || (words.empty() ? !typist_.at_line_start() : words.back() != ' '))
        words += is_blank ? ' ' : c;
    }
    if (words.empty()) return;
    typist_.type(std::exchange(numeral_, ""));
    typist_.type(words, raised);
  }

  void read_tag(const std::string& tag, bool opens, std::string_view attributes) {
    const auto count = [&](Int& depth) { depth = std::max<Int>(depth + (opens ? 1 : -1), 0); };
    if (contains(unread_tags, tag)) count(unread_);
    styled_unread_.read_tag(tag, opens, attributes);
    styled_raised_.read_tag(tag, opens, attributes);
    if (tag == "pre") count(preformatted_);
    if (tag == "sup") count(raised_);
    if (tag == "li" && !opens) typist_.type(std::exchange(numeral_, ""));
    if (contains(block_tags, tag)) typist_.fresh_line();
    if (tag == "br") typist_.end_line();
    if (tag == "math" && opens) typist_.skip_equation();
    if (tag == "img" && opens) typist_.count_picture();
    read_list_tag(tag, opens, attributes);
    read_table_tag(tag, opens);
  }

  void read_list_tag(const std::string& tag, bool opens, std::string_view attributes) {
    constexpr std::size_t deepest = 9;
    if (tag == "li" && opens && !lists_.empty()) {
      if (!numeral_.empty()) typist_.type(numeral_ + "\n");
      numeral_.assign(2 * std::min(lists_.size() - 1, deepest), ' ');
      if (std::optional<Int>& next = lists_.back()) numeral_ += std::to_string((*next)++) + ". ";
    }
    if (tag != "ol" && tag != "ul") return;
    if (opens) lists_.push_back(tag == "ol" ? std::optional(list_start(attributes)) : std::nullopt);
    if (!opens && !lists_.empty()) lists_.pop_back();
  }

  /// A cell's or a row's closing tag may be left out.
  void read_table_tag(const std::string& tag, bool opens) {
    const bool is_cell = tag == "td" || tag == "th";
    if (tag == "table" && opens) {
      typist_.start_table();
      in_cell_ = false;
    } else if (is_cell || tag == "tr" || tag == "table") {
      if (std::exchange(in_cell_, is_cell && opens)) typist_.end_cell();
      if (tag == "tr") typist_.end_row();
      if (tag == "table") {
        typist_.end_table();
        in_cell_ = typist_.in_table();
      }
    }
  }

  std::string_view page_;
  Typist typist_;
  std::vector<std::optional<Int>> lists_;  ///< the next number of each open list, if it has numbers
  std::string numeral_;                    ///< of a list's item, until its text comes
  StyledSpan styled_unread_;
  StyledSpan styled_raised_;
  Int unread_ = 0;
  Int preformatted_ = 0;
  Int raised_ = 0;
  bool in_cell_ = false;
};

}  // namespace

DocumentText html_text(std::string_view decoded) { return PageReader(decoded).text(); }

}  // namespace dsdrill
