#include "grader/intake/sheet_file.hpp"

#include "common/sheets/zip.hpp"
#include "grader/intake/slot_columns.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

std::string text_in(const std::string& bytes) { return read_content(bytes, {}).document.text; }

std::string word_file(const std::string& body, const std::string& numbering = "",
                      const std::string& styles = "") {
  return zip_bytes({{"word/document.xml", "<w:document><w:body>" + body + "</w:body></w:document>"},
                    {"word/numbering.xml", "<w:numbering>" + numbering + "</w:numbering>"},
                    {"word/styles.xml", "<w:styles>" + styles + "</w:styles>"}});
}

std::string word_run(std::string_view text, std::string_view style = "") {
  return fmt::format("<w:r><w:rPr>{}</w:rPr><w:t>{}</w:t></w:r>", style, text);
}

std::string word_line(std::string_view runs, std::string_view style = "") {
  return fmt::format("<w:p><w:pPr>{}</w:pPr>{}</w:p>", style, runs);
}

/// "q1=A|q2=B" for each row, after its student.
std::string rows_in(const std::string& csv) {
  std::string text;
  for (const AnswerRow& row : read_content(csv, {2, {}, {"q1", "q2a", "q2b"}}).rows) {
    text += row.sheet.student;
    for (const Sheet::Written& written : row.sheet.answers)
      text += "|" + written.slot + "=" + written.value.text;
  }
  return text;
}

}  // namespace

TEST_CASE("a Word document is read as it looks") {
  CHECK(text_in(word_file(word_line(word_run("q1:") + word_run(" ") + word_run("7", "<w:strike/>") +
                                    word_run("n") + word_run("2", R"(<w:vertAlign w:val="superscript"/>)") +
                                    "<w:del>" + word_run("x") + "</w:del><w:ins>" +
                                    word_run("+1", R"(<w:strike w:val="0"/>)") + "</w:ins>"))) ==
        "q1: n^(2)+1\n");
  CHECK(text_in(word_file(word_line("<m:oMath><m:f><m:num><m:r><m:t>i+1</m:t></m:r></m:num>"
                                    "<m:den><m:r><m:t>2</m:t></m:r></m:den></m:f></m:oMath>"))) ==
        "((i+1)/(2))\n");
  CHECK(text_in(word_file(word_line(word_run("2") + word_run("3", R"(<w:position w:val="8"/>)")))) ==
        "2^(3)\n");
  const std::string cell =
      "<w:tc>" + word_line(word_run("q1")) + "</w:tc><w:tc>" + word_line(word_run("B")) + "</w:tc>";
  CHECK(text_in(word_file("<w:tbl><w:tr>" + cell + "</w:tr></w:tbl>")) == "q1:  B\n");
  CHECK(read_content(word_file(word_line("<w:r><w:drawing><a:blip/></w:drawing></w:r>")), {})
            .document.pictures == 1);
}

TEST_CASE("Word's automatic numbers are written out") {
  const std::string numbering =
      R"x(<w:abstractNum w:abstractNumId="4"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:lvlText w:val="%1."/></w:lvl>
          <w:lvl w:ilvl="1"><w:numFmt w:val="lowerLetter"/><w:lvlText w:val="(%2)"/></w:lvl></w:abstractNum>
          <w:num w:numId="1"><w:abstractNumId w:val="4"/></w:num>
          <w:num w:numId="2"><w:abstractNumId w:val="4"/>
            <w:lvlOverride w:ilvl="0"><w:startOverride w:val="7"/></w:lvlOverride></w:num>)x";
  const std::string style =
      R"(<w:style w:styleId="L"><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>)";
  const auto item = [](const char* text, int list, int level) {
    return word_line(
        word_run(text),
        fmt::format(R"(<w:numPr><w:ilvl w:val="{}"/><w:numId w:val="{}"/></w:numPr>)", level, list));
  };
  const std::string body = item("A", 1, 0) + item("x", 1, 1) + item("y", 1, 1) +
                           word_line(word_run("B"), R"(<w:pStyle w:val="L"/>)") + item("z", 1, 1) +
                           item("C", 2, 0);
  CHECK(text_in(word_file(body, numbering, style)) == "1. A\n  (a) x\n  (b) y\n2. B\n  (a) z\n7. C\n");
}

