#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "common/text/error.hpp"

namespace dsdrill {

class ParameterError;

struct Parameter {
  enum class Role {
    content,     ///< drawn anew for each student
    subject,     ///< content that two questions of one paper should not share
    convention,  ///< the same for every student
    skill,       ///< a convention that the quiz practises value by value
    display,     ///< does not make another question
  };

  std::string_view name;
  Phrase about;
  Role role = Role::content;
  std::string_view words{};  ///< the words it may be, parted by blanks
  Int low = 0;               ///< the numbers it may be, if low < high
  Int high = 0;
  std::string_view fallback{};  ///< what solve takes if it is left out
  bool optional = false;        ///< may be left out even without a fallback
  bool steers_draw =
      false;  ///< it only says what to draw, so a question copied from a book has no need of it

  std::string_view list_separator = ",";  ///< parts the items of a value that a blueprint gives as a list

  [[nodiscard]] bool is_convention() const { return role == Role::convention || role == Role::skill; }
  [[nodiscard]] bool is_free_text() const { return words.empty() && low >= high; }
  /// "row, column", "1..100"; empty for free text.
  [[nodiscard]] std::string values() const;
  [[nodiscard]] bool keeps_lines() const { return list_separator == "\n"; }

  /// A value in its usual spelling, if it is one that the parameter may have.
  [[nodiscard]] std::optional<std::string> spelled(std::string_view value) const;
  [[nodiscard]] bool allows(std::string_view value) const { return spelled(value).has_value(); }
  /// Why a value is not allowed.
  [[nodiscard]] ParameterError refusal(std::string_view value) const;
};

/// An error that one parameter is to blame for.
class ParameterError : public InputError {
 public:
  ParameterError(std::string_view parameter, Text message)
      : InputError(std::move(message)), parameter_(parameter) {}
  [[nodiscard]] const std::string& parameter() const { return parameter_; }

 private:
  std::string parameter_;
};

/// The values of a kind's parameters, as text. Some may be unset.
class Params {
 public:
  Params() = default;
  explicit Params(std::span<const Parameter> parameters)
      : parameters_(parameters), values_(parameters.size()) {}

  /// Sets a value that a user gave, checked and in its usual spelling. Throws ParameterError.
  void pin(std::string_view name, std::string_view value);
  /// The same from "base=0". Throws InputError.
  void pin(std::string_view assignment);
  void set(std::string_view name, std::string value) { values_[place(name)] = std::move(value); }
  /// The value in force, which is this one unless it has another.
  const std::string& fill(std::string_view name, std::string value) {
    std::string& kept = values_[place(name)];
    if (kept.empty()) kept = std::move(value);
    return kept;
  }
  /// Gives unset parameters their fallbacks. Throws ParameterError if one is needed and has none.
  void complete();

  [[nodiscard]] const Parameter& parameter(std::string_view name) const { return parameters_[place(name)]; }
  /// Whether there is a parameter of this name.
  [[nodiscard]] bool takes(std::string_view name) const;
  [[nodiscard]] bool has(std::string_view name) const { return !text(name).empty(); }
  [[nodiscard]] bool is(std::string_view name, std::string_view word) const { return text(name) == word; }
  [[nodiscard]] const std::string& text(std::string_view name) const { return values_[place(name)]; }
  [[nodiscard]] Int number(std::string_view name) const;
  /// Throws ParameterError if there are more than `most`.
  [[nodiscard]] std::u32string characters(std::string_view name, Int most) const;

  /// Calls visit(parameter, value) for those that are set, in the kind's order.
  template <class Visit>
  void for_each(Visit visit) const {
    for (std::size_t k = 0; k < values_.size(); ++k) {
      if (!values_[k].empty()) visit(parameters_[k], values_[k]);
    }
  }

 private:
  [[nodiscard]] std::size_t place(std::string_view name) const;
  [[nodiscard, gnu::noinline]] std::size_t place_by_spelling(std::string_view name) const;

  std::span<const Parameter> parameters_;
  std::vector<std::string> values_;
};

}  // namespace dsdrill
