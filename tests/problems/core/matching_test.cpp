#include "problems/core/matching.hpp"

#include <set>

#include "tests/problems/core/definitions.hpp"

using namespace dsdrill::core;
using namespace dsdrill::test;
using dsdrill::Random;

namespace {

/// Slides the pattern under the text, where the library moves two pointers.
std::vector<Comparison> slow_comparisons(const Word& text, const Word& pattern, Algorithm algorithm) {
  std::vector<Comparison> all;
  for (Int offset = 0, j = 0; offset + j < std::ssize(text) && j < std::ssize(pattern);) {
    all.push_back({offset + j, j, text[offset + j] == pattern[j]});
    if (all.back().equal) {
      ++j;
      continue;
    }
    const Int target = algorithm == Algorithm::brute_force
                           ? j - 1
                           : slow_target(pattern, j, algorithm == Algorithm::nextval);
    offset += j - target;
    j = algorithm == Algorithm::brute_force ? 0 : std::max<Int>(target, 0);
  }
  return all;
}

}  // namespace

TEST_CASE("matching makes the comparisons of a sliding pattern and finds what a search finds") {
  for_all([](Random& random, Int size) {
    const Word text = word(random, 2 * size);
    const Word pattern = word(random, random.between(1, 5));
    for (const Algorithm algorithm : {Algorithm::brute_force, Algorithm::next, Algorithm::nextval}) {
      const Trace trace = trace_match(text, pattern, algorithm);
      holds(trace.comparisons == slow_comparisons(text, pattern, algorithm));
      holds(static_cast<std::size_t>(trace.found.value_or(-1)) == text.find(pattern));
      std::set<Int> alignments;
      for (const Comparison& comparison : trace.comparisons) alignments.insert(comparison.i - comparison.j);
      holds(passes(trace).size() == alignments.size());
      holds(algorithm == Algorithm::brute_force || trace.comparisons.size() <= 2 * text.size());
    }
    std::vector<Int> starts;
    for (Int start = 0; start < std::ssize(text); ++start) {
      if (text.substr(start, pattern.size()) == pattern) starts.push_back(start);
    }
    holds(find_all(text, pattern) == starts);
  });
  CHECK(trace_match(U"aaaaa", U"aab", Algorithm::brute_force).comparisons.size() == 11);
}
