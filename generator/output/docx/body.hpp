#pragma once

#include "problems/model/document.hpp"
#include "problems/render/markup.hpp"

namespace dsdrill::docx {

/// The width of the text on a page, in twentieths of a point like every length here.
inline constexpr Int text_width = 9866;

/// Text as it is, in a character style if one is named.
Html run(std::string_view text, std::string_view style = "");
/// The inside of a paragraph, with its marks turned into code, subscripts and equations.
Html runs(std::string_view paragraph);

struct Table {
  enum class Lines { all, none };

  std::vector<Int> widths;
  std::vector<std::vector<Html>> rows{};  ///< of runs; one with only its heading is to be written in
  std::string_view style = "Cell";        ///< of the cells' paragraphs
  Lines lines = Lines::all;
};

/// The paragraphs and tables of a document, in order. styles.xml has the styles.
class Body {
 public:
  explicit Body(Lang lang) : lang_(lang) {}

  /// While set, each paragraph and row stays on the page of the next.
  void keep_together(bool keep) { keep_ = keep; }

  void paragraph(const Html& content, std::string_view style = "Normal");
  void table(const Table& table);
  /// With `lead` at the start of its first paragraph.
  void document(const Document& document, const Html& lead = {});

  [[nodiscard]] const Html& xml() const { return xml_; }

 private:
  [[nodiscard]] Html paragraph_xml(const Html& content, std::string_view style) const;
  void add(const Text& text);
  void add(const Grid& grid);
  void add(const MatrixFigure& matrix);
  void add(const Listing& listing);
  template <class Figure>
  void add(const Figure& figure);

  Lang lang_;
  bool keep_ = false;
  Int last_shape_ = 0;
  Html xml_;
};

}  // namespace dsdrill::docx
