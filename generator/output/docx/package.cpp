#include "generator/output/docx/package.hpp"

#include "common/sheets/zip.hpp"

namespace dsdrill::assets {
extern const std::string_view docx_styles;
}

namespace dsdrill::docx {
namespace {

constexpr std::string_view prologue = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

constexpr std::string_view namespaces =
    R"(xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" )"
    R"(xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" )"
    R"(xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" )"
    R"(xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" )"
    R"(xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" )"
    R"(xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" )"
    R"(xmlns:wpg="http://schemas.microsoft.com/office/word/2010/wordprocessingGroup" )"
    R"(xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape")";

ZipEntry entry(std::string name, const Html& xml) {
  return {std::move(name), std::string(prologue) + xml.str()};
}

/// word/NAME.xml, whose root is <w:ROOT>.
ZipEntry word_part(std::string_view name, std::string_view root, const Html& content) {
  return entry(fmt::format("word/{}.xml", name),
               html::format("<w:{0} {1}>{2}</w:{0}>", root, Html::embedded<namespaces>(), content));
}

Html content_types() {
  Html types = html::format(
      R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
      R"(<Default Extension="xml" ContentType="application/xml"/>)");
  for (const std::string_view part : {"document", "styles", "settings", "footer"}) {
    types.add(
        R"(<Override PartName="/word/{0}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.{0}{1}+xml"/>)",
        part, part == "document" ? ".main" : "");
  }
  return html::format(
      R"(<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">{}</Types>)", types);
}

/// Each is its own id.
Html relationships(std::initializer_list<std::pair<std::string_view, std::string_view>> types_and_targets) {
  Html all;
  for (const auto& [type, target] : types_and_targets) {
    all.add(
        R"(<Relationship Id="{0}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/{0}" Target="{1}"/>)",
        type, target);
  }
  return html::format(
      R"(<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{}</Relationships>)",
      all);
}

Html footer_paragraph(std::string_view text, Lang lang) {
  const auto field = [](std::string_view name) {
    return html::format(R"(<w:fldSimple w:instr="{}">{}</w:fldSimple>)", name, run("1"));
  };
  const Html number = run(Phrase{"　第 ", " · Page "}.in(lang)) + field("PAGE") +
                      run(Phrase{" 页，共 ", " of "}.in(lang)) + field("NUMPAGES") +
                      run(Phrase{" 页", ""}.in(lang));
  return html::format(R"(<w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr>{}{}</w:p>)", run(text), number);
}

}  // namespace

std::string package(const Body& body, std::string_view footer, Lang lang) {
  constexpr Int a4_width = 11906;
  const Html content = html::format(
      R"(<w:body>{0}<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="{1}" w:h="16838"/>)"
      R"(<w:pgMar w:top="900" w:right="{2}" w:bottom="1020" w:left="{2}" w:header="500" w:footer="500" w:gutter="0"/></w:sectPr></w:body>)",
      body.xml(), a4_width, (a4_width - text_width) / 2);
  // Without this Word opens the file as one of 2007, which has no groups of shapes.
  const Html settings = html::format(
      R"(<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>)");
  return zip_bytes({
      entry("[Content_Types].xml", content_types()),
      entry("_rels/.rels", relationships({{"officeDocument", "word/document.xml"}})),
      entry(
          "word/_rels/document.xml.rels",
          relationships({{"styles", "styles.xml"}, {"settings", "settings.xml"}, {"footer", "footer.xml"}})),
      word_part("document", "document", content),
      word_part("styles", "styles", Html::embedded<assets::docx_styles>()),
      word_part("settings", "settings", settings),
      word_part("footer", "ftr", footer_paragraph(footer, lang)),
  });
}

}  // namespace dsdrill::docx
