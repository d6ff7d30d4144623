#pragma once

#include "cli/arguments/command.hpp"
#include "common/system/files.hpp"
#include "problems/model/kind.hpp"

/// The arguments that several commands take.
namespace dsdrill::cli {

inline constexpr Option format_option{"format", "text|json", {"输出格式", "the form of the output"}};
inline constexpr Option history_option{
    "history", "FILE", {"练习记录所在的文件", "the file that keeps your history"}};

/// Throws UsageError.
bool wants_json(const Call& call);

/// That of --history, else one in the user's data folder; empty if they have none.
fs::path history_file(const Call& call);

/// On the command line, an unknown kind is a wrong call.
const Kind& kind_argument(std::string_view name);

}  // namespace dsdrill::cli
