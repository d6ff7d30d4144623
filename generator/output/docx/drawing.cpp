#include "generator/output/docx/drawing.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"

namespace dsdrill::docx {
namespace {

// In EMU, of which a point has 12,700.
constexpr Int usual_pixel = 8000;
constexpr Int widest_picture = 6100000;
constexpr Int tallest_picture = 8500000;
constexpr Int half_point = 6350;

/// "999999" from "#999".
std::string six_digits(std::string_view colour) {
  std::string digits;
  for (const char digit : colour.substr(1)) digits.append(colour.size() == 4 ? 2 : 1, digit);
  return digits;
}

Html solid(std::string_view colour) {
  return html::format(R"(<a:solidFill><a:srgbClr val="{}"/></a:solidFill>)", six_digits(colour));
}

class Shapes {
 public:
  Shapes(Int pixel, Int& last_id) : pixel_(pixel), last_id_(last_id) {}

  /// Without a fill it has no border either.
  void box(const Picture::Box& box, const Picture::Label* label) {
    const Html look = box.fill.empty()
                          ? html::format("<a:noFill/><a:ln><a:noFill/></a:ln>")
                          : html::format(R"({}<a:ln w="6350">{}</a:ln>)", solid(box.fill), solid("#999"));
    all_.add(
        R"(<wps:wsp><wps:cNvPr id="{0}" name="Box {0}"/><wps:cNvSpPr/><wps:spPr>{1}{2}</wps:spPr>{3})"
        R"(<wps:bodyPr wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"><a:noAutofit/></wps:bodyPr></wps:wsp>)",
        ++last_id_, outline(box, "rect"), look, label == nullptr ? Html() : text(*label));
  }

  void label(const Picture::Label& label) {
    const Int width = columns(label.text) * label.size * 2 / 3 + 6;
    const Int height = label.size + 4;
    box({std::max<Int>(0, label.x - width / 2), std::max<Int>(0, label.y - height / 2), width, height, ""},
        &label);
  }

  void arrow(const Picture::Arrow& arrow) {
    const Html head = arrow.headed ? html::format(R"(<a:tailEnd type="triangle"/>)") : Html();
    all_.add(
        R"(<wps:wsp><wps:cNvPr id="{0}" name="Arrow {0}"/><wps:cNvSpPr/><wps:spPr>{1}<a:ln w="{2}">{3}{4}</a:ln></wps:spPr><wps:bodyPr/></wps:wsp>)",
        ++last_id_, outline({arrow.x, arrow.y, arrow.to_x - arrow.x, arrow.to_y - arrow.y, ""}, "line"),
        arrow.bold ? 15000 : 7500, solid(arrow.bold ? "#b3261e" : "#666"), head);
  }

  [[nodiscard]] const Html& all() const { return all_; }

 private:
  [[nodiscard]] Html outline(const Picture::Box& box, std::string_view geometry) const {
    return html::format(
        R"(<a:xfrm><a:off x="{}" y="{}"/><a:ext cx="{}" cy="{}"/></a:xfrm><a:prstGeom prst="{}"><a:avLst/></a:prstGeom>)",
        box.x * pixel_, box.y * pixel_, box.width * pixel_, box.height * pixel_, geometry);
  }

  [[nodiscard]] Html text(const Picture::Label& label) const {
    return html::format(
        R"(<wps:txbx><w:txbxContent><w:p><w:pPr><w:pStyle w:val="Label"/></w:pPr><w:r><w:rPr><w:color w:val="{}"/>)"
        R"(<w:sz w:val="{}"/></w:rPr><w:t>{}</w:t></w:r></w:p></w:txbxContent></wps:txbx>)",
        six_digits(label.colour), std::max<Int>(2, label.size * pixel_ / half_point), label.text);
  }

  Int pixel_;
  Int& last_id_;
  Html all_;
};

/// The stroke at `place`, if it is a label in the middle of this box.
const Picture::Label* label_within(const Picture::Box& box, const Picture& picture, std::size_t place) {
  const auto* label =
      place < picture.strokes.size() ? std::get_if<Picture::Label>(&picture.strokes[place]) : nullptr;
  return label != nullptr && label->x == box.x + box.width / 2 && label->y == box.y + box.height / 2
             ? label
             : nullptr;
}

}  // namespace

Html drawing(const Picture& picture, Int& last_id) {
  if (picture.strokes.empty()) return {};
  const Int pixel = std::min({usual_pixel, widest_picture / picture.width, tallest_picture / picture.height});
  Shapes shapes(pixel, last_id);
  for (std::size_t k = 0; k < picture.strokes.size(); ++k) {
    const auto& stroke = picture.strokes[k];
    if (const auto* box = std::get_if<Picture::Box>(&stroke)) {
      const Picture::Label* inside = label_within(*box, picture, k + 1);
      shapes.box(*box, inside);
      if (inside != nullptr) ++k;
    } else if (const auto* label = std::get_if<Picture::Label>(&stroke)) {
      shapes.label(*label);
    } else {
      shapes.arrow(std::get<Picture::Arrow>(stroke));
    }
  }
  const Html size = html::format(R"(cx="{}" cy="{}")", picture.width * pixel, picture.height * pixel);
  return html::format(
      R"(<w:r><mc:AlternateContent><mc:Choice Requires="wpg"><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">)"
      R"(<wp:extent {0}/><wp:docPr id="{1}" name="Figure {1}" descr="{2}"/><a:graphic>)"
      R"(<a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingGroup"><wpg:wgp><wpg:cNvGrpSpPr/>)"
      R"(<wpg:grpSpPr><a:xfrm><a:off x="0" y="0"/><a:ext {0}/><a:chOff x="0" y="0"/><a:chExt {0}/></a:xfrm></wpg:grpSpPr>)"
      R"({3}</wpg:wgp></a:graphicData></a:graphic></wp:inline></w:drawing></mc:Choice>)"
      R"(<mc:Fallback><w:t>{2}</w:t></mc:Fallback></mc:AlternateContent></w:r>)",
      size, ++last_id, picture.description, shapes.all());
}

}  // namespace dsdrill::docx
