#include "common/sheets/workbook.hpp"

#include "common/sheets/xls_strings.hpp"
#include "common/sheets/xlsx.hpp"
#include "common/sheets/xlsx_writer.hpp"
#include "common/sheets/zip.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/program.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

/// "[name]", then "row:cell|cell;" with # before a number and @ before a date.
std::string tabs_shown(std::string bytes) {
  std::string shown;
  const std::string error = error_of([&] {
    for (const Tab& tab : read_workbook(std::move(bytes))) {
      shown += "[" + tab.name + "]";
      for (const WorksheetRow& row : tab.rows) {
        shown += fmt::format("{}:", row.number);
        for (std::size_t k = 0; k < row.cells.size(); ++k) {
          if (row.stored_as(k) != Stored::text) shown += row.stored_as(k) == Stored::date ? "@" : "#";
          shown += row.cells[k] + (k + 1 < row.cells.size() ? "|" : ";");
        }
      }
    }
  });
  return shown.empty() ? error : shown;
}

/// An xlsx of one row, whose parts have unusual places. Style 1 has the given number format.
std::string xlsx_of(const std::string& cells, const std::string& format = "General") {
  return zip_bytes(
      {{"_rels/.rels",
        R"(<Relationships><Relationship Type="x/officeDocument" Target="/a/book.xml"/></Relationships>)"},
       {"a/book.xml", R"(<x:workbook><x:sheets><x:sheet name="one" r:id="k"/></x:sheets></x:workbook>)"},
       {"a/_rels/book.xml.rels", R"(<Relationships><Relationship Id="k" Target="../b/page.xml"/>)"
                                 R"(<Relationship Type="x/sharedStrings" Target="words.xml"/>)"
                                 R"(<Relationship Type="x/styles" Target="looks.xml"/></Relationships>)"},
       {"a/words.xml", "<sst><si><t>a_x000D_\nb_x005F_x0041_</t></si></sst>"},
       {"a/looks.xml",
        "<s><numFmts><numFmt numFmtId='164' formatCode='" + format +
            "'/></numFmts><cellXfs><xf/><xf numFmtId='164'/><xf numFmtId='58'/></cellXfs></s>"},
       {"b/page.xml", "<w><sheetData><row r='4'>" + cells + "</row></sheetData></w>"}});
}

/// With one byte of the first entry changed in both its headers, `at` bytes after its version.
std::string with_header_byte(std::string archive, std::size_t at, char value) {
  archive[4 + at] = value;
  archive[archive.find("PK\1\2") + 6 + at] = value;
  return archive;
}

}  // namespace

TEST_CASE("an xlsx's parts are found through its relationships") {
  CHECK(tabs_shown(
            xlsx_of("<c r='B4' t='s'><v>0</v></c><c><v>0.59999999999999998</v></c><c t='e'><v>#N/A</v></c>"
                    "<c><f>A1+1</f></c><c s='2'><v>46086</v></c>")) ==
        "[one]4:|a\nb_x0041_|#0.6|#N/A|=A1+1|@2026-03-05;");
  CHECK_HAS(tabs_shown(xlsx_of("<c t='s'><v>7</v></c>")), "damaged");
  CHECK_HAS(tabs_shown(xlsx_of("<c r='XFD4'><v>1</v></c>")), "1024 columns");
  CHECK_HAS(tabs_shown(zip_bytes({{"content.xml", "<a/>"}})), "not an xlsx");
}

TEST_CASE("a number is read as its format shows an id or a date") {
  const auto shown_as = [](const char* format) {
    return tabs_shown(xlsx_of("<c s='1'><v>46086</v></c>", format));
  };
  for (const char* padded : {"0000000", "0000000_ ", "0000000;@", "[$-804]0000000"})
    CHECK(shown_as(padded) == "[one]4:#0046086;");
  CHECK(shown_as("\"S\"000000") == "[one]4:#S046086;");
  CHECK(shown_as("000\\-000") == "[one]4:#046-086;");
  for (const char* plain : {"General", "0", "0.00", "#,##0", "0\"分\"", "000"})
    CHECK(shown_as(plain) == "[one]4:#46086;");
  CHECK(shown_as("m\"月\"d\"日\"") == "[one]4:@2026-03-05;");
}

