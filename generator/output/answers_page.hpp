#pragma once

#include "problems/render/markup.hpp"
#include "problems/set/set.hpp"

/// answers.html, in the pieces that it is written in: a row for each paper and a column for each part.
namespace dsdrill::answers_page {

/// `first` is any paper: all have the same parts.
Html start(const Set& set, const Questions& first);
Html row(const Set& set, const Set::Paper& paper, const Questions& questions);
Html end();

}  // namespace dsdrill::answers_page
