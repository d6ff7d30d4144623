#pragma once

#include <string>

#include "problems/model/question.hpp"

/// Documents and questions as HTML. Whatever comes in as text goes out escaped.
namespace dsdrill::html {

/// The inside of a paragraph, with its marks turned into code, subscripts and fractions.
std::string inline_text(std::string_view text);

/// Whether the page will have our style sheet. Without it, tables get borders of their own.
enum class Styling { sheet, standalone };

std::string document(const Document& document, Lang lang, Styling styling = Styling::sheet);

/// The statement and any options, to be read and not answered.
std::string question(const Question& question, Lang lang);

/// A heading with a question's number and something to its right.
std::string question_heading(Int number, Lang lang, std::string_view aside);

/// A page's title, and under it a line that is HTML already.
std::string title_block(std::string_view title, std::string_view byline);

/// Heading cells with the indices of a table.
std::string index_cells(const Cells& row);

/// A whole page round a body that is HTML already.
std::string page(std::string_view title, Lang lang, std::string_view body);

/// The same in pieces, for a body with its own <main> elements. A page may load nothing from anywhere.
std::string page_start(std::string_view title, Lang lang);
std::string page_end(std::string_view script = "");

/// Every page says this, which is how a report's folder is recognised.
inline constexpr std::string_view signature = R"(<meta name="generator" content="dsdrill">)";

}  // namespace dsdrill::html
