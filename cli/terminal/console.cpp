#include "cli/terminal/console.hpp"

#include <cstdio>

#include "common/lists.hpp"
#include "common/system/platform.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill::cli {

void print(std::string_view text) { platform::write(stdout, text); }

void print_error(std::string_view text) {
  std::fflush(stdout);
  platform::write(stderr, text);
  std::fflush(stderr);  // Windows buffers it unless it is a console
}

void complain(const Text& message, Lang lang) {
  print_error("dsdrill: " + printable(without_marks(message.in(lang))) + "\n");
}

void warn(const Text& message, Lang lang) { complain(tr("注意：{}", "warning: {}", message), lang); }

std::string paint(std::string_view text, Colour colour) {
  static const bool wanted = platform::is_terminal(stdout) && !platform::environment("NO_COLOR") &&
                             platform::environment("TERM") != "dumb";
  return wanted ? fmt::format("\033[{}m{}\033[0m", static_cast<int>(colour), text) : std::string(text);
}

std::string verdict_badge(Verdict verdict, Lang lang) {
  Colour colour = verdict == Verdict::blank ? Colour::dim : Colour::yellow;
  if (verdict == Verdict::correct) colour = Colour::green;
  if (verdict == Verdict::wrong) colour = Colour::red;
  return paint(fmt::format("{} {}", verdict_sign(verdict), verdict_phrase(verdict).in(lang)), colour);
}

std::string verdict_badge(Verdict verdict, std::string_view part_name, Lang lang) {
  return verdict_badge(verdict, lang) + (part_name.empty() ? "" : fmt::format(" ({})", part_name));
}

std::string shell_word(std::string_view word) {
  return has_any_of(word, " '\"();") ? fmt::format("\"{}\"", word) : std::string(word);
}

std::vector<std::string> headings(std::initializer_list<Phrase> phrases, Lang lang) {
  return mapped<std::string>(phrases, [&](Phrase phrase) { return phrase.in(lang); });
}

ProgressLine::~ProgressLine() {
  if (drawn_) print_error("\r" + std::string(columns(label_) + 16, ' ') + "\r");
}

Progress ProgressLine::callback() {
  if (!platform::is_terminal(stderr)) return {};
  return [this](Int done, Int total) {
    const auto now = std::chrono::steady_clock::now();
    if (now - drawn_at_ < std::chrono::milliseconds(100)) return;
    print_error(fmt::format("\r{} {}/{}", label_, done, total));
    drawn_at_ = now;
    drawn_ = true;
  };
}

}  // namespace dsdrill::cli
