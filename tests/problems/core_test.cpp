// The core library against slow implementations written from the definitions.
#include <rapidcheck.h>

#include <set>

#include "common/lists.hpp"
#include "common/random.hpp"
#include "common/unicode.hpp"
#include "problems/core/cross_list.hpp"
#include "problems/core/kmp.hpp"
#include "problems/core/matching.hpp"
#include "problems/core/packed.hpp"
#include "problems/core/strings.hpp"
#include "tests/support/catch.hpp"

using namespace dsdrill::core;
using dsdrill::Random;
using Word = std::u32string;

namespace {

/// rapidcheck supplies and shrinks a size and a seed, from which the property builds its own input.
void for_all(void (*property)(Random&, Int)) {
  CHECK(rc::check([&] {
    const int size = *rc::gen::inRange(1, 15);
    Random random(*rc::gen::resize(100, rc::gen::arbitrary<unsigned>()));
    property(random, size);
  }));
}

void holds(bool condition) { RC_ASSERT(condition); }

Word word(Random& random, Int length) {
  Word text;
  while (std::ssize(text) < length) text += random.pick({U'a', U'a', U'b', U'串'});
  return text;
}

bool is_border(const Word& text, Int length) {
  return text.substr(0, length) == text.substr(text.size() - length);
}

Int longest_border(const Word& text) {
  Int length = std::ssize(text) - 1;
  while (!is_border(text, length)) --length;
  return length;
}

/// The longest border of what matched whose next character is not the one that just failed.
Int slow_target(const Word& pattern, Int j, bool improved) {
  Int length = j - 1;
  while (length >= 0 &&
         !(is_border(pattern.substr(0, j), length) && (!improved || pattern[length] != pattern[j])))
    --length;
  return length;
}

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

Dense dense(Random& random, Int rows, Int columns) {
  Dense matrix(rows, std::vector<Int>(columns));
  for (auto& row : matrix) {
    for (Int& cell : row) cell = random.one_in(2) ? 0 : random.between(-2, 2);
  }
  return matrix;
}

bool is_kept(Shape shape, Int width, Cell cell) {
  if (shape == Shape::band) return std::abs(cell.i - cell.j) <= width;
  return shape == Shape::lower || shape == Shape::symmetric_lower ? cell.i >= cell.j : cell.i <= cell.j;
}

}  // namespace

TEST_CASE("KMP tables follow their definitions") {
  for_all([](Random& random, Int size) {
    const Word pattern = word(random, size);
    const Int base = random.between(0, 1);
    for (Int j = 0; j < size; ++j) {
      holds(partial_match(pattern)[j] == longest_border(pattern.substr(0, j + 1)));
      holds(failure_table(pattern)[j] == longest_border(pattern.substr(0, j + 1)) - 1);
      holds(next_table(pattern, base)[j] == slow_target(pattern, j, false) + base);
      holds(nextval_table(pattern, base)[j] == slow_target(pattern, j, true) + base);
      holds(slides(next_table(pattern, base), base)[j] == j - slow_target(pattern, j, false));
    }
  });
}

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

TEST_CASE("string operations agree with the standard library's") {
  for_all([](Random& random, Int size) {
    const Word s = word(random, size);
    const Word t = word(random, random.between(1, 3));
    const Int pos = random.between(1, size);
    const Int len = random.between(0, size - pos + 1);
    holds(s.substr(0, pos - 1) + substring(s, pos, len) + s.substr(pos - 1 + len) == s);
    holds(insert(erase(s, pos, len), pos, substring(s, pos, len)) == s);
    holds(index(s, t, pos) == static_cast<Int>(s.find(t, pos - 1) + 1));
    holds((compare(s, t) <=> 0) == (s <=> t));
    Word replaced = s;
    for (std::size_t at = replaced.find(t); at != Word::npos; at = replaced.find(t, at + 2))
      replaced.replace(at, t.size(), U"aa");
    holds(replace(s, t, U"aa") == replaced);
    for (Int length = 1; length <= size; ++length) {
      std::set<Word> different;
      for (Int start = 0; start + length <= size; ++start) different.insert(s.substr(start, length));
      holds(distinct_substrings(s)[length - 1] == std::ssize(different));
    }
  });
  CHECK_FALSE(concat(U"ab", U"cd", 4).cut);
  CHECK(concat(U"ab", U"cd", 3).cut);
  CHECK(compare(U"ab", U"abcd") == -2);
  CHECK_THROWS_AS(substring(U"abc", 2, 3), std::out_of_range);
  CHECK_THROWS_AS(substring(U"abc", 4, 0), std::out_of_range);
  CHECK_THROWS_AS(replace(U"abc", U"", U"x"), std::invalid_argument);
}

