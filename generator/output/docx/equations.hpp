#pragma once

#include "problems/model/document.hpp"
#include "problems/render/markup.hpp"

/// Word's own equations (OMML), each an <m:oMath> to stand among a paragraph's runs.
namespace dsdrill::docx {

/// From the notation of answers.
Html equation(std::string_view formula);
Html equation(const MatrixFigure& matrix);

}  // namespace dsdrill::docx
