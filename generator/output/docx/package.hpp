#pragma once

#include "generator/output/docx/body.hpp"

namespace dsdrill::docx {

/// The bytes of a .docx on A4, with `footer` and the page number at the foot of every page.
std::string package(const Body& body, std::string_view footer, Lang lang);

}  // namespace dsdrill::docx
