#pragma once

#include "cli/arguments/command.hpp"

namespace dsdrill::cli {

/// What `dsdrill --help` prints.
std::string overview(const std::vector<Command>& commands, Lang lang);

/// What `dsdrill COMMAND --help` prints.
std::string help(const Command& command, Lang lang);

}  // namespace dsdrill::cli
