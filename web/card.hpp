#pragma once

#include "quiz/session.hpp"
#include "web/json.hpp"

/// One question as the page shows it. docs/web.md describes the fields.
///
/// A draft is what stands in a question's controls: for each part a text, or rows of cells' texts.
namespace dsdrill::web {

/// "column-major" for order=column. A value that has no words of its own stands for itself.
Text value_in_words(std::string_view parameter, std::string_view value);

/// The title of a skill's kind, and its conventions in words.
Json skill_json(std::string_view skill, Lang lang);

/// The statement, and for each part the controls that take its answer.
Json card_json(const Question& question, Lang lang);

/// A draft as the texts that a student at a terminal would have typed.
quiz::Entries entries_of(const Question& question, const Json& draft);

/// For each part, whether it is blank, why it cannot be read, or the formula that it was taken for.
/// Nothing here depends on whether it is right.
Json readings_json(const Question& question, const quiz::Entries& typed, Lang lang);

/// The marks, with the key and the worked solution.
Json outcome_json(const Question& question, const quiz::Entries& typed, const quiz::Outcome& outcome,
                  double points, Lang lang);

std::string paragraph_html(const Text& text, Lang lang);

}  // namespace dsdrill::web
