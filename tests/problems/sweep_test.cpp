// What must hold of every kind in the catalogue. A new kind is tested here without a new line.
#include <algorithm>
#include <array>
#include <pugixml.hpp>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/shapes/choice.hpp"
#include "problems/render/html.hpp"
#include "problems/render/terminal.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"
#include "tests/support/setting.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

void each_question(const std::function<void(const Question&, const Request&)>& check) {
  for (const Kind& kind : catalogue()) {
    if (!is_under_test(kind)) continue;
    for (int variant = 0; variant < (kind.has_choice_form ? 6 : 3); ++variant) {
      const Request asked{&kind, Params(kind.parameters), static_cast<Difficulty>(variant % 3), variant >= 3};
      for (int seed = 0; seed < seeds(); ++seed) {
        const Question question = drawn(asked, seed);
        INFO(kind.name << " variant " << variant << " seed " << seed << "\n"
                       << terminal::question(question, Lang::en));
        check(question, asked);
      }
    }
  }
}

std::vector<std::string> spelled(const std::vector<Answer>& answers) {
  std::vector<std::string> typed(answers.size());
  std::ranges::transform(answers, typed.begin(), &Answer::spell);
  return typed;
}

void check_marks(const Question& question, Random& random) {
  for (const Mark& mark : mark_question(question, spelled(question.key), Scoring::partial))
    REQUIRE(mark.credit == 1);
  for (const Mark& mark :
       mark_question(question, std::vector<std::string>(question.key.size()), Scoring::partial))
    REQUIRE(mark.verdict == Verdict::blank);
  for (Int part = 0; part < question.parts(); ++part) {
    std::vector<Answer> altered = question.key;

    while (question.key[part].same(altered[part])) altered[part] = question.key[part].near_miss(1, random);
    const Mark mark = mark_question(question, spelled(altered), Scoring::deduct)[part];
    REQUIRE(contains(std::array{0.0, 0.25, 0.5, 0.75}, mark.credit));
    REQUIRE((mark.credit == 0 || !mark.deduction.empty()));
    REQUIRE((!mark.feedback.zh.empty() && !mark.feedback.en.empty()));
  }
}

void check_mistakes(const Question& question) {
  for (const Mistake& known : question.exercise->mistakes()) {
    INFO(known.method->id << ": " << known.answer.spell());
    if (question.computed[known.part].same(known.answer)) {
      REQUIRE_FALSE(known.main);
    } else if (question.options.empty()) {
      std::vector<Answer> answers = question.key;
      answers[known.part] = known.answer;
      const Mark mark = mark_question(question, spelled(answers), Scoring::deduct)[known.part];
      REQUIRE(mark.mistake != nullptr);
      REQUIRE((mark.mistake->id == known.method->id || contains(mark.doubts, known.method->id, &Method::id)));
      REQUIRE(has_part(mark.feedback.en, mark.certain ? "You have " : "You may have "));
    }
  }
}

void check_options(const Question& question) {
  REQUIRE(question.lettered_options().size() == 4);
  for (std::size_t a = 0; a < question.options.size(); ++a) {
    const Answer value = read_answer(question.computed[0], question.options[a]).answer.value();
    REQUIRE(question.computed[0].same(value) == (question.key[0].as<Choice>().index == static_cast<Int>(a)));
    for (std::size_t b = 0; b < a; ++b)
      REQUIRE_FALSE(value.same(read_answer(question.computed[0], question.options[b]).answer.value()));
  }
}

void check_wording(const Question& question, Lang lang) {
  std::string text =
      terminal::question(question, lang, "  # ") + terminal::document(question.solution(), lang, "  ");
  for (const Text& hint : question.exercise->hints()) text += terminal::paragraph(hint.in(lang));
  INFO(text);
  const std::u32string characters = to_u32(text);
  REQUIRE(std::ranges::any_of(characters, is_chinese) == (lang == Lang::zh));
  REQUIRE(std::ranges::none_of(characters, [](char32_t c) { return c != '\n' && is_control(c); }));
  REQUIRE(std::ranges::all_of(split(text, '\n'), [](std::string_view line) { return columns(line) <= 80; }));
  const std::string page =
      "<p>" +
      replace_all(html::question(question, lang) + html::document(question.solution(), lang), "<br>",
                  "<br/>") +
      "</p>";
  REQUIRE(pugi::xml_document().load_string(page.c_str()));
}

}  // namespace

TEST_CASE("every kind, form, difficulty and language") {
  Random random(1);
  each_question([&](const Question& question, const Request& asked) {
    REQUIRE(question.exercise->worth_asking());
    check_marks(question, random);
    check_mistakes(question);
    if (asked.choice) check_options(question);
    for (const Lang lang : {Lang::zh, Lang::en}) check_wording(question, lang);
  });
}

TEST_CASE("a statement changes with every parameter that changes the answer") {
  each_question([](const Question& question, const Request& asked) {
    if (asked.choice) return;
    question.params.for_each([&](const Parameter& parameter, const std::string& /*value*/) {
      for (const std::string_view word : split(parameter.words, ' ')) {
        Params other = question.params;
        other.set(parameter.name, std::string(word));
        std::optional<Question> changed;
        if (word.empty() || error_of([&] { changed.emplace(*question.kind, other); }) != "no error") continue;
        if (spelled(changed->computed) == spelled(question.computed)) continue;
        for (const Lang lang : {Lang::zh, Lang::en})
          REQUIRE(terminal::question(*changed, lang) != terminal::question(question, lang));
      }
    });
  });
}

TEST_CASE("any one parameter of a drawn question can be pinned, and so can all") {
  for (const Kind& kind : catalogue()) {
    for (int seed = 0; seed < seeds() / 4 + 2; ++seed) {
      const Question model = drawn({&kind, Params(kind.parameters), static_cast<Difficulty>(seed % 3)}, seed);
      CHECK(spelled(drawn({&kind, model.params, static_cast<Difficulty>(seed % 3)}, 0).key) ==
            spelled(model.key));
      model.params.for_each([&](const Parameter& parameter, const std::string& value) {
        INFO(kind.name << " " << parameter.name << "=" << value);
        Request pinned{&kind, Params(kind.parameters)};
        pinned.pins.pin(parameter.name, value);
        CHECK(drawn(pinned, seed).params.text(parameter.name) == value);
      });
    }
  }
}
