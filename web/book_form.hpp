#pragma once

#include "problems/model/question.hpp"
#include "web/json.hpp"

/// The form in which a student enters a question from a book.
namespace dsdrill::web {

/// Its fields, and a drawn question as an example.
Json form_json(const Kind& kind, Lang lang);

/// From "name=value" as it was copied: with its quotes, or with bounds such as 1:6. Throws InputError, in the
/// words of the form's labels.
Question question_from_form(const Kind& kind, const std::vector<std::string>& entered);

}  // namespace dsdrill::web
