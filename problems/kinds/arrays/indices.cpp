#include "problems/kinds/arrays/indices.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"

namespace dsdrill::kinds {
namespace {

constexpr std::size_t most_dimensions = 6;

/// The items of a list parted by commas, whatever brackets and blanks it has, and a name before them.
std::vector<std::string> items(const Params& params, std::string_view name) {
  std::string text = params.text(name);
  // Drawn values need none of this.
  if (text.find_first_not_of("0123456789,.-") != absent) {
    text = folded(text);
    const std::size_t open = text.find_first_of("[(");
    if (open != absent && is_letter(text[0])) text.erase(0, open);
    if (const std::size_t type = lower(text).find("] of "); type != absent) text.resize(type);
    text = replace_all(replace_all(text, "] [", ","), "][", ",");
    std::erase_if(text, [](char c) { return c == '(' || c == ')' || c == '[' || c == ']'; });
    for (const char* dots : {"……", "…", "‥", "⋯", "**", ":", "~"}) text = replace_all(text, dots, "..");
  }
  std::vector<std::string> all;
  for (const std::string_view item : split(text, ',')) all.emplace_back(trim(item));
  if (all.size() > most_dimensions)
    throw ParameterError(name, tr("{} 的维数过多：上限是 {}。",
                                  "{} has too many dimensions: the limit is {}.", name, most_dimensions));
  return all;
}

Int index_in(std::string_view text, std::string_view name, std::string_view example) {
  const auto index = parse_int(trim(text));
  if (!index || *index < -largest_index || *index > largest_index) {
    throw ParameterError(
        name, tr("{0} 应写成 \"{1}\" 的形式，各数在 -{2} 到 {2} 之间。",
                 "{0} must look like \"{1}\", with numbers from -{2} to {2}.", name, example, largest_index));
  }
  return *index;
}

/// A[6][8], and not A[6,8], whose indices start at 1 in some books.
bool is_declared_in_c(const Params& params) {
  const std::string text = folded(params.text("bounds"));
  return text.ends_with(']') && !has_any_of(text, ",");
}

}  // namespace

std::vector<Int> read_indices(const Params& params, std::string_view name) {
  std::vector<Int> indices;
  for (const std::string& item : items(params, name)) indices.push_back(index_in(item, name, "5,7"));
  return indices;
}

std::vector<core::Bounds> read_bounds(const Params& params) {
  constexpr Int most_elements = 1'000'000'000;
  const auto number = [](std::string_view text) { return index_in(text, "bounds", "0..5,-2..7"); };
  std::vector<core::Bounds> all;
  Int elements = 1;
  for (const std::string& item : items(params, "bounds")) {
    const std::size_t dots = item.find("..");
    const std::size_t high = std::min(item.size(), item.find_first_not_of('.', dots));
    const core::Bounds bounds = dots == absent && is_declared_in_c(params) && number(item) > 0
                                    ? core::Bounds{0, number(item) - 1}
                                    : core::Bounds{number(item.substr(0, dots)), number(item.substr(high))};
    if (bounds.low > bounds.high)
      throw ParameterError("bounds", tr("bounds 中 {} 的下界大于上界。请对调。",
                                        "In bounds, {} has its lower end above its upper. Swap them.", item));
    elements *= bounds.extent();
    if (elements > most_elements)
      throw ParameterError("bounds", tr("数组过大：上限是 {} 个元素。",
                                        "The array is too large: the limit is {} elements.", most_elements));
    all.push_back(bounds);
  }
  return all;
}

std::vector<core::Bounds> read_two_bounds(const Params& params) {
  std::vector<core::Bounds> bounds = read_bounds(params);
  if (bounds.size() == 2) return bounds;
  throw ParameterError("bounds", {"这道题需要二维数组。请给出两维的范围，如 1..6,0..7。",
                                  "This question needs two dimensions. Give two ranges, such as 1..6,0..7."});
}

std::vector<Int> read_element(const Params& params, const std::vector<core::Bounds>& bounds) {
  std::vector<Int> index = read_indices(params, "index");
  bool inside = index.size() == bounds.size();
  for (std::size_t d = 0; inside && d < index.size(); ++d)
    inside = bounds[d].low <= index[d] && index[d] <= bounds[d].high;
  if (inside) return index;
  throw ParameterError(
      "index", tr("{} 不是 {} 的元素。请修改 index 或 bounds。",
                  "{} is not an element of {}. Change index or bounds.", indexed(index), declared(bounds)));
}

std::string indexed(const std::vector<Int>& indices) { return "A[" + join(indices, "][") + "]"; }

std::string declared(const std::vector<core::Bounds>& bounds) {
  std::string text = "A";
  for (const auto& [low, high] : bounds) text += fmt::format("[{}..{}]", low, high);
  return text;
}

std::vector<core::Bounds> draw_bounds(Draw& draw, Int dimensions, core::Bounds lengths,
                                      const std::vector<Int>& inside, const std::vector<Int>& lows) {
  if (draw.pinned("bounds")) return read_bounds(draw.params);
  const Int telling = draw.random.between(0, dimensions - 1);
  std::vector<core::Bounds> all;
  std::vector<std::string> ranges;
  for (Int d = 0; d < dimensions; ++d) {
    Int low = d == telling ? draw.within({0, 0}, {1, 1}, {-4, -1}) : draw.within({0, 0}, {0, 1}, {-4, 3});
    if (d < std::ssize(inside)) low = std::min(low, inside[d]);
    if (d < std::ssize(lows)) low = std::clamp(lows[d], -largest_index, largest_index);
    Int high = low + draw.random.between(lengths.low, lengths.high) - 1;
    if (d < std::ssize(inside)) high = std::max(high, inside[d]);
    all.push_back({low, high});
    ranges.push_back(fmt::format("{}..{}", low, high));
  }
  draw.text("bounds", join(ranges, ","));
  return all;
}

void draw_element(Draw& draw, const std::vector<core::Bounds>& bounds) {
  std::vector<Int> index;
  index.reserve(bounds.size());
  for (const auto& [low, high] : bounds) index.push_back(draw.random.between(std::min(low + 1, high), high));
  draw.text("index", join(index, ","));
}

}  // namespace dsdrill::kinds
