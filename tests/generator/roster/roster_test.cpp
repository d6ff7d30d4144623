#include "generator/roster/roster.hpp"

#include <xlsxwriter.h>

#include "common/sheets/xlsx_writer.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/program.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

/// "id=name;" or "id=name/class;" for each, or the refusal.
std::string students(const fs::path& file) {
  std::string listed;
  const std::string error = error_of([&] {
    for (const Set::Paper& paper : read_class_roster(file).papers)
      listed += fmt::format("{}={}{}{};", paper.id, paper.name, paper.group.empty() ? "" : "/", paper.group);
  });
  return listed.empty() ? error : listed;
}

std::string roster(std::string_view bytes) {
  const Folder folder;
  folder.write("class.csv", bytes);
  return students(folder.path() / "class.csv");
}

std::string account_of(std::string bytes) {
  std::string all;
  for (const Text& line : parse_roster(std::move(bytes)).account) all += line.en + "\n";
  return all;
}

}  // namespace

TEST_CASE("rosters as schools export them") {
  for (const char* bytes :
       {"学号,姓名\n001,示例甲\n002,示例乙\n",
        "2026级名单\n\n序号,姓名,性别,学号\n1,示例甲,女,001\n,,,\n2,示例乙,男,002\n合计：2人\n",
        "Name\tStudent ID\r\n示例甲\t001\r\n示例乙\t002", "001 示例甲\n002\u3000示例乙\n",
        "示例甲，001\n示例乙，002\n", "```csv\nid,name\n001,示例甲\n002,示例乙\n```\n",
        "名单\n1,001,示例甲\n2,002,示例乙\n", "sep=;\nID;NAME\n\"001\";\"示例甲\"\n=\"002\"; 示例乙 \n",
        "001,\xCA\xBE\xC0\xFD\xBC\xD7\n002,\xCA\xBE\xC0\xFD\xD2\xD2\n"}) {
    INFO(bytes);
    CHECK(roster(bytes) == "001=示例甲;002=示例乙;");
  }
  CHECK(roster("001\n002\n") == "001=;002=;");
  CHECK(roster("s1 Sample One\ns2 Sample Two\n") == "s1=Sample One;s2=Sample Two;");
  CHECK_HAS(roster("id,name\ns1,a\nS1,b\n"), "class.csv:3: The id S1 repeats that of row 2");
  CHECK_HAS(roster("id,name\n2.02E+11,a\n"), "class.csv:2: A spreadsheet has turned");
  CHECK_HAS(roster("id,name\n1,a\n../x,b\n2,c\n"), "class.csv:3: The id '../x' cannot name a file");
  CHECK_HAS(roster("id,name\n1,a\n,b\n"), "class.csv:3: 'b' has no id");
  CHECK_HAS(roster("001\n002\n../x\n"), "class.csv:3: The id '../x' cannot name a file");
  CHECK_HAS(roster("id,name\n"), "no students");
  CHECK_HAS(roster("name,class\na,1\n"), "class.csv:1: The headings have a name but no id");
  CHECK_HAS(roster("id,name\n1,\"a\n2,b\n"), "class.csv:2: A quote is opened and never closed");
  CHECK_HAS(roster("PK\3\4"), "damaged");
}

TEST_CASE("a workbook's ids keep their digits") {
  const Folder folder;
  const auto with_last_id = [&](double id) {
    const fs::path file = folder.path() / "class.xlsx";
    lxw_workbook* book = workbook_new(file.c_str());
    workbook_add_worksheet(book, "empty");
    lxw_worksheet* sheet = workbook_add_worksheet(book, "class");
    lxw_format* padded = workbook_add_format(book);
    format_set_num_format(padded, "00000");
    worksheet_write_string(sheet, 0, 0, "名单", nullptr);
    worksheet_write_string(sheet, 2, 1, "姓名", nullptr);
    worksheet_write_string(sheet, 2, 3, "学号", nullptr);
    worksheet_write_string(sheet, 3, 1, "示例甲", nullptr);
    worksheet_write_string(sheet, 3, 3, "007", nullptr);
    worksheet_write_number(sheet, 4, 3, 42, padded);
    worksheet_write_number(sheet, 6, 3, id, nullptr);
    REQUIRE(workbook_close(book) == LXW_NO_ERROR);
    return students(file);
  };
  CHECK(with_last_id(202400001234) == "007=示例甲;00042=;202400001234=;");
  CHECK_HAS(with_last_id(202400001234567890.0), "class.xlsx:7: A spreadsheet has turned");
}

