#pragma once

#include <string>
#include <string_view>
#include <vector>

/// What a single cell of a roster can be.
namespace dsdrill::roster {

/// Folded, and without the marks that spreadsheets leave on an id: '001, 1001.0 and 2,024,001.
std::string plain_id(std::string_view cell);

/// ASCII without blanks, and with a letter or digit.
bool is_token(std::string_view id);
/// A token that is mostly digits: 2024010101 or S001, but not beta2.
bool is_numbered(std::string_view id);
/// With 9 for each digit and a for each letter.
std::string id_pattern(std::string_view id);

/// 2.02E+11, which has lost its digits.
bool is_scientific(std::string_view id);
/// What stands where a value is lacking: #N/A, 待定.
bool is_placeholder(std::string_view cell);
/// What begins a total, a signature or a platform's own row: 合计, 任课教师签字：, Points Possible.
bool is_caption(std::string_view cell);
bool is_sex(std::string_view cell);
bool could_be_name(std::string_view cell);
/// The class that "计科2401班" or "班级：计科2401" announces; else empty.
std::string class_announced(std::string_view cell);

bool has_chinese(std::string_view text);

/// The ids of one column, against which each of its cells is held.
class IdFamily {
 public:
  enum class Are { words, logins, numbers };

  explicit IdFamily(const std::vector<std::string>& ids);

  [[nodiscard]] Are are() const { return are_; }
  /// One with the commonest pattern.
  [[nodiscard]] const std::string& typical() const { return typical_; }

  /// Among numbers: it has digits, their punctuation, and their length to within two.
  /// Among logins: it is a token. Among words: it is anything.
  [[nodiscard]] bool resembles(std::string_view id) const;
  /// Whether it has just the commonest pattern, and that is too long to be shared by chance.
  [[nodiscard]] bool matches(std::string_view id) const;

 private:
  Are are_ = Are::words;
  std::string typical_;
};

}  // namespace dsdrill::roster
