#pragma once

#include <string>
#include <string_view>

#include "problems/model/document.hpp"

/// Grids and figures as lines of text, set in from `margin`.
namespace dsdrill::terminal {

/// With `lead` before its middle row.
std::string draw_matrix(std::string_view lead, const core::Dense& matrix, std::string_view margin);

std::string draw(const Grid& grid, Lang lang, std::string_view margin);
std::string draw(const MatrixFigure& matrix, Lang lang, std::string_view margin);
std::string draw(const AlignmentFigure& figure, Lang lang, std::string_view margin);
std::string draw(const PackedFigure& figure, Lang lang, std::string_view margin);
std::string draw(const CrossListFigure& figure, Lang lang, std::string_view margin);
std::string draw(const Listing& listing, Lang lang, std::string_view margin);
/// One that is too wide comes as a numbered list of its nodes.
std::string draw(const NodesFigure& figure, Lang lang, std::string_view margin);

}  // namespace dsdrill::terminal
