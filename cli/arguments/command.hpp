#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "common/text/error.hpp"

namespace dsdrill::cli {

enum class Status { done = 0, bad_input = 1, wrong_call = 2, interrupted = 130 };

/// The command line is at fault, not a file.
class UsageError : public InputError {
 public:
  explicit UsageError(Text message) : InputError(std::move(message)) {}
};

/// One run of a command.
struct Call {
  std::vector<std::string> operands;
  std::map<std::string, std::vector<std::string>, std::less<>> options;
  Lang lang = Lang::en;

  [[nodiscard]] bool has(std::string_view name) const { return options.contains(name); }
  [[nodiscard]] std::vector<std::string> all(std::string_view name) const;
  [[nodiscard]] std::string text(std::string_view name) const;
  /// These throw UsageError.
  [[nodiscard]] std::optional<Int> number(std::string_view name, Int low, Int high) const;
  [[nodiscard]] std::optional<std::uint64_t> seed() const;
  /// The first of `formats` unless another is asked for.
  [[nodiscard]] std::string format(const std::vector<std::string>& formats) const;
  void allow_operands(std::size_t most) const;
  void forbid_together(std::string_view a, std::string_view b) const;

  /// Takes a blueprint's or set's language, unless --lang was given.
  void adopt(std::optional<Lang> file_lang);
};

struct Option {
  std::string_view name;
  std::string_view value;  ///< its name in the help; empty for a switch
  Phrase help;
  char letter = 0;
  bool repeats = false;
};

struct Command {
  std::string_view name;
  std::string_view operands;
  Phrase summary;
  std::vector<Option> options;
  std::vector<std::string_view> examples;
  Status (*run)(Call&);
};

Command list_command();
Command solve_command();
Command generate_command();
Command grade_command();
Command quiz_command();
Command progress_command();
Command export_command();
Command term_command();

/// With --lang and --help.
std::vector<Option> all_options(const Command& command);

/// Fills in the operands and options. Throws UsageError.
void read_arguments(Call& call, const Command& command, const std::vector<std::string>& arguments);

}  // namespace dsdrill::cli
