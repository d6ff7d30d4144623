#include "grader/report/report_page.hpp"

#include "problems/render/html.hpp"

namespace dsdrill {
namespace {

constexpr std::string_view report_style = R"(
.figures { display: grid; grid-template-columns: repeat(6, 1fr); gap: .4em; margin: .9em 0 .5em; text-align: center; }
.figures div { padding: .3em .2em; background: #f1f5fb; }
.figures dt { color: #555; font-size: .85em; }
.figures dd { margin: 0; font-size: 1.15em; font-weight: bold; white-space: nowrap; }
.list td:first-child a, .figure { white-space: nowrap; }
.list details { font-size: .88em; }
.names span { display: inline-block; margin-right: 1em; }
.files td { overflow-wrap: anywhere; }
.files td:first-child { width: 35%; }
.students td:not(:last-child) { word-break: keep-all; }
.histogram { display: flex; gap: 1%; font-size: .8em; text-align: center; }
.histogram > div { display: flex; flex: 1; flex-direction: column; justify-content: end; min-width: 0; }
.histogram i { background: #7ba3d8; }
.histogram span { border-top: 1px solid #555; color: #555; white-space: nowrap; }
.written { padding: .4em .7em; background: #f6f9fe; white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 4; }
caption { font-weight: bold; text-align: left; }
.total { display: inline-block; }
.unmarked, .teacher { color: #1d4f9c; }
@media screen and (max-width: 700px) {
  .figures { grid-template-columns: repeat(3, 1fr); }
  .list { font-size: .9em; }
  .list th, .list td { padding-inline: .3em; }
  .long th { white-space: normal; word-break: keep-all; }
  .bar, .grouped tr > :nth-child(3), .classes tr > :nth-child(4) { display: none; }
  .classes { font-size: .8em; }
  .classes td { word-break: keep-all; }
}
)";

}  // namespace

Html report_page(const Set& set, Lang lang, const Html& body) {
  return html::format("{}<style>{}</style>\n<main>\n{}</main>\n{}", html::page_start(set.title, lang),
                      Html::embedded<report_style>(), body, html::page_end());
}

Html scoring_note(const Set& set, Lang lang) {
  const Text rule = tr("评分规则：{}", "Scoring: {}", scoring_rule(set.scoring)).then(rounding_rule(set));
  return html::format("<p class=\"note\">{}</p>\n", rule.in(lang));
}

}  // namespace dsdrill
