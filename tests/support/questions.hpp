#pragma once

#include <functional>

#include "problems/drawing/drawing.hpp"
#include "problems/kinds/catalogue.hpp"
#include "problems/marking/marking.hpp"

namespace dsdrill::test {

/// From "next pattern=ababa base=0". A value runs up to the next " name=".
Request request(std::string_view spec);
Question question(std::string_view spec);
Question drawn(const Request& request, std::uint64_t seed);

Mark mark(std::string_view spec, const std::string& typed);
std::string verdict(std::string_view spec, const std::string& typed);
/// Whether the feedback names this mistake, alone or among others that give the same answer.
bool names_mistake(const Question& question, const Mark& mark, std::string_view id);
/// In English, as plain text.
std::string feedback(std::string_view spec, const std::string& typed);
/// The parts' answers, joined by " / ".
std::string key(std::string_view spec);

/// Whether the tests of the whole catalogue take this kind: DSDRILL_ONLY may name one kind or topic.
bool is_under_test(const Kind& kind);
/// Prints what a test measured, if DSDRILL_ONLY or DSDRILL_FIGURES is set.
void show_figures(const std::string& line);

/// The English message of the InputError that `job` throws, with "line N: " if it has one; else "no error".
std::string error_of(const std::function<void()>& job);
std::string refusal(std::string_view spec);

}  // namespace dsdrill::test
