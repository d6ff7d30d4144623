#pragma once

#include <string>
#include <variant>
#include <vector>

#include "problems/model/document.hpp"

namespace dsdrill {

/// A figure as boxes, labels and arrows, measured in pixels. A page makes it SVG, and Word shapes.
struct Picture {
  /// Centred on (x, y).
  struct Label {
    Int x, y;
    std::string text;
    std::string_view colour;
    Int size;
  };
  struct Box {
    Int x, y, width, height;
    std::string_view fill;
  };
  /// To the right or downwards.
  struct Arrow {
    Int x, y, to_x, to_y;
    bool bold;
    bool headed = true;
  };

  std::vector<std::variant<Label, Box, Arrow>> strokes;  ///< the later over the earlier
  Int width = 0;
  Int height = 0;
  std::string_view description;
};

Picture picture_of(const AlignmentFigure& figure, Lang lang);
Picture picture_of(const PackedFigure& figure, Lang lang);
Picture picture_of(const CrossListFigure& figure, Lang lang);
Picture picture_of(const NodesFigure& figure, Lang lang);

}  // namespace dsdrill
