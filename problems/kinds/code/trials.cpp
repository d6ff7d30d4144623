#include "problems/kinds/code/trials.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/random.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "problems/core/kmp.hpp"
#include "problems/core/matching.hpp"
#include "problems/core/packed.hpp"
#include "problems/core/sparse.hpp"
#include "problems/core/strings.hpp"

namespace dsdrill::kinds {
namespace {

using Arguments = std::vector<c::Variable>;
using Trials = std::vector<c::Trial>;

constexpr Int larger_inputs = 40;
constexpr Int longest_run = 30;

/// The cell that base 1 leaves unused. It can be read, as in C, and equals no letter.
constexpr Int unused_cell = 0;

c::Variable number_named(std::string_view name, Int value) { return {name, {value}}; }

c::Variable room_for(std::string_view name, Int count, Int base) {
  return {name, std::vector<Int>(count, c::unset), base};
}

struct StringNames {
  std::string_view ch;
  std::string_view length;
};
constexpr StringNames string_r{"R.ch[]", "R.length"};
constexpr StringNames string_s{"S.ch[]", "S.length"};
constexpr StringNames string_t{"T.ch[]", "T.length"};

Arguments with_string(Arguments arguments, StringNames names, std::u32string_view text, Int base,
                      Int spare = 0) {
  std::vector<Int> cells(base, unused_cell);
  cells.insert(cells.end(), text.begin(), text.end());
  cells.resize(cells.size() + spare, c::unset);
  arguments.push_back({names.ch, std::move(cells)});
  arguments.push_back(number_named(names.length, std::ssize(text)));
  return arguments;
}

std::string in_quotes(std::u32string_view text) { return "'" + to_utf8(text) + "'"; }

/// Every string of a and b from `shortest` to `longest`.
std::vector<std::u32string> all_strings(Int shortest, Int longest) {
  std::vector<std::u32string> all{U""};
  for (std::size_t k = 0; std::ssize(all[k]) < longest; ++k) {
    for (const char32_t letter : {U'a', U'b'}) all.push_back(all[k] + letter);
  }
  std::erase_if(all, [&](const std::u32string& text) { return std::ssize(text) < shortest; });
  return all;
}

std::u32string run_of_a(Int length, std::u32string_view end) {
  std::u32string text(length + end.size(), 'a');
  std::ranges::copy_backward(end, text.end());
  return text;
}

/// Mostly a, so that it has long borders.
std::u32string larger_string(Random& random, Int length) {
  std::u32string text;
  while (std::ssize(text) < length) text += random.pick({U'a', U'a', U'a', U'b', U'b', U'c'});
  return text;
}

/// Every small pair, the smallest first, and then larger ones in which T occurs or nearly does.
std::vector<std::pair<std::u32string, std::u32string>> string_pairs(Int shortest, Int longest_s,
                                                                    Int longest_t) {
  std::vector<std::pair<std::u32string, std::u32string>> pairs;
  for (const std::u32string& s : all_strings(shortest, longest_s)) {
    for (const std::u32string& t : all_strings(shortest, longest_t)) pairs.emplace_back(s, t);
  }
  std::ranges::stable_sort(pairs, {},
                           [](const auto& pair) { return pair.first.size() + pair.second.size(); });
  // A mismatch after every number of matches, with the match one place on.
  for (Int run = longest_t; run < longest_run; ++run)
    pairs.emplace_back(run_of_a(run + 1, U"b"), run_of_a(run, U"b"));
  Random random(0);
  for (Int k = 0; k < larger_inputs; ++k) {
    const std::u32string s = larger_string(random, 12 + k);
    const Int start = random.between(0, std::ssize(s) - 4);
    pairs.emplace_back(s, s.substr(start, random.between(4, 12)) + (k % 3 == 0 ? U"c" : U""));
  }
  return pairs;
}

c::Trial of_strings(const std::u32string& s, const std::u32string& t, Int base, std::string expected,
                    Int spare = 0) {
  return {fmt::format("S = {}, T = {}", in_quotes(s), in_quotes(t)),
          with_string(with_string({}, string_s, s, base, spare), string_t, t, base), std::move(expected)};
}

void add_number(c::Trial& trial, std::string_view name, Int value) {
  trial.shown += fmt::format("{}{} = {}", trial.shown.empty() ? "" : ", ", name, value);
  trial.arguments.push_back(number_named(name, value));
}

std::string position_of(const std::u32string& s, const std::u32string& t, Int from, Int base) {
  return std::to_string(core::find_from(s, t, from).value_or(-1) + base);
}

/// Each place from 0 to `last` of a small string, and a few of a larger one.
std::vector<Int> places_to(Int last) {
  constexpr Int small = 7;
  std::vector<Int> places;
  for (Int place = 0; place <= last; place += last <= small ? 1 : last / 3) places.push_back(place);
  return places;
}

Trials table_trials(Int base, std::string_view name, std::vector<Int> (*table)(std::u32string_view, Int)) {
  std::vector<std::u32string> patterns = all_strings(1, 8);
  for (Int run = 8; run < longest_run; ++run) patterns.push_back(run_of_a(run, U"bab"));
  Random random(0);
  for (Int k = 0; k < larger_inputs; ++k) patterns.push_back(larger_string(random, 9 + k));
  return mapped(patterns, [&](const std::u32string& t) {
    return c::Trial{"T = " + in_quotes(t),
                    with_string({room_for(name, std::ssize(t), base)}, string_t, t, base),
                    join(table(t, base))};
  });
}

Trials slot_trials(Int base, core::Shape shape) {
  Trials all;
  for (const Int n : {1, 2, 3, 4, 5, 6, 7, 8, 13, 31}) {
    const core::PackedLayout layout(shape, core::Order::row, n, 1);
    for (Int cell = 0; cell < n * n; ++cell) {
      c::Trial& trial = all.emplace_back();
      add_number(trial, "n", n);
      add_number(trial, "i", cell / n + base);
      add_number(trial, "j", cell % n + base);
      trial.expected = std::to_string(layout.slot({cell / n, cell % n}).value_or(-1));
    }
  }
  return all;
}

std::string cell_text(Int cell) { return cell == c::unset ? "?" : std::to_string(cell); }

std::string triplets_text(const std::vector<core::Triplet>& triplets) {
  return join(mapped(triplets,
                     [](const core::Triplet& entry) {
                       return fmt::format("({},{},{})", cell_text(entry.row), cell_text(entry.column),
                                          cell_text(entry.value));
                     }),
              " ");
}

std::vector<core::Triplet> counted_from(Int base, std::vector<core::Triplet> triplets) {
  for (core::Triplet& entry : triplets) entry = {entry.row + base, entry.column + base, entry.value};
  return triplets;
}

/// The matrix whose non-zeros are the set bits of `cells`.
c::Trial transpose_trial(Int rows, Int columns, std::uint64_t cells, Int base) {
  core::Sparse matrix{rows, columns, {}};
  for (Int cell = 0; cell < rows * columns; ++cell) {
    if ((cells >> cell & 1U) != 0)
      matrix.triplets.push_back({cell / columns, cell % columns, 11 + std::ssize(matrix.triplets)});
  }
  const std::vector<core::Triplet> given = counted_from(base, matrix.triplets);
  const Int count = std::ssize(given);
  c::Trial trial{"M.data = " + triplets_text(given),
                 {{"M.data[].i", mapped(given, &core::Triplet::row), base},
                  {"M.data[].j", mapped(given, &core::Triplet::column), base},
                  {"M.data[].e", mapped(given, &core::Triplet::value), base},
                  room_for("T.data[].i", count, base),
                  room_for("T.data[].j", count, base),
                  room_for("T.data[].e", count, base),
                  number_named("M.tu", count)},
                 triplets_text(counted_from(base, core::fast_transpose(matrix).triplets))};
  add_number(trial, "M.mu", rows);
  add_number(trial, "M.nu", columns);
  return trial;
}

std::string string_left_in(const c::Run& run, StringNames names) {
  if (run.returned == 0) return "false";
  const std::vector<Int>& cells = run.variable(names.ch).cells;
  const Int base = !cells.empty() && cells[0] == unused_cell ? 1 : 0;
  const Int length = run.variable(names.length).cells[0];
  if (length < 0 || base + length > std::ssize(cells))
    return fmt::format("{} = {}", names.length, cell_text(length));
  std::u32string text;
  for (Int k = base; k < base + length; ++k)
    text += cells[k] >= 'a' && cells[k] <= 'z' ? static_cast<char32_t>(cells[k]) : U'?';
  return in_quotes(text);
}

Arguments with_empty_r(Arguments arguments, Int room, Int base) {
  return with_string(std::move(arguments), string_r, U"", base, room);
}

}  // namespace

Trials match_trials(Int base) {
  return mapped(string_pairs(1, 6, 4), [&](const auto& pair) {
    const auto& [s, t] = pair;
    c::Trial trial = of_strings(s, t, base, position_of(s, t, 0, base));
    trial.arguments.push_back({"next[]", core::next_table(t, base), base});
    return trial;
  });
}

Trials index_trials(Int base) {
  Trials all;
  for (const auto& [s, t] : string_pairs(1, 5, 3)) {
    for (const Int from : places_to(std::ssize(s) - 1))
      add_number(all.emplace_back(of_strings(s, t, base, position_of(s, t, from, base))), "pos", from + base);
  }
  return all;
}

Trials next_trials(Int base) { return table_trials(base, "next[]", core::next_table); }
Trials nextval_trials(Int base) { return table_trials(base, "nextval[]", core::nextval_table); }

Trials substring_trials(Int base) {
  constexpr std::u32string_view letters = U"abcdefghijklmnopqrstuvwxyz";
  Trials all;
  for (const Int length : {1, 2, 3, 4, 5, 6, 11, 26}) {
    const std::u32string_view s = letters.substr(0, length);
    for (Int from = 0; from < length; ++from) {
      for (Int len = 0; len <= length + 1; ++len) {
        c::Trial& trial = all.emplace_back(c::Trial{
            "S = " + in_quotes(s), with_empty_r(with_string({}, string_s, s, base), length + 1, base),
            from + len <= length ? in_quotes(core::substring(s, from + 1, len)) : "false"});
        add_number(trial, "pos", from + base);
        add_number(trial, "len", len);
      }
    }
  }
  return all;
}

Trials concat_trials(Int base) {
  return mapped(string_pairs(0, 4, 4), [&](const auto& pair) {
    const Int length = std::ssize(pair.first) + std::ssize(pair.second);
    c::Trial trial = of_strings(pair.first, pair.second, base,
                                in_quotes(core::concat(pair.first, pair.second, length).text));
    trial.arguments = with_empty_r(std::move(trial.arguments), length + 1, base);
    return trial;
  });
}

Trials insert_trials(Int base) {
  Trials all;
  for (const auto& [s, t] : string_pairs(1, 4, 3)) {
    for (const Int before : places_to(std::ssize(s))) {
      // The array has room to spare, as the books' has.
      add_number(all.emplace_back(
                     of_strings(s, t, base, in_quotes(core::insert(s, before + 1, t)), std::ssize(t) + 1)),
                 "pos", before + base);
    }
  }
  return all;
}

Trials compare_trials(Int base) {
  return mapped(string_pairs(0, 4, 4), [&](const auto& pair) {
    return of_strings(pair.first, pair.second, base,
                      returned_sign({.variables = {}, .returned = core::compare(pair.first, pair.second)}));
  });
}

Trials symmetric_trials(Int base) { return slot_trials(base, core::Shape::symmetric_lower); }
Trials tridiagonal_trials(Int base) { return slot_trials(base, core::Shape::band); }

Trials transpose_trials(Int base) {
  Trials all;
  for (const auto& [rows, columns] : {std::pair(1, 1), {1, 2}, {2, 1}, {2, 2}, {2, 3}, {3, 2}, {3, 3}}) {
    for (std::uint64_t cells = 1; cells >> (rows * columns) == 0; ++cells)
      all.push_back(transpose_trial(rows, columns, cells, base));
  }
  for (Int k = 0; k < larger_inputs; ++k)
    all.push_back(transpose_trial(4 + k % 4, 4 + k % 5, (mix(k) & mix(k, 1)) | 1U, base));
  return all;
}

std::string returned_number(const c::Run& run) { return cell_text(run.returned.value_or(c::unset)); }

std::string returned_sign(const c::Run& run) {
  return run.returned == 0 ? "0" : (run.returned < 0 ? "< 0" : "> 0");
}

std::string filled_next(const c::Run& run) {
  return join(mapped(run.variable("next[]").cells, cell_text), " ");
}
std::string filled_nextval(const c::Run& run) {
  return join(mapped(run.variable("nextval[]").cells, cell_text), " ");
}

std::string string_in_r(const c::Run& run) { return string_left_in(run, string_r); }
std::string string_in_s(const c::Run& run) { return string_left_in(run, string_s); }

std::string triplets_in_t(const c::Run& run) {
  const auto member = [&](std::string_view name, std::size_t k) { return run.variable(name).cells[k]; };
  std::vector<core::Triplet> triplets;
  for (std::size_t k = 0; k < run.variable("T.data[].e").cells.size(); ++k)
    triplets.push_back({member("T.data[].i", k), member("T.data[].j", k), member("T.data[].e", k)});
  return triplets_text(triplets);
}

}  // namespace dsdrill::kinds
