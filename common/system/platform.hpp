#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// Everything that depends on the operating system: platform_posix.cpp or platform_windows.cpp provides it.
/// All text is UTF-8.
namespace dsdrill::platform {

/// Call once, first. From then on an interrupt sets a flag, and a full file quota is an error, not a kill.
/// Returns the arguments without the program's name.
std::vector<std::string> start(int count, char** arguments);
bool interrupted();
void forget_interrupt();

/// Whether it was started by a double click, in a window that will close when it ends.
bool has_window_of_its_own();

std::optional<std::string> environment(const char* name);

/// The user's language as a locale's name, such as "zh_CN", where the environment does not give one.
std::string system_language();

/// The cores that this process may use.
unsigned cores();

std::int64_t process_id();
bool process_exists(std::int64_t id);

// The terminal.

bool is_terminal(std::FILE* stream);

/// To stdout or stderr. The text may hold the escape codes of `paint`.
void write(std::FILE* stream, std::string_view text);

/// Asked several times a second while waiting for input, which ends once it says so.
using GiveUp = std::function<bool()>;

/// The next byte of standard input. None at its end, after an interrupt, or on giving up.
std::optional<char> input_byte(const GiveUp& give_up);

/// Shows a prompt and gives a line, which can be edited and recalled, or none as `input_byte` does.
using LineEditor = std::function<std::optional<std::string>(const std::string& prompt, const GiveUp&)>;

/// Only if standard input and output are a terminal.
LineEditor line_editor();

// Files.

/// Where a user's application data belongs; empty if they have no home.
std::filesystem::path data_folder();

/// As std::fopen.
std::FILE* open_file(const std::filesystem::path& path, const char* mode);

/// False for a drive that is not there, a device, or a character that this system has in no file's name.
bool can_be_made(const std::filesystem::path& path);

/// Whether another program has it, or a file in it, open in a way that keeps others out, as Excel does.
bool is_held_open(const std::filesystem::path& path);

/// The paths that an argument with * or ? stands for, where the shell has left that to the program.
/// If there are none, the argument itself.
std::vector<std::string> expand_wildcards(const std::string& argument);

/// Waits until no other process holds `file`, and holds it until the result is dropped. The file exists
/// only meanwhile. Throws std::filesystem::filesystem_error. Null after an interrupt.
std::shared_ptr<void> lock(const std::filesystem::path& file);

/// `encoding` is an iconv name. Bytes that do not fit it become U+FFFD.
std::string convert_to_utf8(std::string_view bytes, const char* encoding);

}  // namespace dsdrill::platform
