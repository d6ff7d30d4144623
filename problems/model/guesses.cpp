#include "problems/model/guesses.hpp"

#include <algorithm>
#include <array>

#include "common/lists.hpp"
#include "common/text/strings.hpp"

namespace dsdrill {
namespace {

/// How far above its first cell, which everybody knows, a guessed table is at place k.
using Rise = Int (*)(Int k);

constexpr std::array<Rise, 8> guessed_rises{
    [](Int) -> Int { return 0; },                        // 0 0 0 0 0 0
    [](Int k) -> Int { return k < 1 ? 0 : 1; },          // 0 1 1 1 1 1
    [](Int k) -> Int { return k; },                      // 0 1 2 3 4 5
    [](Int k) -> Int { return k < 1 ? 0 : k - 1; },      // 0 0 1 2 3 4
    [](Int k) -> Int { return k < 2 ? k : k - 1; },      // 0 1 1 2 3 4
    [](Int k) -> Int { return k % 2; },                  // 0 1 0 1 0 1
    [](Int k) -> Int { return k < 1 ? 0 : 1 - k % 2; },  // 0 0 1 0 1 0
    [](Int k) -> Int { return k < 2 ? k : 1 + k % 2; },  // 0 1 1 2 1 2
};

/// None unless the answer is a table.
std::vector<Int> table_cells(const Answer& answer) {
  return answer.layout() == Layout::row ? std::move(answer.grid().rows[0]) : std::vector<Int>();
}

Int cells_off(const std::vector<Int>& cells, Int first, Rise rise) {
  Int off = 0;
  for (Int k = 0; k < std::ssize(cells); ++k) off += cells[k] == first + rise(k) ? 0 : 1;
  return off;
}

}  // namespace

std::vector<Answer> guesses_at(const Question& question, Int part) {
  std::vector<Answer> all;
  if (const std::vector<Int> key = table_cells(question.computed[part]); !key.empty()) {
    for (const Rise rise : guessed_rises) {
      const auto cells = mapped(counting(0, std::ssize(key)), [&](Int k) { return key[0] + rise(k); });
      if (auto guess = read_answer(question.computed[part], join(cells)).answer)
        all.push_back(std::move(*guess));
    }
  }
  append(all, question.exercise->guesses(part));
  return all;
}

bool is_guess(const Question& question, Int part, const Answer& given) {
  const std::vector<Int> cells = table_cells(given);
  const auto follows = [&](Rise rise) { return cells_off(cells, cells[0], rise) == 0; };
  return (!cells.empty() && std::ranges::any_of(guessed_rises, follows)) ||
         std::ranges::any_of(question.exercise->guesses(part),
                             [&](const Answer& guess) { return guess.same(given); });
}

bool rewards_a_guess(const Question& question) {
  for (Int part = 0; part < std::ssize(question.computed); ++part) {
    const Answer& key = question.computed[part];
    if (const std::vector<Int> cells = table_cells(key); !cells.empty()) {
      for (const Rise rise : guessed_rises) {
        if (share_after(cells_off(cells, cells[0], rise), std::ssize(cells)) > 0) return true;
      }
    }
    for (const Answer& guess : question.exercise->guesses(part)) {
      if (key.same(guess)) return true;
      const Tally tally = key.differ(guess).tally;
      if (share_after(tally.wrong, tally.entries) > 0) return true;
    }
  }
  return false;
}

}  // namespace dsdrill