TEST_CASE("platforms' exports, forms and pasted lists give the same students") {
  for (
      const char* bytes : {
          "Student,ID,SIS User ID\n  Points Possible,,\n示例甲,51,240101\n示例乙,52,240102\n\"Student, Test\",59,\n",
          "First name,Surname,ID number,Email address\n甲,示例,240101,a@example.edu\n乙,示例,240102,b@example.edu\n",
          "Last Name,First Name,Username,Student ID\n示例,甲,240101,\n示例,乙,240102,\n",
          "序号,1、您的姓名：,2.请输入你的学号（必填）,3、手机\n1,示例甲,240101,13800000001\n2,示例乙,240102,13800000002\n",
          "学号/工号,姓名 Name\n240101,示例甲\n240102,示例乙\n",
          "编号,CS101\n姓名,示例教师\n学　号,姓　名\n240101,示例甲\n第1页,\n学号,姓名\n240102,示例乙\n人数,2\n优秀,良好\n",
          "序号,学号,姓名,序号,学号,姓名\n1,240101,示例甲,3,240102,示例乙\n2,,,4,,\n",
          "240101,示例甲,240102,示例乙\n",
          "240101,示例甲,13800000001\n240102,示例乙,13800000002\n",
          "1,240101,女,示例甲,90\n2,240102,男,示例乙,85\n",
          "| 学号 | 姓名 |\n|---|:-:|\n| 240101 | 示例甲 |\n| 240102 | 示例乙 |\n",
          "240101-示例甲\n240102_示例乙\n",
          "240101,示例甲\t240102,示例乙\n",
          "240101-示例甲 240102-示例乙\n",
          "240101示例甲240102示例乙\n",
          "240101\t示例甲\n240102 示例乙\n",
          "学号,姓名\n240101,示例甲\n240102,示例乙\n,以下空白\n系主任,示例\n",
          "#接龙\n1. 示例甲 240101\n2、240102示例乙\n",
          "2024级名单\n示例甲（240101）\n学号：240102 姓名：示例乙\n共2人\n",
          "学号姓名,成绩\n240101示例甲,\n240102示例乙,\n",
          "学号,姓名\n240101,示例甲\n240102,示例乙\n240101,示例甲\n",
      }) {
    INFO(bytes);
    CHECK(roster(bytes) == "240101=示例甲;240102=示例乙;");
  }
  CHECK(roster("id;name\n2 024 001;Sample\n") == "2024001=Sample;");
  CHECK(roster("240101 示 甲\n240102 示例乙\n") == "240101=示甲;240102=示例乙;");
  CHECK(roster("alpha\nbeta2\ngamma3\ntotalis\n") == "alpha=;beta2=;gamma3=;totalis=;");
  CHECK(roster("2401,Sample\n2402,Sid\n2403,Name\n") == "2401=Sample;2402=Sid;2403=Name;");
  CHECK(roster("ID number,First name,Last name\n2401,Sample,One\n") == "2401=Sample One;");
}

TEST_CASE("a student keeps their class") {
  const std::string expected = "2401=示例甲/1班;2402=示例乙/1班;2403=示例丙/2班;";
  CHECK(roster("学号,姓名,班级\n2401,示例甲,1班\n2402,示例乙,1班\n2403,示例丙,2班\n") == expected);
  CHECK(roster("班级,学号,姓名\n1班,2401,示例甲\n,2402,示例乙\n2班,2403,示例丙\n") == expected);
  CHECK(roster("班级：1班,\n学号,姓名\n2401,示例甲\n2402,示例乙\n2班,\n2403,示例丙\n") == expected);
  CHECK(roster("1班,,2班,\n学号,姓名,学号,姓名\n2401,示例甲,2403,示例丙\n2402,示例乙,,\n") == expected);
  CHECK(roster("1班,2401,示例甲\n1班,2402,示例乙\n2班,2403,示例丙\n") == expected);
}

