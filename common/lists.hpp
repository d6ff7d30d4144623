#pragma once

#include <algorithm>
#include <functional>
#include <type_traits>
#include <vector>

/// What C++20's ranges lack.
namespace dsdrill {

template <class Range, class Value, class Projection = std::identity>
bool contains(const Range& range, const Value& value, Projection projection = {}) {
  return std::ranges::find(range, value, projection) != std::ranges::end(range);
}

/// What `make`, a function or a member, gives for each item in order; as a `Result` if one is named.
template <class Result = void, class Range, class Make>
auto mapped(const Range& range, Make make) {
  using Made = std::decay_t<std::invoke_result_t<Make, std::ranges::range_reference_t<const Range>>>;
  std::vector<std::conditional_t<std::is_void_v<Result>, Made, Result>> all;
  all.reserve(std::size(range));
  for (const auto& item : range) all.emplace_back(std::invoke(make, item));
  return all;
}

/// From first to last, so that a sum of doubles is always the same.
template <class Range, class Measure = std::identity>
auto sum(const Range& range, Measure measure = {}) {
  std::decay_t<std::invoke_result_t<Measure, std::ranges::range_reference_t<const Range>>> total{};
  for (const auto& item : range) total += std::invoke(measure, item);
  return total;
}

template <class Item>
void append(std::vector<Item>& list, std::vector<Item> more) {
  list.insert(list.end(), std::make_move_iterator(more.begin()), std::make_move_iterator(more.end()));
}

}  // namespace dsdrill
