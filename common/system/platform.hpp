#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

/// Everything that depends on the operating system. A port replaces platform.cpp.
namespace dsdrill::platform {

/// Call once. From then on an interrupt sets a flag, and a full file quota is an error, not a kill.
void catch_signals();
bool interrupted();

std::optional<std::string> environment(const char* name);
bool is_terminal(std::FILE* stream);

/// The next byte of standard input. None at its end, after an interrupt, or once `give_up` says so.
std::optional<char> input_byte(const std::function<bool()>& give_up);

/// Makes the C library read UTF-8, whatever the user's locale is.
void use_utf8_locale();

/// Where a user's application data belongs; empty if they have no home.
std::filesystem::path data_folder();

/// The cores that this process may use.
unsigned cores();

std::int64_t process_id();
bool process_exists(std::int64_t id);

/// Waits until no other process holds `file`, and holds it until the result is dropped. The file exists
/// only meanwhile. Throws std::filesystem::filesystem_error. Null after an interrupt.
std::shared_ptr<void> lock(const std::filesystem::path& file);

/// `encoding` is an iconv name. Bytes that do not fit it become U+FFFD.
std::string convert_to_utf8(std::string_view bytes, const char* encoding);

}  // namespace dsdrill::platform
