#pragma once

#include <functional>

#include "problems/answers/formula/region.hpp"
#include "problems/kinds/counting/terms.hpp"

/// The start address and element size of the kinds that ask for an address.
namespace dsdrill::kinds {

inline constexpr Int largest_address = 1'000'000'000'000'000;
inline constexpr Parameter size_parameter =
    number_parameter("size", {"每个元素的字节数", "bytes in an element"}, 1, 1024);
inline constexpr Parameter start_parameter{
    "start",
    {"首元素的地址：一个数，或 BA、LOC(0,0) 这样的名字",
     "the first element's address: a number, or a name such as BA or LOC(0,0)"}};

/// The indices in a start such as LOC(0,0) or LOC(a00); none for any other.
std::vector<Int> indices_in_start(const Params& params);

/// "LOC(5,7)"
std::string loc(const std::vector<Int>& indices);

void draw_addressing(Draw& draw, std::string_view name = {});

class Addressing {
 public:
  /// `first` is the first element. Throws ParameterError.
  Addressing(const Params& params, const std::vector<Int>& first);

  [[nodiscard]] Int size() const { return size_; }
  [[nodiscard]] const StartName& name() const { return name_; }
  [[nodiscard]] Amount start(const Letters& letters) const;
  /// Its number or name.
  [[nodiscard]] std::string start_text() const {
    return name_.name.empty() ? std::to_string(number_) : name_.name;
  }
  /// Null if the start is a number.
  [[nodiscard]] const Region::Shared& region() const { return region_; }

  /// The address with that many elements before it.
  [[nodiscard]] Answer after(Int elements) const;
  /// "100 + 23 × 2 = 146"
  [[nodiscard]] std::string worked(Int elements) const;
  [[nodiscard]] Text stated(const std::string& first_element) const;
  void add_slips(std::vector<TermSlip>& slips) const;

  /// What lies `offset` bytes on, if `count` elements are stored and `element` names the one in a slot.
  [[nodiscard]] Text what_is_at(Int offset, Int count, const std::function<Text(Int)>& element) const;

 private:
  Int size_;
  Int number_ = 0;
  StartName name_;
  Region::Shared region_;
};

}  // namespace dsdrill::kinds
