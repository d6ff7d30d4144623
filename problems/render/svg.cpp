#include "problems/render/svg.hpp"

namespace dsdrill::html {
namespace {

void add_stroke(Html& out, const Picture::Label& label) {
  out.add(R"(<text x="{}" y="{}" fill="{}" font-size="{}">{}</text>)", label.x, label.y + label.size / 3,
          label.colour, label.size, label.text);
}

void add_stroke(Html& out, const Picture::Box& box) {
  out.add(R"(<rect x="{}" y="{}" width="{}" height="{}" fill="{}" stroke="#999"/>)", box.x, box.y, box.width,
          box.height, box.fill);
}

void add_stroke(Html& out, const Picture::Arrow& arrow) {
  const std::string_view head = arrow.to_x != arrow.x ? "m-6 -4l6 4l-6 4" : "m-4 -6l4 6l4 -6";
  out.add(R"(<path d="M{} {}L{} {}{}" fill="none" stroke="{}" stroke-width="{}"/>)", arrow.x, arrow.y,
          arrow.to_x, arrow.to_y, arrow.headed ? head : "", arrow.bold ? "#b3261e" : "#888",
          arrow.bold ? 2 : 1);
}

}  // namespace

Html svg(const Picture& picture) {
  Html out =
      html::format(R"(<svg role="img" aria-label="{2}" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
                   R"(text-anchor="middle" font-family="monospace" style="min-width:{3}px">)",
                   picture.width, picture.height, picture.description, picture.width * 2 / 3);
  for (const auto& stroke : picture.strokes)
    std::visit([&](const auto& one) { add_stroke(out, one); }, stroke);
  out.add("</svg>");
  return out;
}

}  // namespace dsdrill::html