TEST_CASE("addresses count the elements in storage order") {
  for_all([](Random& random, Int size) {
    std::vector<Bounds> bounds(size % 4 + 1);
    std::vector<Int> at;
    for (Bounds& dimension : bounds) {
      dimension.low = at.emplace_back(random.between(-3, 3));
      dimension.high = dimension.low + random.between(0, 3);
    }
    const Order order = random.pick({Order::row, Order::column});
    for (Int count = 0, turned = 0; turned < std::ssize(bounds); ++count) {
      holds(address(bounds, order, at, 100, 4) == 100 + 4 * count);
      for (turned = 0; turned < std::ssize(bounds); ++turned) {  // an odometer
        const Int d = order == Order::row ? std::ssize(bounds) - 1 - turned : turned;
        if (++at[d] <= bounds[d].high) break;
        at[d] = bounds[d].low;
      }
    }
  });
  CHECK(infer_line_length(Order::column, 2, {{0, 0}, 100}, {{1, 2}, 130}) == 7);
  CHECK_FALSE(infer_line_length(Order::row, 2, {{0, 0}, 100}, {{2, 1}, 121}));
  CHECK_THROWS_AS(address({{0, INT64_MAX - 1}}, Order::row, {INT64_MAX - 1}, 0, 2), std::overflow_error);
}

TEST_CASE("a packed layout is its kept cells listed in order") {
  for_all([](Random& random, Int n) {
    const auto shape = static_cast<Shape>(random.between(0, 4));
    const Order order = random.pick({Order::row, Order::column});
    const Int width = random.between(0, n);
    const PackedLayout layout(shape, order, n, width);
    Int slot = 0;
    for (Int k = 0; k < n * n; ++k) {
      const Cell cell = order == Order::row ? Cell{k / n, k % n} : Cell{k % n, k / n};
      if (is_kept(shape, width, cell)) {
        holds(layout.slot(cell) == slot && layout.cell(slot++) == cell);
      } else if (shape == Shape::band) {
        holds(!layout.slot(cell));
      } else {
        holds(layout.slot(cell) == (layout.symmetric() ? layout.slot(cell.mirrored()) : n * (n + 1) / 2));
      }
    }
    holds(layout.size() == slot + (shape == Shape::lower || shape == Shape::upper ? 1 : 0) &&
          !layout.cell(slot));
  });
}

TEST_CASE("sparse operations agree with dense ones") {
  for_all([](Random& random, Int size) {
    const Int rows = size % 5 + 1;
    const Int columns = random.between(1, 5);
    const Dense a = dense(random, rows, columns);
    const Dense b = dense(random, rows, columns);
    Dense turned(columns, std::vector<Int>(rows));
    Dense added = a;
    Dense multiplied(rows, std::vector<Int>(rows));
    std::vector<std::vector<Triplet>> across(rows);
    std::vector<std::vector<Triplet>> down(columns);
    for (Int i = 0; i < rows; ++i) {
      for (Int j = 0; j < columns; ++j) {
        turned[j][i] = b[i][j];
        added[i][j] += b[i][j];
        for (Int k = 0; k < rows; ++k) multiplied[i][k] += a[i][j] * b[k][j];
        if (a[i][j] != 0) down[j].push_back(across[i].emplace_back(Triplet{i, j, a[i][j]}));
      }
    }
    holds(to_dense(to_sparse(a)) == a);
    holds(fast_transpose(to_sparse(b)) == to_sparse(turned));
    holds(sum(to_sparse(a), to_sparse(b)) == to_sparse(added));
    holds(product(to_sparse(a), to_sparse(turned)) == to_sparse(multiplied));
    const CrossList list(to_sparse(a));
    for (Int i = 0; i < rows; ++i) holds(list.row(i) == across[i]);
    for (Int j = 0; j < columns; ++j) holds(list.column(j) == down[j]);
  });
}
