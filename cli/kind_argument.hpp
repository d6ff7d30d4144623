#pragma once

#include "cli/command.hpp"
#include "problems/catalogue.hpp"

namespace dsdrill::cli {

/// On the command line, an unknown kind is a wrong call.
inline const Kind& kind_argument(std::string_view name) {
  try {
    return find_kind(name);
  } catch (const InputError& error) {
    throw UsageError(error.message());
  }
}

}  // namespace dsdrill::cli
