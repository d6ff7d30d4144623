#pragma once

#include "problems/render/markup.hpp"
#include "problems/set/set.hpp"

/// answers.html, in the pieces that it is written in: a row for each paper and a column for each part.
namespace dsdrill::answers_page {

/// `first` is any paper: all have the same parts.
Html start(const Set& set, const Questions& first);
Html cells(const Questions& questions, Lang lang);
Html row(const Set::Paper& paper, const Html& cells);

/// The students who have one version, and so share a row. An edited key makes another row.
struct SharedRow {
  std::string version;
  Html cells;
  std::vector<std::string> students{};
};

void share_row(std::vector<SharedRow>& rows, const Set::Paper& paper, const Html& cells);

/// The shared rows, and under the table who has each.
Html end(const std::vector<SharedRow>& rows, Lang lang);

}  // namespace dsdrill::answers_page
