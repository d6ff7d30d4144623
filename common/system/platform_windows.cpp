#include "common/system/platform.hpp"

// clang-format off: the other Windows headers need this one first.
#include <windows.h>
// clang-format on
#include <fcntl.h>
#include <io.h>
#include <shellapi.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <future>
#include <thread>
#include <utility>

#include "common/text/unicode.hpp"

namespace dsdrill::platform {
namespace {

namespace fs = std::filesystem;

constexpr DWORD wait_ms = 50;
constexpr wchar_t ctrl_d = 4;
constexpr wchar_t ctrl_z = 26;

std::atomic<bool> interrupt_seen = false;

/// A second Ctrl-C kills.
BOOL WINAPI note_interrupt(DWORD event) {
  return (event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT) && !interrupt_seen.exchange(true);
}

std::wstring widened(std::string_view text, UINT code_page = CP_UTF8) {
  std::wstring wide(text.size(), 0);
  const auto size = static_cast<int>(text.size());
  wide.resize(MultiByteToWideChar(code_page, 0, text.data(), size, wide.data(), size));
  return wide;
}

std::string narrowed(std::wstring_view wide) {
  std::string text(3 * wide.size(), 0);
  text.resize(WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(wide.size()), text.data(),
                                  static_cast<int>(text.size()), nullptr, nullptr));
  return text;
}

/// UTF-16 or UTF-32, in units of `size` bytes.
std::wstring from_units(std::string_view bytes, std::size_t size, bool big_endian) {
  std::wstring wide;
  for (; bytes.size() >= size; bytes.remove_prefix(size)) {
    char32_t c = 0;
    for (std::size_t k = 0; k < size; ++k)
      c = c << 8U | static_cast<unsigned char>(bytes[big_endian ? k : size - 1 - k]);
    wide += c <= 0xFFFF ? std::wstring(1, static_cast<wchar_t>(c))
                        : widened(to_utf8(c <= 0x10FFFF ? c : U'\uFFFD'));
  }
  return bytes.empty() ? wide : wide + L'\uFFFD';
}

HANDLE handle_of(std::FILE* stream) { return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream))); }

/// The console's own attribute for one of `paint`'s codes. Not every console reads the codes themselves.
WORD attribute_for(int code, WORD plain) {
  constexpr WORD white = FOREGROUND_RED | FOREGROUND_GREEN | FOREGROUND_BLUE;
  const bool dark_ground = (plain & BACKGROUND_GREEN) == 0;
  const auto ink = [&](int colour) {
    return static_cast<WORD>((plain & 0xF0) | colour | (dark_ground ? FOREGROUND_INTENSITY : 0));
  };
  switch (code) {
    case 1: return ink(plain & white);
    case 2: return static_cast<WORD>((plain & 0xF0) | FOREGROUND_INTENSITY);
    case 31: return ink(FOREGROUND_RED);
    case 32: return ink(FOREGROUND_GREEN);
    case 33: return ink(FOREGROUND_RED | FOREGROUND_GREEN);
    default: return plain;
  }
}

void write_console(HANDLE console, std::wstring_view text) {
  static const WORD plain = [&] {
    CONSOLE_SCREEN_BUFFER_INFO screen{};
    GetConsoleScreenBufferInfo(console, &screen);
    return screen.wAttributes;
  }();
  while (!text.empty()) {
    const std::size_t end = text.starts_with(L"\033[") ? text.find('m') : text.npos;
    if (end != text.npos) {
      SetConsoleTextAttribute(console, attribute_for(_wtoi(&text[2]), plain));
      text.remove_prefix(end + 1);
      continue;
    }
    constexpr std::size_t most_at_once = 8000;
    const auto length = static_cast<DWORD>(std::min({text.find('\033', 1), text.size(), most_at_once}));
    DWORD written = 0;
    if (!WriteConsoleW(console, text.data(), length, &written, nullptr) || written == 0) return;
    text.remove_prefix(written);
  }
}

/// A line as the console has let it be edited, or a block of a file or pipe. Empty at the end.
std::string read_blocking() {
  DWORD count = 0;
  if (!is_terminal(stdin)) {
    std::array<char, 4096> block;
    return ReadFile(handle_of(stdin), block.data(), block.size(), &count, nullptr)
               ? std::string(block.data(), count)
               : "";
  }
  std::array<wchar_t, 8192> line;
  CONSOLE_READCONSOLE_CONTROL also_ends{sizeof also_ends, 0, 1U << ctrl_d, 0};
  if (!ReadConsoleW(handle_of(stdin), line.data(), line.size(), &count, &also_ends) || count == 0) {
    Sleep(wait_ms);  // after Ctrl-C, whose handler runs on a thread of its own
    return "";
  }
  return line[0] == ctrl_z || line[count - 1] == ctrl_d ? "" : narrowed({line.data(), count});
}

