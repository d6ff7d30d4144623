#pragma once

#include <chrono>
#include <string>

#include "common/system/parallel.hpp"
#include "problems/marking/marking.hpp"

namespace dsdrill::cli {

/// To standard output.
void print(std::string_view text);

/// To standard error.
void print_error(std::string_view text);

/// The same, on one line.
void complain(const Text& message, Lang lang);
void warn(const Text& message, Lang lang);

enum class Colour { bold = 1, dim = 2, red = 31, green = 32, yellow = 33 };

/// Plain unless standard output is a terminal and NO_COLOR is unset.
std::string paint(std::string_view text, Colour colour);

/// "✓ correct", in its colour.
std::string verdict_badge(Verdict verdict, Lang lang);

/// That for one part of a question, with the part's name if it has one.
std::string verdict_badge(Verdict verdict, std::string_view part_name, Lang lang);

/// A word of a suggested command, in quotes if a shell would need them.
std::string shell_word(std::string_view word);

/// The first row of a table.
std::vector<std::string> headings(std::initializer_list<Phrase> phrases, Lang lang);

/// A counter on standard error, if that is a terminal and the job is slow enough to need one.
class ProgressLine {
 public:
  ProgressLine(Phrase label, Lang lang) : label_(label.in(lang)) {}
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  Progress callback();

 private:
  std::string_view label_;
  std::chrono::steady_clock::time_point drawn_at_ = std::chrono::steady_clock::now();
  bool drawn_ = false;
};

}  // namespace dsdrill::cli
