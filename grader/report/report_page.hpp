#pragma once

#include "problems/render/markup.hpp"
#include "problems/set/set.hpp"

/// What the class report and the feedback pages share.
namespace dsdrill {

/// A whole page, with the style that only reports need.
Html report_page(const Set& set, Lang lang, const Html& body);

/// A paragraph with the set's scoring rule, and its rounding if it has any.
Html scoring_note(const Set& set, Lang lang);

}  // namespace dsdrill
