#pragma once

#include <functional>

#include "problems/catalogue.hpp"
#include "problems/drawing.hpp"
#include "problems/marking.hpp"

namespace dsdrill::test {

/// From "next pattern=ababa base=0". A value runs up to the next " name=".
Request request(std::string_view spec);
Question question(std::string_view spec);
Question drawn(const Request& request, std::uint64_t seed);

Mark mark(std::string_view spec, const std::string& typed);
std::string verdict(std::string_view spec, const std::string& typed);
/// The id of the mistake named, or "".
std::string mistake(std::string_view spec, const std::string& typed);
/// In English, as plain text.
std::string feedback(std::string_view spec, const std::string& typed);
/// The parts' answers, joined by " / ".
std::string key(std::string_view spec);

/// The English message of the InputError that `job` throws, with "line N: " if it has one; else "no error".
std::string error_of(const std::function<void()>& job);
std::string refusal(std::string_view spec);

}  // namespace dsdrill::test
