#pragma once

#include "problems/model/question.hpp"
#include "problems/render/markup.hpp"

namespace dsdrill::html {

/// The options to pick from, or the boxes and lines to fill in, of question `number`. Each part's fields are
/// inside an element whose data-slot is its slot. `paper` keeps apart the radio buttons of papers on one
/// page. An open question gets `open_lines` lines.
Html answer_fields(const Question& question, Int number, Lang lang, std::string_view paper, Int open_lines);

}  // namespace dsdrill::html
