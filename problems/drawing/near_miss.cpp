#include "problems/drawing/near_miss.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

struct Slip {
  Random& random;
  Int grain;

  Int step() const { return random.pick({-1, 1}); }

  template <class Sequence>
  auto& any_of(Sequence& items) const {
    return items[random.between(0, std::ssize(items) - 1)];
  }

  /// One up or down, but not below `least`.
  void nudge(Int& value, Int least) const { value += value <= least ? 1 : step(); }

  void operator()(Number& number) const {
    const Int distance = random.pick({-3, -2, -1, -1, 1, 1, 2, 3});
    if (number.style == Number::Style::whole) number.value = number.value + distance * grain;
    if (number.style == Number::Style::sign) number.value = random.between(-1, 1);
    if (number.style != Number::Style::fraction) return;
    const Int scale = random.between(1, 2);
    const Int top = number.value.top() * scale + distance;
    const Int bottom = number.value.bottom() * scale + random.between(0, 2);
    if (top > 0 && top < bottom) number.value = Rational(top, bottom);
  }

  void operator()(Table& table) const {
    std::vector<Int>& cells = table.cells;
    if (cells.empty()) {
      cells.push_back(random.between(1, table.most));
    } else if (table.style == Table::Style::list && cells.size() > 1 && random.one_in(3)) {
      cells.erase(cells.begin() + random.between(0, std::ssize(cells) - 1));
    } else {
      // A wrong first cell of a KMP table would be seen without any work.
      const Int from = table.style == Table::Style::kmp ? std::min<Int>(2, std::ssize(cells) - 1) : 0;
      nudge(cells[random.between(from, std::ssize(cells) - 1)], std::min<Int>(std::ranges::min(cells), 1));
    }
  }

  void operator()(Pair& pair) const { nudge(random.one_in(2) ? pair.i : pair.j, 1); }

  void operator()(Triplets& triplets) const {
    auto& entries = triplets.entries;
    if (entries.empty()) {
      entries.push_back({1, 1, random.between(1, 9)});
      return;
    }
    core::Triplet& entry = any_of(entries);
    switch (random.between(0, 3)) {
      case 0: nudge(entry.row, 1); break;
      case 1: nudge(entry.column, 1); break;
      case 2: std::swap(entry.value, any_of(entries).value); break;
      default: entry.value = -entry.value;
    }
  }

  void operator()(Matrix& matrix) const {
    auto& row = any_of(matrix.rows);
    Int& cell = any_of(row);
    if (row.size() == 1 || random.one_in(8)) ++cell;
    std::ranges::rotate(row, step() > 0 ? row.begin() + 1 : row.end() - 1);
  }

  void operator()(Characters& characters) const {
    std::u32string& text = characters.text;
    if (text.empty()) {
      text += static_cast<char32_t>(random.between('A', 'Z'));
      return;
    }
    const Int at = random.between(0, std::ssize(text) - 1);
    if (random.one_in(2)) {
      text.erase(at, 1);
    } else {
      text.insert(at, 1, any_of(text));
    }
  }

  void operator()(Formula& formula) const {
    std::string text = formula.text;
    char& c = any_of(text);
    const std::size_t digit = text.size() - 1;
    if (c == '+' || c == '-') {
      c = c == '+' ? '-' : '+';
    } else if (c == 'i' || c == 'j') {
      c = c == 'i' ? 'j' : 'i';
    } else if (!is_digit(text[digit]) || text[digit - 1] == '/') {
      text += step() > 0 ? "+1" : "-1";
    } else if (text[digit] == '1') {
      text.resize(digit - 1);
    } else {
      --text[digit];
    }
    formula = Formula::of(text, formula.region);
  }

  void operator()(Choice& choice) const { choice.index = random.between(0, option_count - 1); }
};

}  // namespace

Answer near_miss(const Answer& answer, Int grain, Random& random) {
  Answer changed = answer;
  std::visit(Slip{random, grain}, changed);
  return changed;
}

}  // namespace dsdrill
