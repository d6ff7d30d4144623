#pragma once

#include <string>
#include <string_view>

#include "problems/model/kind.hpp"

namespace dsdrill {

/// Our name for the kind, topic or preset that a Chinese name, or ours in another case, stands for.
/// Any other name comes back as it is.
std::string usual_name(std::string_view name);

/// The kind, `own` included, that such a name stands for; a topic does for its only kind. Throws InputError.
const Kind& named_kind(std::string_view name);

}  // namespace dsdrill
