#pragma once

#include <string>

#include "problems/model/document.hpp"

/// The figures as inline SVG. Colours are attributes, so that a figure needs no style sheet.
namespace dsdrill::svg {

std::string draw(const AlignmentFigure& figure, Lang lang);
std::string draw(const PackedFigure& figure, Lang lang);
std::string draw(const CrossListFigure& figure, Lang lang);

}  // namespace dsdrill::svg