TEST_CASE("a file called xls is known by its content") {
  const std::string binary =
      read_file(fs::path(DSDRILL_SOURCE) / "tests/common/sheets/two_classes.xls", megabyte);
  CHECK(tabs_shown(binary) ==
        "[1班]1:学号|姓名|入学;2:#2024010101|示例甲|@2024-09-01;3:#0024010102|示例乙|@2024-09-01;"
        "[2班]1:学号|姓名|入学;2:#2024010201|示例丙|@2024-09-01|#N/A;");
  CHECK(read_workbook(binary).at(1).hidden);
  std::string circular = binary;  // the table of sectors begins 1, 2, 3: lead the third back to the first
  circular.at(binary.rfind(std::string("\1\0\0\0\2\0\0\0\3\0\0\0", 12)) + 8) = 0;
  CHECK_HAS(tabs_shown(circular), "Save it as xlsx");
  CHECK_HAS(tabs_shown(binary.substr(0, 600)), "Save it as xlsx");
  CHECK(tabs_shown(
            "<!DOCTYPE html><style>td{}</style><TABLE><tr><td rowspan=2 title='>'>a &amp; b<td colspan=\"2\">"
            "&#x793A;<!-- <td> --><td>1 < 2<tr><td> <b>c</b>\n d&nbsp;</table><table><td>e") ==
        "[]1:a & b|示||1 < 2;2:|c d;[]1:e;");
  CHECK(tabs_shown(
            "<?xml version='1.0'?><Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'>"
            "<Worksheet ss:Name='w'><Table><Row ss:Index='3'><Cell ss:MergeAcross='1'><Data><B>a</B>b</Data>"
            "</Cell><Cell><Data ss:Type='Number'>7</Data></Cell><Cell ss:Index='5'><Data>c</Data></Cell>"
            "</Row></Table></Worksheet></Workbook>") == "[w]3:ab||#7||c;");
  CHECK(tabs_shown("a\tb\n\n1\t2\n") == "[]1:a|b;3:1|2;");
  CHECK_HAS(tabs_shown("<html><p>Sign in first</p>"), "holds no table");
}

TEST_CASE("a password or a method that cannot be read is named") {
  std::string locked = "\xD0\xCF\x11\xE0";
  for (const char c : std::string_view("EncryptedPackage")) locked += {c, '\0'};
  CHECK_HAS(tabs_shown(locked), "has a password");
  const std::string archive = zip_bytes({{"a", "text"}});
  const auto failure = [](std::string bytes) {
    return error_of([&] { ZipArchive::from_bytes(std::move(bytes))->read(0, 100); });
  };
  CHECK_HAS(failure(with_header_byte(archive, 2, 1)), "password");
  CHECK_HAS(failure(with_header_byte(archive, 4, 9)), "Deflate64");
}

TEST_CASE("a zip entry's flag settles the encoding of its name") {
  const std::string name = "\xD6\xA3\xCE\xB0";  // 郑伟 in GBK, and valid UTF-8 too
  const std::string flagged = zip_bytes({{name, ""}});
  CHECK(ZipArchive::from_bytes(flagged)->names().at(0) == name);
  CHECK(ZipArchive::from_bytes(with_header_byte(flagged, 3, 0))->names().at(0) == "郑伟");
}

TEST_CASE("text written into an xlsx stays text") {
  const Folder folder;
  write_xlsx(folder.path() / "a.xlsx",
             {{.name = "名", .rows = {{{"=1+1"}, {"007"}, {"_x0041_"}, {}, {2.5}}}}}, "ours");
  CHECK(tabs_shown(folder.read("a.xlsx")) == "[名]1:=1+1|007|_x0041_||#2.5;");
  CHECK(xlsx_comment(folder.read("a.xlsx")) == "ours");
  CHECK(xlsx_comment("text").empty());
}

TEST_CASE("a binary workbook with an empty shared string is read") {
  CHECK(tabs_shown(read_file(fs::path(DSDRILL_SOURCE) / "tests/common/sheets/empty_string.xls", megabyte)) ==
        "[S]1:点名册||教师;2:学号|姓名;3:S001|样例甲;4:S002|样例乙;");
}

TEST_CASE("a shared string may go on in the next record, in another width") {
  using namespace std::string_view_literals;
  const std::vector records{
      "\0\0\0\0\3\0\0\0"
      "\0\0\0"
      "\3\0\x08\1\0"
      "ab"sv,
      "\1\x3A\x79"
      "\0\0\0\0"sv,
      "\1\0\0"
      "z"sv};
  CHECK(xls_shared_strings(records) == std::vector<std::string>{"", "ab示", "z"});
  CHECK_FALSE(xls_shared_strings({records[0]}));
}
