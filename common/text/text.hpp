#pragma once

#include <fmt/format.h>

#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include "common/text/numbers.hpp"

/// What the program says, in Chinese and English side by side.
namespace dsdrill {

enum class Lang { zh, en };

std::optional<Lang> parse_lang(std::string_view name);
constexpr std::string_view lang_name(Lang lang) { return lang == Lang::zh ? "zh" : "en"; }

/// Fixed words in both languages.
struct Phrase {
  std::string_view zh;
  std::string_view en;
  [[nodiscard]] constexpr std::string_view in(Lang lang) const { return lang == Lang::zh ? zh : en; }
};

/// Something to say, in both languages. A single string is the same in both.
struct Text {
  std::string zh;
  std::string en;

  Text() = default;
  Text(std::string chinese, std::string english) : zh(std::move(chinese)), en(std::move(english)) {}
  Text(std::string both) : zh(both), en(std::move(both)) {}
  Text(const char* both) : zh(both), en(both) {}
  Text(Phrase phrase) : zh(phrase.zh), en(phrase.en) {}

  [[nodiscard]] const std::string& in(Lang lang) const { return lang == Lang::zh ? zh : en; }
  [[nodiscard]] bool empty() const { return zh.empty() && en.empty(); }

  /// Appends a sentence, with the space that English needs before it.
  Text& then(const Text& sentence);
};

template <class T>
struct Named {
  const char* name;
  const T& value;
};

/// An argument of `tr` that goes where the message says {name}.
template <class T>
Named<T> arg(const char* name, const T& value) {
  return {name, value};
}

/// While one lasts, `tr` on this thread leaves the other language empty, which halves its work. Keep nothing
/// that was said meanwhile.
class OnlyIn {
 public:
  explicit OnlyIn(Lang lang) : outer_(std::exchange(chosen, lang)) {}
  OnlyIn(const OnlyIn&) = delete;
  OnlyIn& operator=(const OnlyIn&) = delete;
  ~OnlyIn() { chosen = outer_; }

  static bool wants(Lang lang) { return chosen.value_or(lang) == lang; }

 private:
  static inline constinit thread_local std::optional<Lang> chosen;
  std::optional<Lang> outer_;
};

namespace detail {

template <class T>
const auto& pick(const T& value, [[maybe_unused]] Lang lang) {
  if constexpr (std::is_same_v<T, Text> || std::is_same_v<T, Phrase>) {
    return lang == Lang::zh ? value.zh : value.en;
  } else {
    return value;
  }
}

template <class T>
auto pick(const Named<T>& named, Lang lang) {
  return fmt::arg(named.name, pick(named.value, lang));
}

}  // namespace detail

template <class... Args>
using Format = fmt::format_string<decltype(detail::pick(std::declval<const Args&>(), Lang::en))...>;

/// Formats a message in both languages. A Text or Phrase argument goes into each in that language.
template <class... Args>
Text tr(Format<Args...> zh, Format<Args...> en, const Args&... args) {
  return {OnlyIn::wants(Lang::zh) ? fmt::format(zh, detail::pick(args, Lang::zh)...) : std::string(),
          OnlyIn::wants(Lang::en) ? fmt::format(en, detail::pick(args, Lang::en)...) : std::string()};
}

/// "1 row", "2 rows": for the English half of a message.
std::string counted(Int count, std::string_view noun, std::string_view plural = "");

}  // namespace dsdrill