TEST_CASE("a roster that can be read in two ways, or would lose a student, is refused") {
  CHECK_HAS(roster("240101,示例甲,880001234\n240102,示例乙,880001235\n"),
            "The ids may be in column A (such as 240102) or in column C (such as 880001235)");
  CHECK_HAS(roster("240101,示例甲,北京\n240102,示例乙,上海\n"), "The names may be in column B");
  for (const char* last :
       {"#N/A,示例丙", "待定,示例丙", ",示例丙", "示例丙,240103", "later,示例丙", "240103 示例丙,",
        "旁听,示例丙\n240104,示例丁", "2026-09-01,示例丙", "240101,示例丙"})
    CHECK_HAS(roster(fmt::format("学号,姓名\n240101,示例甲\n240102,示例乙\n{}\n", last)), "class.csv:4: ");
  CHECK_HAS(roster("username\nalpha\nCON\n"), "class.csv:3: The id 'CON' cannot name a file");
  CHECK_HAS(roster("id\nÉa\néa\n"), "repeats that of row 2");
}

TEST_CASE("the account gives every sheet, column and row that is no student's") {
  CHECK(
      account_of("点名册\n序号,学号,姓名\n1,240101,示例甲\n2,24010,示例乙\n合计,2,\n") ==
      "Roster: ids in column B (学号), names in column C (姓名); 2 students.\n"
      "2 students, from 240101 示例甲 to 24010 示例乙.\n"
      "Row 1: passed over: 点名册\n"
      "Row 4: the id 24010 differs in length from others, such as 240101. It was taken as it stands: check it.\n"
      "Row 5: passed over: 合计 | 2\n");

  const Folder folder;
  write_xlsx(folder.path() / "all.xlsx",
             {{.name = "说明", .rows = {{{"请勿修改"}}}},
              {.name = "1班", .rows = {{{"学号"}, {"姓名"}}, {{"2401"}, {"示例甲"}}}},
              {.name = "2班", .rows = {{{"2402"}, {"示例乙"}}}}});
  CHECK(students(folder.path() / "all.xlsx") == "2401=示例甲/1班;2402=示例乙/2班;");
  CHECK_HAS(account_of(folder.read("all.xlsx")), "Sheet '说明': passed over");
}

TEST_CASE("no student hides in another's row") {
  CHECK_HAS(account_of("学号,姓名,,,\n240101,示例甲,,240103,示例丙\n240102,示例乙,,240104,示例丁\n"),
            "240103 looks like an id too");
  CHECK_HAS(roster("学号,姓名\n240101,\"示例甲\n240102,示例乙\"\n"), "stray quote");
  CHECK_HAS(roster("示例甲、示例乙、示例丙\n示例丁、示例戊\n"), "several names");
  CHECK(roster("示例·甲\n示例乙\n").starts_with("示例·甲="));
}

TEST_CASE("the login sid is a student's, unless it may be a heading") {
  CHECK(roster("sid,Sid Sample\nann,Ann Sample\n") == "sid=Sid Sample;ann=Ann Sample;");
  CHECK(roster("ann\nsid\nbob\n") == "ann=;sid=;bob=;");
  CHECK(roster("id\nsid\nbob\n") == "sid=;bob=;");
  CHECK(roster("sid,name\nann,Ann Sample\n") == "ann=Ann Sample;");
  CHECK(roster("SID\nann\nbob\n") == "ann=;bob=;");
  CHECK(roster("sid\n2401\n2402\n") == "2401=;2402=;");
  CHECK_HAS(roster("sid\nann\nbob\n"), "'sid' may be a heading or a student");
}

TEST_CASE("titles and footers get no paper, and no student is passed over for one") {
  CHECK(roster("#接龙\n例 2024000 示例\n1. 2024001 示例甲\n2. 2024002 示例乙\n") ==
        "2024001=示例甲;2024002=示例乙;");
  CHECK(roster(R"(<table><tr><td>学号<td>姓名<tr><td>="02401"<td>示例甲</table>)") == "02401=示例甲;");
  CHECK(roster("一班名单\n示例甲\n示例乙\n") == "示例甲=;示例乙=;");
  CHECK(roster("学号,姓名\n2099000001,示例甲\n2099000002,示例乙\n20261220,制表\n13800000000,联系电话\n") ==
        "2099000001=示例甲;2099000002=示例乙;");
  CHECK(roster("ann\nbo\nname\ncy\n") == "ann=;bo=;name=;cy=;");
  CHECK_HAS(roster("姓名,学号\n示例甲,2099001\n示例乙,(空)\n"), "'示例乙' has no id");
  CHECK_HAS(roster("2099001 示例甲\n2099002 示例乙 2099003 示例丙\n2099004 示例丁\n2099005 示例戊\n"),
            "several students");
}
