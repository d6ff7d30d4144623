#include "problems/kinds/arrays/indices.hpp"

#include "common/text/unicode.hpp"

namespace dsdrill::kinds {
namespace {

constexpr std::size_t most_dimensions = 6;

/// The items of a list parted by commas, whatever brackets and blanks it has.
std::vector<std::string> items(const Params& params, std::string_view name) {
  std::string text = replace_all(folded(params.text(name)), "][", ",");
  std::erase_if(text, [](char c) { return c == '(' || c == ')' || c == '[' || c == ']'; });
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

}  // namespace

std::vector<Int> read_indices(const Params& params, std::string_view name) {
  std::vector<Int> indices;
  for (const std::string& item : items(params, name)) indices.push_back(index_in(item, name, "5,7"));
  return indices;
}

std::vector<core::Bounds> read_bounds(const Params& params) {
  constexpr Int most_elements = 1'000'000'000;
  constexpr std::string_view example = "0..5,-2..7";
  std::vector<core::Bounds> all;
  Int elements = 1;
  for (const std::string& item : items(params, "bounds")) {
    const std::size_t dots = item.find("..");
    const core::Bounds bounds{index_in(item.substr(0, dots), "bounds", example),
                              index_in(dots == absent ? "" : item.substr(dots + 2), "bounds", example)};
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

std::string indexed(const std::vector<Int>& indices) { return "A[" + join(indices, "][") + "]"; }

}  // namespace dsdrill::kinds
