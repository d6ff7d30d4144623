#include "generator/roster/roster.hpp"

#include <xlsxwriter.h>

#include "tests/support/catch.hpp"
#include "tests/support/program.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

std::string students(const fs::path& file) {
  std::string listed;
  const std::string error = error_of([&] {
    for (const Set::Paper& paper : read_roster(file)) listed += fmt::format("{}={};", paper.id, paper.name);
  });
  return listed.empty() ? error : listed;
}

std::string roster(std::string_view bytes) {
  const Folder folder;
  folder.write("class.csv", bytes);
  return students(folder.path() / "class.csv");
}

}  // namespace

TEST_CASE("rosters as schools export them") {
  for (const char* bytes :
       {"学号,姓名\n001,示例甲\n002,示例乙\n",
        "2026级名单\n\n序号,姓名,班级,学号\n1,示例甲,1班,001\n,,,\n2,示例乙,1班,002\n合计：2人\n",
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
