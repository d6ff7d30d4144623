#include "problems/render/html.hpp"
#include "tests/support/catch.hpp"

using namespace dsdrill;

namespace {

template <class T>
concept Appendable = requires(Html page, T piece) { page += piece; };
template <class T>
concept Addable = requires(Html page, T piece) { page + piece; };
template <class T>
concept FitForBody = requires(T body) { html::page("title", Lang::en, body); };
template <class T>
concept Escapable = requires(T piece) { html::escape(piece); };

template <class T>
constexpr bool passes_for_markup =
    std::is_constructible_v<Html, T> || Appendable<T> || Addable<T> || FitForBody<T>;

static_assert(Appendable<Html> && Addable<Html> && FitForBody<Html>);
static_assert(!passes_for_markup<std::string>);
static_assert(!passes_for_markup<std::string_view>);
static_assert(!passes_for_markup<const char*>);
static_assert(!passes_for_markup<Text>);
static_assert(Escapable<std::string> && !Escapable<Html>, "nothing is escaped twice");

}  // namespace

TEST_CASE("a pattern escapes text, and leaves markup and numbers") {
  const std::string name = "<b>\"A&B\"";
  CHECK(html::format("<td>{}{}{}{:.1f}</td>", name, html::format("<br>"), '<', 2.5).str() ==
        "<td>&lt;b&gt;&quot;A&amp;B&quot;<br>&lt;2.5</td>");
  CHECK(html::join({html::escape("a"), html::escape("\x1b")}, "<").str() == "a&lt;\uFFFD");
}