void press_enter() {
  INPUT_RECORD key{};
  key.EventType = KEY_EVENT;
  key.Event.KeyEvent = {TRUE, 1, VK_RETURN, 0, {L'\r'}, 0};
  DWORD written = 0;
  WriteConsoleInputW(handle_of(stdin), &key, 1, &written);
}

/// A read from a console or pipe cannot be given a time limit, so it waits on a thread.
std::string read_input(const GiveUp& give_up) {
  if (GetFileType(handle_of(stdin)) == FILE_TYPE_DISK) return read_blocking();
  // Never destroyed: that would wait for a read that may never end.
  static std::future<std::string>& reading = *new std::future<std::string>;
  if (!reading.valid()) reading = std::async(std::launch::async, read_blocking);
  const auto has_come = [] {
    return reading.wait_for(std::chrono::milliseconds(wait_ms)) == std::future_status::ready;
  };
  while (!interrupted() && !give_up()) {
    if (has_come()) return reading.get();
  }
  // A console's read must end, or it would take the next line from whatever runs after this.
  if (is_terminal(stdin)) {
    if (!has_come()) press_enter();
    reading.get();
  }
  return "";
}

bool has_wildcard(const fs::path& path) { return path.native().find_first_of(L"*?") != std::wstring::npos; }

void add_matches(const fs::path& pattern, std::vector<fs::path>& found) {
  WIN32_FIND_DATAW entry;
  const HANDLE search = FindFirstFileW(pattern.c_str(), &entry);
  if (search == INVALID_HANDLE_VALUE) return;
  do {
    // As in a Unix shell, a wildcard does not match a leading dot. Nor does it match Office's lock files.
    if (!has_wildcard(pattern.filename())) {
      found.push_back(pattern);
    } else if (entry.cFileName[0] != '.' && !std::wstring_view(entry.cFileName).starts_with(L"~$")) {
      found.push_back(pattern.parent_path() / entry.cFileName);
    }
  } while (FindNextFileW(search, &entry));
  FindClose(search);
}

std::vector<fs::path> matches(const fs::path& pattern) {
  if (!has_wildcard(pattern.relative_path())) return {pattern};
  if (!pattern.has_filename()) return matches(pattern.parent_path());
  std::vector<fs::path> found;
  for (const fs::path& folder : matches(pattern.parent_path()))
    add_matches(folder / pattern.filename(), found);
  return found;
}

/// PowerShell completes a folder as "my work\", where Windows would read \" as a quote inside the argument.
std::wstring with_closing_quotes_kept(std::wstring line) {
  bool quoted = false;
  bool has_inner_quote = false;
  std::size_t backslashes = 0;
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (line[at] == '"') {
      const bool escaped = backslashes % 2 == 1;
      const bool closes = quoted && !has_inner_quote && (at + 1 == line.size() || line[at + 1] == ' ');
      if (escaped && closes) line.insert(at++, 1, '\\');
      has_inner_quote = escaped && !closes;
      if (!has_inner_quote) quoted = !quoted;
    }
    backslashes = line[at] == '\\' ? backslashes + 1 : 0;
  }
  return line;
}

}  // namespace

std::vector<std::string> start(int /*count*/, char** /*arguments*/) {
  SetConsoleCtrlHandler(note_interrupt, TRUE);
  // The same bytes as on Linux: no \r before \n.
  for (std::FILE* stream : {stdout, stderr}) _setmode(_fileno(stream), _O_BINARY);
  int count = 0;
  wchar_t** wide = CommandLineToArgvW(with_closing_quotes_kept(GetCommandLineW()).c_str(), &count);
  std::vector<std::string> arguments;
  for (int k = 1; k < count; ++k) arguments.push_back(narrowed(wide[k]));
  LocalFree(wide);
  return arguments;
}

bool interrupted() { return interrupt_seen; }

void forget_interrupt() { interrupt_seen = false; }

bool has_window_of_its_own() {
  std::array<DWORD, 2> processes{};
  return is_terminal(stdin) && is_terminal(stdout) &&
         GetConsoleProcessList(processes.data(), processes.size()) == 1;
}

std::optional<std::string> environment(const char* name) {
  const wchar_t* value = _wgetenv(widened(name).c_str());
  if (value == nullptr || *value == 0) return std::nullopt;
  return narrowed(value);
}

std::string system_language() {
  return PRIMARYLANGID(GetUserDefaultUILanguage()) == LANG_CHINESE ? "zh" : "C";
}

unsigned cores() { return std::thread::hardware_concurrency(); }

std::int64_t process_id() { return GetCurrentProcessId(); }

bool process_exists(std::int64_t id) {
  const HANDLE process = OpenProcess(SYNCHRONIZE, FALSE, static_cast<DWORD>(id));
  if (process == nullptr) return GetLastError() == ERROR_ACCESS_DENIED;
  const bool running = WaitForSingleObject(process, 0) == WAIT_TIMEOUT;
  CloseHandle(process);
  return running;
}

