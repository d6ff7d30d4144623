#include <set>

#include "tests/support/checks.hpp"
#include "tests/support/formulas.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("packed-formula: keys") {
  using core::Shape;
  const std::vector<std::pair<std::string, Shape>> shapes{{"lower", Shape::lower},
                                                          {"upper", Shape::upper},
                                                          {"tridiagonal", Shape::band},
                                                          {"symmetric", Shape::symmetric_lower},
                                                          {"symmetric stored=upper", Shape::symmetric_upper}};
  for (const auto& [spec, order, base, array_base] : every_convention()) {
    for (const auto& [name, shape] : shapes) {
      for (const std::string region : {"stored", "other", "all"}) {
        if (shape == Shape::band && region != "stored") continue;
        const Question asked =
            question(fmt::format("packed-formula shape={} region={} {}", name, region, spec));
        for (const Int n : {1, 2, 7}) {
          const core::PackedLayout layout(shape, order, n, 1);
          for (Int k = 0; k < n * n; ++k) {
            if (region != "all" && layout.stores({k / n, k % n}) != (region == "stored")) continue;
            INFO(asked.key[0].spell());
            REQUIRE(key_at(asked, {n, n, k / n + base, k % n + base}) ==
                    layout.slot({k / n, k % n}).value() + array_base);
          }
        }
      }
    }
  }
}

TEST_CASE("packed-formula: mistakes") {
  diagnoses("packed-formula shape=lower", {
                                              {"i(i-1)/2+j", "other-array-base"},
                                              {"i(i+1)/2+j", "other-base"},
                                              {"i(i+1)/2+j-1", "one-line-too-many"},
                                              {"(i-1)n+j-1", "not-packed"},
                                              {"(j-1)(2n-j+2)/2+i-j", "other-order"},
                                          });
  diagnoses("packed-formula shape=upper", {{"i(i-1)/2+j-1", "other-triangle"}});
  diagnoses("packed-formula shape=symmetric region=other", {{"i(i-1)/2+j-1", "not-mirrored"}});
  diagnoses("packed-formula shape=symmetric region=all", {{"i(i-1)/2+j-1", "one-case-only"}});
  diagnoses("packed-formula shape=lower region=other", {{"j(j-1)/2+i-1", "constant-mirrored"}});
}

TEST_CASE("packed-formula: refusals") {
  CHECK_HAS(refusal("packed-formula shape=tridiagonal region=all"), "Use region=stored");
}

TEST_CASE("packed-formula: difficulty") {
  grows_with_difficulty("packed-formula", [](const Question& asked) { return asked.key[0].spell().size(); });
}

TEST_CASE("packed-formula: the diagonal") {
  accepts("packed-formula shape=symmetric base=0 region=diagonal", {"(i+3)i/2"});
  accepts("packed-formula shape=lower order=column region=diagonal", {"(i-1)(2n-i+2)/2"});
  accepts("packed-formula shape=tridiagonal region=diagonal", {"3(i-1)"});
  cannot_read("packed-formula shape=lower region=diagonal", {"i(i-1)/2+j-1"});
}

TEST_CASE("packed-formula: a class with the same conventions has several formulas") {
  const Request asked = request("packed-formula order=row base=1 array-base=0 region=stored");
  CHECK_FALSE(asked.pins.parameter("shape").is_convention());
  CHECK_FALSE(asked.pins.parameter("stored").is_convention());
  std::set<std::string> formulas;
  for (int seed = 0; seed < 40; ++seed) formulas.insert(drawn(asked, seed).key[0].spell());
  CHECK(formulas == std::set<std::string>{"i*(i-1)/2+j-1", "(i-1)*(2*n-i+2)/2+j-i", "2*i+j-3"});
}
