#include "common/text/unicode.hpp"
#include "problems/core/kmp.hpp"
#include "problems/render/terminal.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/setting.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("KMP tables: keys") {
  CHECK(key("kmp-tables pattern=ABCABD") == "0 0 0 1 2 0 / 0 1 1 1 2 3 / 0 1 1 0 1 3");
  CHECK(key("failure pattern=ABCABD") == "-1 -1 -1 0 1 -1");
  CHECK(key("next pattern=a") == "0");
}

TEST_CASE("KMP tables: mistakes") {
  diagnoses("next pattern=ABCABD", {
                                       {"-1 0 0 0 1 2", "other-base"},
                                       {"0 0 0 1 2 0", "pm-for-next"},
                                       {"0 1 1 0 1 3", "nextval-for-next"},
                                       {"-1 -1 -1 0 1 -1", "failure-for-table"},
                                       {"0 0 0 0 1 2", "length-without-one"},
                                       {"1 1 1 2 3 1", "own-character-included"},
                                   });
  diagnoses("next pattern=ABCABD base=0", {{"-1 0 0 1 2 0", "not-shifted"}});
  diagnoses("pm pattern=ABCABD", {{"0 1 1 1 2 3", "next-for-pm"}});
  diagnoses("failure pattern=ABCABD", {{"0 0 0 1 2 0", "pm-for-failure"}});
  diagnoses("nextval pattern=aaaab", {{"0 1 2 3 4", "next-for-nextval"}, {"0 0 1 2 4", "nextval-one-step"}});
  diagnoses("pm pattern=aabaaab",
            {{"0 1 0 1 2 1 0", "restart-from-front"}, {"0 1 0 1 2 0 0", "drop-to-zero"}});
  diagnoses("pm pattern=aaaab", {{"0 1 1 1 0", "shorter-border"}, {"0 1 1 2 0", "border-without-overlap"}});
  diagnoses("pm pattern=abba", {{"0 0 0 3", "suffix-backwards"}, {"0 1 2 3", "compared-one-too-far"}});
}

TEST_CASE("KMP tables: refusals") {
  CHECK_HAS(refusal("next pattern=" + std::string(101, 'a')), "the limit is 100");
}

TEST_CASE("KMP tables: difficulty") {
  for (const char* kind : {"pm", "next", "nextval", "failure", "kmp-tables"})
    grows_with_difficulty(kind, "pattern");
}

TEST_CASE("a drawn pattern has a real border and a fall back") {
  for (int seed = 0; seed < 3 * seeds(); ++seed) {
    Request asked = request("next");
    asked.difficulty = static_cast<Difficulty>(seed % 3);
    const std::vector<Int> next = core::next_table(to_u32(drawn(asked, seed).params.text("pattern")), 0);
    CHECK(std::ranges::max(next) >= 2);
    CHECK(std::ranges::adjacent_find(
              next, [](Int before, Int after) { return before > 0 && after <= before; }) != next.end());
  }
}

TEST_CASE("the patterns of one level have the same traps") {
  for (int seed = 0; seed < 3 * seeds(); ++seed) {
    Request asked = request("pm");
    asked.difficulty = static_cast<Difficulty>(seed % 3);
    const std::vector<Int> pm = core::partial_match(to_u32(drawn(asked, seed).params.text("pattern")));
    Int after_fall = 0;
    bool overlaps = false;
    for (Int end = 1; end < std::ssize(pm); ++end) {
      if (pm[end] <= pm[end - 1]) after_fall = std::max(after_fall, pm[end]);
      overlaps = overlaps || 2 * pm[end] > end + 1;
    }
    CHECK(std::min<Int>(after_fall, 2) == seed % 3);
    CHECK(overlaps == (asked.difficulty == Difficulty::hard));
  }
}

TEST_CASE("next is explained as the book does") {
  const auto solution = [](const std::string& spec) {
    return terminal::document(question(spec).solution(), Lang::en, "");
  };
  CHECK_HAS(solution("next pattern=abaabcac"), "Move PM one place");
  const std::string by_recurrence = solution("next pattern=abaabcac book=严蔚敏");
  CHECK_HAS(by_recurrence, "≠ T[3], ≠ T[1]");  // T[6] is c, and next[6] = 3, next[3] = 1
  CHECK(by_recurrence.find("PM") == std::string::npos);
}

TEST_CASE("a table's option starts as the question says and could be a table") {
  const Question asked = question("next pattern=ababc");
  const auto possible = [&](const char* typed) {
    return asked.exercise->possible(read_answer(asked.key[0], typed).answer.value());
  };
  CHECK(possible("0 1 1 2 1"));
  CHECK_FALSE(possible("-1 0 0 1 2"));
  CHECK_FALSE(possible("0 2 1 2 3"));
  CHECK_FALSE(possible("0 1 1 3 1"));
}