bool is_terminal(std::FILE* stream) {
  DWORD mode = 0;
  return GetConsoleMode(handle_of(stream), &mode) != 0;
}

void write(std::FILE* stream, std::string_view text) {
  if (is_terminal(stream)) {
    write_console(handle_of(stream), widened(text));
  } else if (!text.empty()) {
    std::fwrite(text.data(), 1, text.size(), stream);
  }
}

std::optional<char> input_byte(const GiveUp& give_up) {
  static std::string block;
  static std::size_t taken = 0;
  if (interrupted() || give_up()) return std::nullopt;
  if (taken == block.size()) {
    block = read_input(give_up);
    taken = 0;
  }
  return block.empty() ? std::nullopt : std::optional(block[taken++]);
}

LineEditor line_editor() {
  return [](const std::string& prompt, const GiveUp& give_up) -> std::optional<std::string> {
    write(stdout, prompt);
    std::string line = read_input(give_up);
    return line.empty() ? std::nullopt : std::optional(std::move(line));
  };
}

fs::path data_folder() { return environment("LOCALAPPDATA").value_or(""); }

std::FILE* open_file(const fs::path& path, const char* mode) {
  return _wfopen(path.c_str(), widened(mode).c_str());
}

bool can_be_made(const fs::path& path) {
  if (path.relative_path().native().find_first_of(L"*?\"<>|:") != std::wstring::npos) return false;
  // A device's name comes out as \\.\con.
  std::error_code missing;
  const fs::path full = fs::absolute(path, missing);
  if (full.native().starts_with(LR"(\\.\)")) return false;
  return !full.has_root_name() || fs::exists(full.root_path(), missing);
}

bool is_held_open(const fs::path& path) {
  std::error_code unreadable;
  if (fs::is_directory(path, unreadable)) {
    return std::any_of(fs::directory_iterator(path, unreadable), fs::directory_iterator(),
                       [](const fs::path& entry) { return is_held_open(entry); });
  }
  const HANDLE file = CreateFileW(path.c_str(), GENERIC_READ, 0, nullptr, OPEN_EXISTING, 0, nullptr);
  if (file == INVALID_HANDLE_VALUE) return GetLastError() == ERROR_SHARING_VIOLATION;
  CloseHandle(file);
  return false;
}

std::vector<std::string> expand_wildcards(const std::string& argument) {
  if (!has_wildcard(argument)) return {argument};
  std::vector<std::string> paths;
  for (const fs::path& path : matches(argument)) paths.push_back(path.generic_string());
  std::ranges::sort(paths);
  return paths.empty() ? std::vector{argument} : paths;
}

std::shared_ptr<void> lock(const fs::path& file) {
  // A file that is being deleted is refused for a moment, like one in a folder that may not be written.
  constexpr int most_refusals = 20;
  for (int refusals = 0; !interrupted(); Sleep(wait_ms)) {
    const HANDLE held =
        CreateFileW(file.c_str(), GENERIC_WRITE, 0, nullptr, OPEN_ALWAYS, FILE_FLAG_DELETE_ON_CLOSE, nullptr);
    if (held != INVALID_HANDLE_VALUE) return {held, CloseHandle};
    const DWORD cause = GetLastError();
    if (cause != ERROR_SHARING_VIOLATION && (cause != ERROR_ACCESS_DENIED || ++refusals > most_refusals))
      throw fs::filesystem_error("lock", file, {static_cast<int>(cause), std::system_category()});
  }
  return nullptr;
}

std::string convert_to_utf8(std::string_view bytes, const char* encoding) {
  const UINT gb18030 = IsValidCodePage(54936) ? 54936 : 936;  // wine has only GBK, its two-byte part
  const std::string_view name = encoding;
  if (name.starts_with("UTF-"))
    return narrowed(from_units(bytes, name.starts_with("UTF-16") ? 2 : 4, name.ends_with("BE")));
  return narrowed(widened(bytes, name.starts_with("CP") ? std::atoi(encoding + 2) : gb18030));
}

}  // namespace dsdrill::platform

// Windows has no iconv. This is as much of it as libfreexl uses: whole strings, to UTF-8.
extern "C" {

void* iconv_open(const char* /*to*/, const char* from) { return new std::string(from); }

std::size_t iconv(void* from, char** in, std::size_t* in_left, char** out, std::size_t* out_left) {
  const std::string text =
      dsdrill::platform::convert_to_utf8({*in, *in_left}, static_cast<std::string*>(from)->c_str());
  if (text.size() > *out_left) return static_cast<std::size_t>(-1);
  *in += std::exchange(*in_left, 0);
  *out += text.copy(*out, text.size());
  *out_left -= text.size();
  return 0;
}

int iconv_close(void* from) {
  delete static_cast<std::string*>(from);
  return 0;
}
}
