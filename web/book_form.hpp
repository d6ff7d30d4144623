#pragma once

#include "problems/model/question.hpp"
#include "web/json.hpp"

/// The form in which a student enters a question from a book.
namespace dsdrill::web {

/// Its fields, and a drawn question as an example.
Json form_json(const Kind& kind, Lang lang);

/// The form's "name=value" without what comes along from a book or a phone: `T=`, quotes, a blank at the end.
std::vector<std::string> as_meant(const Kind& kind, std::vector<std::string> entered);

/// From "name=value" as it was copied, as with bounds such as 1:6. Throws InputError, in the
/// words of the form's labels.
Question question_from_form(const Kind& kind, const std::vector<std::string>& entered);

}  // namespace dsdrill::web
