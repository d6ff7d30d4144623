#pragma once

#include <nlohmann/json.hpp>

namespace dsdrill::web {

using Json = nlohmann::json;

}  // namespace dsdrill::web
