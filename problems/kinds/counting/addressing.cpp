#include "problems/kinds/counting/addressing.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"
#include "problems/answers/shapes/formula.hpp"
#include "problems/answers/shapes/number.hpp"

namespace dsdrill::kinds {
namespace {

/// Letters and digits that cannot be taken for an index, and perhaps brackets with indices in them.
bool is_start_name(std::string_view name) {
  constexpr std::size_t longest_name = 24;
  const std::string_view stem = name.substr(0, name.find_first_of("(["));
  const std::string brackets = lower(name.substr(stem.size()));
  const std::u32string wide = to_u32(brackets);
  return name.size() <= longest_name && !stem.empty() && is_letter(stem[0]) &&
         std::ranges::all_of(stem, [](char c) { return is_letter_or_digit(c); }) &&
         lower(stem).find_first_not_of("ij") != absent &&
         brackets.find_first_not_of("a0123456789,-()[]") == absent &&
         (brackets.empty() || closing_bracket(wide) == wide.size() - 1);
}

std::string start_as_given(const Params& params) {
  return replace_all(folded(params.text("start")), " ", "");
}

}  // namespace

std::vector<Int> indices_in_start(const Params& params) {
  const std::string start = start_as_given(params);
  std::string inside =
      replace_all(start.substr(std::min(start.size(), start.find_first_of("(["))), "][", ",");
  const bool subscripts = has_any_of(inside, "aA") && !has_any_of(inside, ",[");  // a00
  std::erase_if(inside, [](char c) { return c != ',' && c != '-' && !is_digit(c); });
  std::vector<Int> indices;
  if (subscripts) {
    for (const char digit : inside) indices.push_back(digit - '0');
    return indices;
  }
  for (const std::string_view item : split(inside, ',')) {
    if (const auto index = parse_int(item)) indices.push_back(*index);
  }
  return indices;
}

std::string loc(const std::vector<Int>& indices) { return "LOC(" + join(indices, ",") + ")"; }

void draw_addressing(Draw& draw, std::string_view name) {
  draw.text("start", name.empty() ? std::to_string(100 * draw.random.between(1, 20)) : std::string(name));
  draw.number("size", draw.random.pick({2, 2, 3, 4, 4, 6, 8}));
}

Addressing::Addressing(const Params& params, const std::vector<Int>& first) : size_(params.number("size")) {
  std::optional<Int> number = parse_int(params.text("start"));
  const std::string start = number ? "" : start_as_given(params);
  if (!number) number = parse_int(start);
  if (number && *number >= 0 && *number <= largest_address) {
    number_ = *number;
    return;
  }
  if (!is_start_name(start)) {
    throw ParameterError("start", tr("start 不能是“{}”。请写 0 到 {} 的整数，或 BA、LOC(0,0) 这样的名字。",
                                     "start cannot be '{}'. Give a number from 0 to {}, "
                                     "or a name such as BA or LOC(0,0).",
                                     excerpt(params.text("start")), largest_address));
  }
  if (has_any_of(start, "([") && indices_in_start(params) != first) {
    throw ParameterError("start", tr("{} 不是首元素的地址。请写 {}。",
                                     "{} is not the first element's address. Write {}.", start, loc(first)));
  }
  name_ = {start, join(first, "")};
  region_ = Region::addresses(name_);
}

Amount Addressing::start(const Letters& letters) const {
  if (!region_) return number_;
  return letters.by_name ? Amount::named(name_.name) : Amount(letters.point[start_letter]);
}

Answer Addressing::after(Int elements) const {
  const Int bytes = core::multiply(elements, size_);
  if (region_) return Formula::of(plus(name_.name, bytes), region_);
  return Number{core::add(number_, bytes)};
}

std::string Addressing::worked(Int elements) const {
  const Terms terms{elements, 0, Amount::named(start_text()), size_, size_};
  const std::string total = region_ ? name_.name + added(elements * size_) : after(elements).spell();
  return terms.worked(true) == total ? total : terms.worked(true) + " = " + total;
}

Text Addressing::stated(const std::string& first_element) const {
  return tr("每个元素占 {size} 字节，按字节编址，首元素 {first} 的地址是 {start}。",
            "An element takes {bytes}, addresses count bytes, and the first element, {first}, is at {start}.",
            arg("size", size_), arg("bytes", counted(size_, "byte")), arg("first", first_element),
            arg("start", start_text()));
}

void Addressing::add_slips(std::vector<TermSlip>& slips) const {
  add_address_slips(slips, region_ != nullptr || number_ > 0, size_);
}

Text Addressing::what_is_at(Int offset, Int count, const std::function<Text(Int)>& element) const {
  const auto address = [&](Int bytes) {
    return region_ ? plus(name_.name, bytes) : std::to_string(number_ + bytes);
  };
  if (offset < 0) return tr("{} 比首地址还小。", "{} is below the start address.", address(offset));
  if (offset >= count * size_) {
    return tr("{} 已超出存储区：最后一个元素的地址是 {}。", "{} is past the end: the last element is at {}.",
              address(offset), address((count - 1) * size_));
  }
  if (offset % size_ == 0)
    return tr("地址 {} 处存放的是 {}。", "What is at {} is {}.", address(offset), element(offset / size_));
  return tr("没有元素从地址 {} 开始：它与首地址之差不是 {} 的倍数。",
            "No element starts at {}: its distance from the start is not a multiple of {}.", address(offset),
            size_);
}

}  // namespace dsdrill::kinds
