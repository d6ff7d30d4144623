#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "common/system/files.hpp"

namespace dsdrill {

/// Only ever made of our own words: what a user wrote goes into a cell as a string.
struct XlsxFormula {
  std::string text;
  std::optional<double> result{};  ///< for viewers that do not calculate; none shows as empty
};

struct XlsxCell {
  enum class Look { plain, heading, box, entry, note };  ///< an entry is a tinted box

  /// A string stays text, whatever it looks like.
  std::variant<std::monostate, std::string, double, XlsxFormula> value{};
  Look look = Look::plain;
};

struct XlsxSheet {
  /// Numbers typed into this column, below the frozen rows, must lie between 0 and `most`.
  struct Bound {
    std::size_t column;
    double most;
  };

  std::string name;
  std::vector<std::vector<XlsxCell>> rows{};
  Int frozen_rows = 0;
  Int frozen_columns = 0;
  std::vector<Bound> bounds{};
};

/// Columns are as wide as their contents, and the same sheets give the same bytes. `comment` goes among the
/// file's properties. Throws InputError.
void write_xlsx(const fs::path& file, const std::vector<XlsxSheet>& sheets, const std::string& comment = "");

}  // namespace dsdrill