TEST_CASE("RTF is read in its code page and by its escapes") {
  CHECK(
      text_in(
          R"({\rtf1\ansi\ansicpg936{\fonttbl{\f0\fcharset134 \'cb\'ce;}}\f0\'d1\'a7\'ba\'c5\'a3\'ba12\par})") ==
      "学号：12\n");
  CHECK(text_in(R"({\rtf1\ansi\u31532?1\uc2\u-26472\'cc\'e2 {\*\x y}\{B\}\line\uc0\u-10176\u-9216})") ==
        "第1题 {B}\n𠀀\n");
  CHECK(text_in(R"({\rtf1\ansi{\listtext 1.\tab}\'93n{\super 2}{\strike 7}\'94\par})") == "1.\t“n^(2)”\n");
  CHECK(text_in(R"({\rtf1 2{\up8 3}})") == "2^(3)\n");
  CHECK(text_in(R"({\rtf1\trowd\intbl q1\cell B\cell\row\pard end\par})") == "q1:  B\nend\n");
}

TEST_CASE("a platform's text box is read as it looks") {
  CHECK(text_in("<p>q1: i&gt;=j\n x<sup>2</sup><br>&nbsp;&nbsp;y<s>z</s></p>") == "q1: i>=j x^(2)\n  y\n");
  CHECK(text_in("<ol start=\"2\"><li><p>B</p><li>12</ol><pre> a\n  b</pre>") == "2. B\n3. 12\n a\n  b\n");
  CHECK(text_in("<p>&lfloor;k&divide;3&rfloor;&rarr;n&sup2; &Eacute;&oslash;&yuml; &none;</p>") ==
        "⌊k÷3⌋→n² Éøÿ &none;\n");
  CHECK(text_in("<p>a&lsqb;1&comma;2&rsqb;&equals;&lcub;&plus;&rcub;&quest;&sol;</p>") == "a[1,2]={+}?/\n");
  CHECK(text_in("q1: A<br>q2: B") == "q1: A\nq2: B\n");
  CHECK(text_in("<table><tr><td>题号<td>1<td>2<tr><td>答案<td>A<td>7</table>") == "q1: A\nq2: 7\n");
}

TEST_CASE("a table holds answers either way up, or is one answer") {
  CHECK(table_text({{"题号", "题目", "答案"}, {"1", "求 k", "12"}, {"2", "", "1 3\n2 1"}}) ==
        "q1: 12\nq2: 1 3\n    2 1\n");
  CHECK(table_text({{"1", "2"}, {"A", "C"}}) == "q1: A\nq2: C\n");
  CHECK(table_text({{"1", "B"}, {"2", "12"}}) == "q1:  B\nq2:  12\n");
  CHECK(table_text({{"学号", "7", "姓名", "示例甲"}}) == "student:  7\nname:  示例甲\n");
  CHECK(table_text({{"1", "3"}, {"2", "5"}}) == "    1 3\n    2 5\n");
  CHECK(table_text({{"next", "0", "", "1"}}) == "    next 0 _ 1\n");
}

TEST_CASE("what cannot be read is refused with its cause and the way to mend it") {
  const auto refusal = [](const std::string& bytes) { return error_of([&] { read_content(bytes, {}); }); };
  CHECK_HAS(refusal("%PDF-1.7"), "a PDF file, from which no answers can be read. Ask for the answer sheet");
  CHECK_HAS(refusal("7z\xBC\xAF"), "a 7z archive, from which no answers can be read. Unpack it");
  CHECK_HAS(refusal("Rar!"), "a rar archive");
  CHECK_HAS(refusal("\xD0\xCF\x11\xE0"), "Save it as .docx");
  CHECK_HAS(refusal("PK\3\4....word/document.xml"), "damaged");
  CHECK_HAS(refusal(R"(<!DOCTYPE html><meta name="generator" content="dsdrill">)"),
            "the paper's own web page");
  CHECK_HAS(refusal(std::string(2 * largest_sheet, 'a')), "the limit is 1 MB");
  CHECK_HAS(refusal("{\\rtf" + std::string(5000, '{')), "damaged");
  CHECK_HAS(refusal(word_file(word_line(word_run("试卷 A · 共 2 题 · 满分 10 分")))), "made for printing");
  std::string nested;
  for (int depth = 0; depth < 1000; ++depth) nested = fmt::format("<w:x>{}</w:x>", nested);
  CHECK_HAS(refusal(word_file(nested)), "damaged");
}

