#include "tests/support/questions.hpp"

#include <algorithm>
#include <cstdlib>

#include "common/lists.hpp"
#include "problems/model/topic.hpp"

namespace dsdrill::test {

Request request(std::string_view spec) {
  std::vector<std::string> words;
  for (const std::string_view word : split(spec, ' ')) {
    if (words.empty() || word.find('=') != std::string_view::npos) {
      words.emplace_back(word);
    } else {
      words.back().append(" ").append(word);
    }
  }
  const Kind& kind = find_kind(words[0]);
  Request made{&kind, Params(kind.parameters)};
  for (std::size_t k = 1; k < words.size(); ++k) made.pins.pin(words[k]);
  return made;
}

Question question(std::string_view spec) {
  const Request asked = request(spec);
  return {*asked.kind, asked.pins};
}

Question drawn(const Request& request, std::uint64_t seed) {
  Random random(seed);
  return draw_question(request, random, {}).question;
}

Mark mark(std::string_view spec, const std::string& typed) {
  return mark_question(question(spec), {typed}, Scoring::partial)[0];
}

std::string verdict(std::string_view spec, const std::string& typed) {
  return std::string(verdict_name(mark(spec, typed).verdict));
}

bool names_mistake(const Question& question, const Mark& mark, std::string_view id) {
  if (mark.mistake == nullptr) return false;
  return mark.mistake->id == id || contains(mark.doubts, id, &Method::id) ||
         contains(mark.also, id, &Method::id) ||
         std::ranges::any_of(question.exercise->mistakes(), [&](const Mistake& known) {
           return known.method->id == id && has_part(mark.feedback.en, known.method->done.en);
         });
}

bool is_under_test(const Kind& kind) {
  const char* only = std::getenv("DSDRILL_ONLY");
  return only == nullptr || kind.name == only || kind.topic->name == only;
}

void show_figures(const std::string& line) {
  if (std::getenv("DSDRILL_ONLY") != nullptr || std::getenv("DSDRILL_FIGURES") != nullptr)
    fmt::print("{}\n", line);
}

std::string feedback(std::string_view spec, const std::string& typed) {
  return without_marks(mark(spec, typed).feedback.en);
}

std::string key(std::string_view spec) {
  std::vector<std::string> parts;
  for (const Answer& answer : question(spec).key) parts.push_back(answer.spell());
  return join(parts, " / ");
}

std::string error_of(const std::function<void()>& job) {
  try {
    job();
  } catch (const InputError& error) {
    return (error.line() > 0 ? fmt::format("line {}: ", error.line()) : "") + error.message().en;
  }
  return "no error";
}

std::string refusal(std::string_view spec) {
  return error_of([&] { question(spec); });
}

}  // namespace dsdrill::test
