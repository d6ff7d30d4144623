#include "problems/answers/formula/region.hpp"

#include <algorithm>
#include <array>

#include "common/random.hpp"

namespace dsdrill {
namespace {

using MatrixCells = Region::Cells;

Region::Shared with_probes(Region region) {
  for (const Patch& patch : region.patches) {
    Unknowns values{5, 11, 3, 23, 7, 17, 2, 13};
    for (Int x = 0; x < most_unknowns; ++x) values[x] = std::min(values[x], patch.tops[x]);
    region.probes.push_back(patch.at(values));
  }
  return std::make_shared<const Region>(std::move(region));
}

/// The cells that lie `least` diagonals below the main one (above, if not `below`), or up to `further` more.
Patch diagonals(Int base, bool below, Int least, Int further) {
  Patch patch;
  const Polynomial smaller = patch.unknown();
  const Polynomial larger = smaller + patch.unknown(further) + least;
  const Polynomial n = larger + patch.unknown() + 1;
  patch.variables = {
      {'n', n}, {'i', (below ? larger : smaller) + base}, {'j', (below ? smaller : larger) + base}};
  return patch;
}

Patch rectangle(Int base) {
  Patch patch;
  const Polynomial i = patch.unknown();
  const Polynomial j = patch.unknown();
  const Polynomial m = i + patch.unknown() + 1;
  const Polynomial n = j + patch.unknown() + 1;
  patch.variables = {{'m', m}, {'n', n}, {'i', i + base}, {'j', j + base}};
  return patch;
}

std::vector<Patch> patches_of(MatrixCells cells, Int base) {
  const auto triangle = [&](bool below, Int least) { return diagonals(base, below, least, Patch::endless); };
  const Patch diagonal = diagonals(base, true, 0, 0);
  switch (cells) {
    case MatrixCells::rectangle: return {rectangle(base)};
    case MatrixCells::square: return {triangle(true, 1), triangle(false, 1), diagonal};
    case MatrixCells::lower: return {triangle(true, 0)};
    case MatrixCells::upper: return {triangle(false, 0)};
    case MatrixCells::below_diagonal: return {triangle(true, 1)};
    case MatrixCells::above_diagonal: return {triangle(false, 1)};
    case MatrixCells::tridiagonal:
      return {diagonals(base, true, 1, 0), diagonals(base, false, 1, 0), diagonal};
    default: return {diagonal};
  }
}

}  // namespace

Region::Shared Region::matrix(Cells cells, Int base) {
  constexpr std::size_t kinds_of_cells = 8;
  thread_local std::array<std::array<Shared, 2>, kinds_of_cells> known;
  Shared& region = known.at(static_cast<std::size_t>(cells)).at(base);
  if (!region) {
    const Typed used = cells == Cells::rectangle ? U"ijmn" : (cells == Cells::diagonal ? U"in" : U"ijn");
    region = with_probes({.letters = std::u32string(used),
                          .patches = patches_of(cells, base),
                          .two_cases = cells == Cells::square});
  }
  return region;
}

Region::Shared Region::numbers(Typed letters, Int least, StartName start) {
  Patch patch;
  for (const char32_t letter : letters) patch.variables.push_back({letter, patch.unknown() + least});
  if (!start.name.empty()) patch.variables.push_back({start_letter, patch.unknown()});
  return with_probes({.letters = std::u32string(letters), .start = std::move(start), .patches = {patch}});
}

Region::Shared Region::tridiagonal_slots(core::Order order, Int base, Int array_base, bool with_row) {
  Region region{.letters = with_row ? U"ki" : U"k"};
  for (const Int aside : {0, 1, -1}) {
    Patch& patch = region.patches.emplace_back();
    const Polynomial line = patch.unknown() + Int{aside < 0 ? 1 : 0};
    patch.variables = {{'k', line * 3 + (aside + array_base)},
                       {'i', line + (base + (order == core::Order::row ? 0 : aside))}};
  }
  return with_probes(std::move(region));
}

Region::Shared Region::addresses(StartName start, const std::vector<core::Bounds>& bounds) {
  Region region{.start = std::move(start)};
  Patch& patch = region.patches.emplace_back();
  if (!region.start.name.empty()) patch.variables.push_back({start_letter, patch.unknown()});
  for (const auto& [low, high] : bounds) {
    region.letters += region.letters.empty() ? U'i' : U'j';
    patch.variables.push_back({region.letters.back(), patch.unknown(high - low) + low});
  }
  return with_probes(std::move(region));
}

std::vector<Point> Region::spread(Int for_each_patch) const {
  constexpr std::array<Int, 6> sizes{9, 20, 30, 60, 1000, 1'000'000};
  Random random(0);
  std::vector<Point> points;
  for (Int k = 0; k < for_each_patch; ++k) {
    for (const Patch& patch : patches) {
      Unknowns values{};
      for (Int x = 0; x < most_unknowns; ++x)
        values[x] = random.between(0, std::min(patch.tops[x], sizes.at(k % std::ssize(sizes))));
      points.push_back(patch.at(values));
    }
  }
  return points;
}

}  // namespace dsdrill
