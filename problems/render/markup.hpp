#pragma once

#include <fmt/format.h>

#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace dsdrill {

/// A piece of HTML, SVG or XML. It is made of patterns written in the source and of escaped text, and no
/// string converts to it, so text cannot get into a page as markup.
class Html {
  /// What a pattern is given for an argument.
  template <class T>
  static auto fit(const T& value) {
    if constexpr (std::is_same_v<T, Html>) {
      return std::string_view(value);
    } else if constexpr (std::is_same_v<T, char>) {
      return escaped({&value, 1});
    } else if constexpr (std::is_arithmetic_v<T>) {
      return value;
    } else {
      return escaped(value);
    }
  }

  static std::string escaped(std::string_view text);

 public:
  template <class... Args>
  using Pattern = fmt::format_string<decltype(fit(std::declval<const Args&>()))...>;

  /// Appends a pattern. Arguments that are Html or numbers go in as they are, and text goes in escaped.
  template <class... Args>
  Html& add(Pattern<Args...> pattern, const Args&... args) {
    markup_ += fmt::format(pattern, fit(args)...);
    return *this;
  }

  /// Appends text, escaped for content and for quoted attributes alike.
  Html& add_text(std::string_view text) {
    markup_ += escaped(text);
    return *this;
  }

  /// A style sheet or script that the build has compiled in.
  template <const std::string_view& asset>
  static Html embedded() {
    Html all;
    all.markup_ = asset;
    return all;
  }

  Html& operator+=(const Html& more) {
    markup_ += more.markup_;
    return *this;
  }
  friend Html operator+(Html first, const Html& second) { return std::move(first += second); }

  [[nodiscard]] bool empty() const { return markup_.empty(); }
  [[nodiscard]] const std::string& str() const { return markup_; }
  operator std::string_view() const { return markup_; }

 private:
  std::string markup_;
};

namespace html {

/// `format("<td>{}</td>", name)`: see Html::add.
template <class... Args>
Html format(Html::Pattern<Args...> pattern, const Args&... args) {
  Html made;
  made.add(pattern, args...);
  return made;
}

Html escape(std::string_view text);
Html escape(const Html&) = delete;

/// With text between the pieces.
Html join(const std::vector<Html>& pieces, std::string_view separator = "");

}  // namespace html
}  // namespace dsdrill
