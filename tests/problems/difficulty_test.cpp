#include <algorithm>

#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

/// What `list KIND` says grows with difficulty.
double work(const Question& question) {
  const Params& params = question.params;
  const std::string_view kind = question.kind->name;
  const auto length = [&](std::string_view name) { return static_cast<double>(params.text(name).size()); };
  const auto count = [&](std::string_view name, char c) {
    return static_cast<double>(std::ranges::count(params.text(name), c));
  };
  const auto number = [&](std::string_view name) { return parse_decimal(params.text(name)).value_or(0); };
  if (kind == "string-op") return count("expr", '(');
  if (kind == "chunk-density") return number("length") / number("chars");
  if (kind == "array-address")
    return count("bounds", ',') + count("bounds", '-') + (params.text("bounds").starts_with("0") ? 0 : 1);
  if (kind == "array-infer") return number("second-address") - number("first-address");
  if (kind == "array-formula")
    return params.is("order", "column") + (params.text("base") != params.text("array-base"));
  if (kind == "packed-formula") return static_cast<double>(spell(question.key[0]).size());
  if (kind == "packed-size") return number("n") * (1 + number("width"));
  if (kind == "sparse-bytes") return number("nonzeros");
  if (question.kind->topic == "packed") return params.is("shape", "tridiagonal") ? 10 : number("n");
  if (question.kind->topic == "sparse") return length("matrix");
  return length(question.kind->topic == "kmp" ? "pattern" : "text");
}

}  // namespace

TEST_CASE("easy, medium and hard take more and more work") {
  for (const Kind& kind : catalogue()) {
    if (kind.name == "concept") continue;  // its items are graded by judgement
    double easier = 0;
    for (const Difficulty level : {Difficulty::easy, Difficulty::medium, Difficulty::hard}) {
      double total = 0;
      for (int seed = 0; seed < 60; ++seed)
        total += work(drawn({&kind, Params(kind.parameters), level}, seed));
      INFO(kind.name << " " << difficulty_name(level));
      if (level != Difficulty::easy) CHECK(total > 1.05 * easier);
      easier = total;
    }
  }
}
