#pragma once

#include "problems/answers/answer.hpp"
#include "problems/render/markup.hpp"

namespace dsdrill::web {

/// A formula set from the tree that was read, with just the brackets that the tree needs: so "i/2j" shows
/// which of its two meanings it was given. Empty for an answer that is no formula.
Html as_understood(const Answer& given);

/// The names that a formula for this key may use.
std::vector<std::string> symbols_of(const Answer& key);

}  // namespace dsdrill::web
