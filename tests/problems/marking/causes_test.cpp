#include <algorithm>
#include <cctype>

#include "tests/support/checks.hpp"
#include "tests/support/setting.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

/// A formula or a piece of code with each number, sign and one-letter name drawn anew.
std::string scrambled(const std::string& text, Random& random) {
  const auto is_letter = [&](std::size_t at) {
    return at < text.size() && std::isalpha(static_cast<unsigned char>(text[at])) != 0;
  };
  const auto is_name = [&](std::size_t at) {
    return has_any_of(text.substr(at, 1), "ijkmn") && !is_letter(at - 1) && !is_letter(at + 1);
  };
  std::string names;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (is_name(at)) names += text[at];
  }
  std::string drawn_anew = text;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (is_name(at)) drawn_anew[at] = random.pick(names);
    if (text[at] == '+' || text[at] == '-') drawn_anew[at] = random.pick({'+', '-'});
    if (has_digit(text.substr(at, 1)))
      drawn_anew[at] = static_cast<char>('0' + random.between(1, std::max(4, text[at] - '0')));
  }
  return drawn_anew;
}

/// What somebody who knows only the answer's form and rough size might write. For a number that is any whole
/// number up to twice the key, and at least up to 20; for a table, any cells from its least to its largest;
/// for other shapes, the key after five random changes, and a formula or code scrambled as well.
Answer random_answer(const Answer& key, Random& random) {
  const auto up_to_twice = [&](Int value) { return random.between(0, std::max<Int>(20, 2 * value)); };
  if (const Comparable plain = key.comparable(); plain.as == Comparable::As::whole)
    return read_answer(key, std::to_string(up_to_twice(plain.number.top()))).answer.value();
  if (key.layout() == Layout::row || key.layout() == Layout::named) {
    std::vector<Int> cells = key.grid().rows[0];
    const Int least = std::ranges::min(cells);
    const Int largest = std::ranges::max(cells);
    for (Int& cell : cells)
      cell = key.layout() == Layout::row ? random.between(least, largest) : random.between(0, 2 * largest);
    return read_answer(key, join(cells)).answer.value();
  }
  Answer changed = key;
  for (int k = 0; k < 5; ++k) changed = changed.near_miss(1, random);
  if (key.layout() > Layout::math || key.comparable().as != Comparable::As::nothing) return changed;
  return read_answer(key, scrambled(changed.spell(), random)).answer.value_or(changed);
}

struct Rates {
  double answers = 0;
  double with_cause = 0;
  double certain = 0;

  void add(const Mark& mark) {
    ++answers;
    with_cause += mark.mistake != nullptr ? 1 : 0;
    certain += mark.certain ? 1 : 0;
  }

  void show(std::string_view name) const {
    show_figures(fmt::format("{}: of {} random answers {:.1f}% get a cause, {:.2f}% a certain one", name,
                             answers, 100 * with_cause / answers, 100 * certain / answers));
  }
};

}  // namespace

TEST_CASE("a random answer seldom gets a cause, and hardly ever a certain one") {
  constexpr int answers_to_each = 10;
  Random random(15);
  Rates all;
  Rates numbers;
  for (const Kind& kind : catalogue()) {
    if (!is_under_test(kind)) continue;
    Rates of_kind;
    for (int seed = 0; seed < 12 + seeds() / 2; ++seed) {
      const Question asked = drawn({&kind, Params(kind.parameters), static_cast<Difficulty>(seed % 3)}, seed);
      for (int k = 0; k < answers_to_each && !asked.is_choice(); ++k) {
        const Int part = k % asked.parts();
        std::vector<std::string> typed(asked.key.size());
        typed[part] = random_answer(asked.key[part], random).spell();
        const Mark marked = mark_question(asked, typed, Scoring::deduct)[part];
        if (marked.verdict != Verdict::wrong && marked.verdict != Verdict::partial) continue;
        REQUIRE_FALSE(marked.feedback.empty());
        all.add(marked);
        of_kind.add(marked);
        if (asked.key[part].comparable().is_number()) numbers.add(marked);
      }
    }
    if (of_kind.answers > 0) of_kind.show(kind.name);
  }
  all.show("all");
  if (numbers.answers > 0) numbers.show("numbers");
  for (const Rates& rates : {all, numbers}) {
    CHECK(rates.with_cause <= 0.15 * rates.answers);
    CHECK(rates.certain <= 0.02 * rates.answers);
  }
}

TEST_CASE("a cause is fact only where chance could hardly give the answer") {
  const Mark table = mark("next pattern=abaabcac", "-1 0 0 1 1 2 0 1");
  CHECK(table.certain);
  CHECK(table.doubts.empty());
  CHECK_HAS(table.feedback.en, "You have counted from 0. This question counts from 1.");

  // The key is 37, and anybody may miss it by one.
  const Mark number = mark("substring-count text=software", "36");
  CHECK_FALSE(number.certain);
  CHECK(number.doubts.front() == number.mistake);
  CHECK_HAS(number.feedback.en, "You may have");
}

TEST_CASE("a convention combines with a method, with another convention, and with a slip") {
  const auto causes = [](std::string_view spec, const char* typed) {
    const Mark marked = mark(spec, typed);
    std::vector<std::string> ids;
    if (marked.mistake != nullptr) ids.emplace_back(marked.mistake->id);
    for (const Method* method : marked.also) ids.emplace_back(method->id);
    return join(ids, " + ");
  };
  // next from 0 is -1 0 0 1 1 2 0 1.
  CHECK(causes("nextval pattern=abaabcac", "-1 0 0 1 1 2 0 1") == "other-base + next-for-nextval");
  CHECK_HAS(causes("next pattern=abaabcac", "-1 0 0 1 1 2 0 5"), "other-base");
  CHECK_HAS(feedback("next pattern=abaabcac", "-1 0 0 1 1 2 0 5"), "Even in that convention");

  constexpr std::string_view sparse = "triplets matrix=0 0 3 0; 0 0 5 7; 0 0 0 0; 0 2 6 0";
  CHECK(causes(sparse, "(3,1,2)(0,2,3)(1,2,5)(3,2,6)(1,3,7)") == "other-base + column-order");
  CHECK(causes(sparse, "(4,4,5)(0,2,3)(1,2,5)(1,3,7)(3,1,2)(3,2,6)") == "other-base + header-added");
  CHECK(causes("transpose matrix=0 0 1 2; 0 3 0 4; 5 6 0 0", "(3,1,1)(4,1,2)(2,2,3)(4,2,4)(1,3,5)(2,3,9)") ==
        "transposed-unsorted");
}

TEST_CASE("with no cause, feedback speaks of the answer given") {
  CHECK(mark("sparse-bytes nonzeros=10 index-size=2 value-size=4", "70").mistake == nullptr);
  CHECK(feedback("sparse-bytes nonzeros=10 index-size=2 value-size=4", "70") ==
        "Your answer makes a triplet's bytes 7, and they are 8.");
  CHECK(feedback("sparse-bytes nonzeros=10 index-size=2 value-size=4", "-5") ==
        "Your answer, -5, is too small by 85.");
}