TEST_CASE("a spreadsheet's columns are found by their headings") {
  CHECK(rows_in("Homework\nstudent,Q1,q2(a),q2b\n7,A,1,2\n") == "7|q1=A|q2a=1|q2b=2");
  CHECK(rows_in("序号,您的学号：,1、求 next,2、求 k\n1,7,A,(空)\n") == "7|q1=A|q2=");
  CHECK(rows_in("1、姓名,2、学号,3、求 next,4、求 k\n示例甲,7,A,B\n") == "7|q1=A|q2=B");
  CHECK(rows_in("1、学号,2、x,3、y,4、z\n7,A,B,C\n") == "7|q1=A|q2a=B|q2b=C");
  CHECK(rows_in("1、学号,2、第2题,3、意见\n7,A,好\n") == "7|q2=A");
  CHECK_HAS(error_of([] { rows_in("1、学号,2、x\n7,A\n"); }), "Head them q1, q2");
  CHECK(rows_in("student: 7, q1: A, q2: B\nthanks, bye\n").empty());
  CHECK(date_in("HW4_2024010101_attempt_2026-10-14-09-05-00.txt") == "2026-10-14 09:05:00");
  CHECK(date_in("2026/1/4 下午 3:07") == "2026-01-04 15:07:00");
}

TEST_CASE("a document's margins are kept apart from its text") {
  const auto part = [](std::string_view text) {
    return "<w:part>" + word_line(word_run(text)) + "</w:part>";
  };
  const DocumentText word =
      read_content(zip_bytes({{"word/document.xml", "<w:document><w:body>" + word_line(word_run("q1: 5")) +
                                                        "</w:body></w:document>"},
                              {"word/comments.xml", part("or 6")},
                              {"word/footer2.xml", part("end")},
                              {"word/header1.xml", part("S001")}}),
                   {})
          .document;
  CHECK(word.text == "q1: 5\n");
  CHECK(word.margins == "or 6\nend\nS001\n");
  const DocumentText rtf =
      read_content(R"({\rtf1{\header S001{\pict 00}}q1: 5{\*\annotation or 6}{\footnote\pard end}})", {})
          .document;
  CHECK(rtf.text == "q1: 5\n");
  CHECK(rtf.margins == "S001\nor 6\nend\n");
  CHECK(rtf.pictures == 0);
}

TEST_CASE("a text box's styles strike out, hide and raise as its tags do") {
  CHECK(text_in("<p>4. <span style='text-decoration: line-through'>3<span>1</span>0</span>32</p>") ==
        "4. 32\n");
  CHECK(text_in("<p style='DISPLAY: none'>7<p>n<span style='vertical-align: super'>2</span>+1") ==
        "n^(2)+1\n");
  CHECK(
      text_in(
          R"(<html><style>.c0{color:red} .c1 {text-decoration:line-through}</style><p class="c0">4. <span class="c0 c1">30</span>29)") ==
      "4. 29\n");
  CHECK(text_in("<p><br style='display:none'>1. 5</p>") == "\n1. 5\n");
}

TEST_CASE("a next table without row labels is no table of choices") {
  CHECK(table_text({{"1", "2", "3"}, {"a", "b", "a"}, {"0", "1", "1"}}) ==
        "    1 2 3\n    a b a\n    0 1 1\n");
  CHECK(table_text({{"1", "2"}, {"a", "b"}, {"3", "4"}}).starts_with("q1: a\nq2: b\n"));
}

TEST_CASE("an equation that cannot be read leaves a mark and is counted") {
  for (const std::string& bytes :
       {word_file(word_line(R"(<w:r><w:instrText> EQ \f(i,2)</w:instrText></w:r>)" + word_run("+j"))),
        std::string("<p><math><mfrac><mi>i</mi><mn>2</mn></mfrac></math>+j</p>"),
        std::string(R"({\rtf1{\mmath{\*\moMath i}}+j})"),
        std::string(R"({\rtf1{\field{\*\fldinst EQ \\f(i,2)}}+j})")}) {
    const DocumentText read = read_content(bytes, {}).document;
    CHECK(read.text == "\ufffd+j\n");
    CHECK(read.pictures == 1);
  }
}
