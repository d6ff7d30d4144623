#pragma once

#include <string>
#include <string_view>

namespace dsdrill {

/// Our name for the kind, topic or preset that a Chinese name, or ours in another case, stands for.
/// Any other name comes back as it is.
std::string usual_name(std::string_view name);

}  // namespace dsdrill
