#include <pugixml.hpp>
#include <regex>

#include "common/sheets/workbook.hpp"
#include "common/sheets/zip.hpp"
#include "problems/kinds/catalogue.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/program.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

class ExportedXml {
 public:
  explicit ExportedXml(const std::string& text) { REQUIRE(xml_.load_string(text.c_str())); }

  [[nodiscard]] std::size_t count(const char* path) const { return xml_.select_nodes(path).size(); }
  /// Of the first such element, with that of all inside it.
  [[nodiscard]] std::string text(const std::string& path) const {
    return pugi::xpath_query(("string(" + path + ")").c_str()).evaluate_string(xml_);
  }

 private:
  pugi::xml_document xml_;
};

void export_blueprint(const Folder& folder, const std::string& blueprint, const std::string& how,
                      const std::string& papers = "--papers 1") {
  folder.write("hw.yaml", blueprint);
  folder.must("dsdrill generate hw.yaml --seed 1 -o set " + papers);
  folder.must("dsdrill export set --to " + how);
}

std::string word_part(const Folder& folder, const std::string& file,
                      const std::string& name = "word/document.xml") {
  const auto archive = ZipArchive::from_bytes(folder.read(file));
  const auto found = std::ranges::find(archive->names(), name);
  REQUIRE(found != archive->names().end());
  return archive->read(found - archive->names().begin(), 10 * megabyte);
}

std::string blueprint_of_every_kind() {
  std::string text = "questions:\n";
  for (const Kind& kind : catalogue()) text += fmt::format("- {}\n", kind.name);
  return text;
}

}  // namespace

TEST_CASE("Moodle gets a category for each question, blanks for cells and choices for formulas") {
  const Folder folder;
  export_blueprint(folder,
                   "title: a/b <i>&\n"
                   "questions:\n"
                   "- {kind: next, pattern: 'a{<b', base: 0}\n"
                   "- packed-formula\n"
                   "- {kind: string-op, expr: \"Concat('a*','b  c')\"}\n",
                   "moodle -o hw.xml", "--papers 2");
  const ExportedXml bank(folder.read("hw.xml"));
  CHECK(bank.count("/quiz/question[@type='category']") == 3);
  CHECK(bank.text("//category") == "$course$/a／b ＜i＞&/q1 next");
  const std::string cloze = bank.text("//question[@type='cloze']/questiontext");
  CHECK_HAS(cloze, ":NUMERICAL:=-1:0~%0%-99999:0}");
  CHECK_HAS(cloze, ":NUMERICAL:=0:0~%0%-99999:0}");
  CHECK_HAS(cloze, "a<span>{</span>&lt;b");
  CHECK(bank.count("//question[@type='multichoice']/answer") ==
        4 * bank.count("//question[@type='multichoice']"));
  CHECK(bank.count("//answer[@format='html'][@fraction='100']") ==
        bank.count("//question[@type='multichoice']"));
  CHECK(bank.text("//question[@type='shortanswer']/answer") == "a\\*b  c");
  CHECK(bank.text("//usecase") == "1");
  const std::string statement = bank.text("//question[@type='shortanswer']/questiontext");
  CHECK(statement.starts_with("<p><span class=\"nolink\">"));
  CHECK_HAS(statement, "<code style=\"white-space:pre-wrap\">");
}

TEST_CASE("a matrix of zeros earns at most a tenth in Moodle") {
  const Folder folder;
  export_blueprint(folder, "questions: [triplets-matrix]\n", "moodle -o hw.xml");
  const std::string text = folder.read("hw.xml");
  const std::regex blank(R"(\{(\d+):NUMERICAL:=(-?\d+):)");
  Int zeros = 0;
  Int all = 0;
  for (std::sregex_iterator at(text.begin(), text.end(), blank); at != std::sregex_iterator(); ++at) {
    all += std::stoi((*at)[1]);
    if ((*at)[2] == "0") zeros += std::stoi((*at)[1]);
  }
  CHECK(zeros > 0);
  CHECK(10 * zeros <= all);
}

TEST_CASE("under all-or-nothing, Moodle has no cells to give credit for") {
  const Folder folder;
  export_blueprint(folder, "scoring: all-or-nothing\nquestions: [next, triplets, kmp-tables]\n",
                   "moodle -o hw.xml");
  const ExportedXml bank(folder.read("hw.xml"));
  CHECK(bank.count("//question[@type='multichoice']") == 2);
  CHECK_HAS(bank.text("//question[@type='cloze']"), "{1:MULTICHOICE:");
  CHECK_LACKS(folder.read("hw.xml"), "NUMERICAL");
}

TEST_CASE("an export replaces only its own work, unedited") {
  const Folder folder;
  folder.must("dsdrill generate --kind next --seed 1 -o set");
  for (const auto& [how, file] : {std::pair<std::string, std::string>{"moodle -o hw.xml", "hw.xml"},
                                  {"chaoxing -o hw.xlsx", "hw.xlsx"},
                                  {"docx -o word", "word/key-1.docx"}}) {
    const std::string call = "dsdrill export set --to " + how;
    folder.must(call);
    std::string bytes = folder.read(file);
    folder.must(call);
    CHECK((folder.read(file) == bytes));

    bytes[bytes.size() / 2] ^= 1;
    for (const std::string& theirs : {bytes, std::string("<?xml version=\"1.0\"?>\n<quiz>\n</quiz>\n")}) {
      folder.write(file, theirs);
      const Result refused = folder.shell(call);
      CHECK(refused.status == 1);
      CHECK_HAS(refused.err, "never overwritten");
      CHECK((folder.read(file) == theirs));
    }
  }
  folder.write("first.xml",
               "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n<question type=\"category\">\n"
               "<category><text>$course$/Week 1/q1 next</text></category>\n</question>\n"
               "<question type=\"cloze\">\n<name><text>q1 next 1</text></name>\n</question>\n</quiz>\n");
  folder.must("dsdrill export set --to moodle -o first.xml");
  CHECK_HAS(folder.read("first.xml"), "NUMERICAL");
}

TEST_CASE("Word gets real tables, equations and shapes") {
  const Folder folder;
  export_blueprint(folder,
                   "title: A <w:p> & B\n"
                   "questions:\n"
                   "- {kind: next, pattern: abaabcac, base: 1}\n"
                   "- triplets\n"
                   "- {kind: packed-formula, shape: symmetric}\n"
                   "- cross-list\n",
                   "docx -o word");
  const ExportedXml paper(word_part(folder, "word/paper-1.docx"));
  CHECK(paper.text("//w:p") == "A <w:p> & B");
  CHECK(paper.text("//w:tr[w:tc[1]='T[j]']") == "T[j]abaabcac");
  CHECK(paper.text("//w:tr[w:tc[1]='next']") == "next");
  CHECK(paper.count("//m:oMath//m:m/m:mr") >= 3);
  CHECK_LACKS(paper.text("/"), "such as");
  CHECK_HAS(word_part(folder, "word/paper-1.docx", "word/footer.xml"), "\"PAGE\"");

  const ExportedXml key(word_part(folder, "word/key-1.docx"));
  CHECK_HAS(key.text("//w:tbl"), "0 1 1 2 2 3 1 2");
  CHECK(key.count("//m:f") > 0);
  CHECK(key.count("//wpg:wgp/wps:wsp") > 10);
}

TEST_CASE("Chaoxing gets blanks for what it can compare, and choices for the rest") {
  const Folder folder;
  export_blueprint(folder,
                   "title: a/b\nlang: zh\n"
                   "questions:\n"
                   "- {kind: next, pattern: 'aa<b', base: 1, difficulty: easy}\n"
                   "- packed-formula\n"
                   "- {kind: next, pattern: ababaaababaa}\n",
                   "chaoxing -o hw.xlsx");
  const auto tab = read_workbook(folder.read("hw.xlsx")).at(0);
  CHECK(tab.name == "课程题库");
  REQUIRE(tab.rows.size() == 4);
  CHECK(join(tab.rows[0].cells, " ") ==
        "目录 题目类型 自定义题型 大题题干 小题题型 小题题干 正确答案 答案解析 难易度 知识点 标签 选项数 "
        "选项A 选项B 选项C 选项D 选项E 选项F 选项G 选项H");
  const WorksheetRow& table = tab.rows[1];
  CHECK(table.cell(0) == "/a／b/q1 next");
  CHECK(table.cell(1) == "填空题");
  CHECK_HAS(table.cell(3), "aa&lt;b");
  CHECK(table.cell(6).empty());
  CHECK(table.cell(8) == "易");
  CHECK(trim(join(std::vector<std::string>(table.cells.begin() + 11, table.cells.end()), " ")) ==
        "4 0 1 2 1");
  CHECK(tab.rows[2].cell(1) == "单选题");
  const WorksheetRow& long_table = tab.rows[3];
  CHECK(long_table.cell(1) == "单选题");
  const std::string_view right = long_table.cell(12 + (long_table.cell(6).at(0) - 'A'));
  CHECK((right == "0 1 1 2 3 4 2 2 3 4 5 6" || right == "-1 0 0 1 2 3 1 1 2 3 4 5"));
}

TEST_CASE("every kind goes into every format") {
  const Folder folder;
  export_blueprint(folder, blueprint_of_every_kind(), "docx -o word");
  CHECK(folder.must("dsdrill export set --to moodle -o hw.xml").err.empty());
  CHECK(folder.must("dsdrill export set --to chaoxing -o hw.xlsx").err.empty());
  CHECK(ExportedXml(folder.read("hw.xml")).count("/quiz/question") == 2 * catalogue().size());
  CHECK(read_workbook(folder.read("hw.xlsx")).at(0).rows.size() > catalogue().size());
  for (const char* file : {"word/paper-1.docx", "word/key-1.docx"})
    CHECK_HAS(ExportedXml(word_part(folder, file)).text("/"),
              fmt::format("{}. (1 point)", catalogue().size()));
}

TEST_CASE("a teacher's own questions go into every format, and their text stays text") {
  const Folder folder;
  export_blueprint(folder,
                   "lang: zh\nquestions:\n"
                   "- {kind: own, text: '<b>1</b>', options: ['a<b', '=1+1', c], answer: B}\n"
                   "- {kind: own, text: 空串就是空格串。, answer: 错}\n"
                   "- {kind: own, text: \"Finish:\\nif (a<b) {\\n  ____;\\n}\", solution: 'a & b'}\n"
                   "- {kind: own, text: Whose, answer: Knuth, read-as: term}\n",
                   "docx -o word");
  const ExportedXml paper(word_part(folder, "word/paper-1.docx"));
  CHECK_HAS(paper.text("/"), "<b>1</b>A. a<bB. =1+1C. c");
  CHECK(paper.text("//w:p[w:pPr/w:pStyle/@w:val='Listing'][2]") == "  ____;");

  CHECK(folder.must("dsdrill export set --to moodle -o hw.xml").err.empty());
  const ExportedXml bank(folder.read("hw.xml"));
  CHECK_HAS(bank.text("//questiontext"), "&lt;b&gt;1&lt;/b&gt;");
  CHECK_HAS(bank.text("//answer[@fraction='100']/text"), "=1+1");
  CHECK_HAS(bank.text("//question[@type='essay']/graderinfo"), "a &amp; b");
  CHECK(bank.text("//usecase") == "0");

  CHECK(folder.must("dsdrill export set --to chaoxing -o hw.xlsx").err.empty());
  const Worksheet rows = read_workbook(folder.read("hw.xlsx")).at(0).rows;
  const auto brief = [&](std::size_t k) {
    const WorksheetRow& row = rows.at(k);
    return fmt::format("{} {} {}|{}", row.cell(1), row.cell(6), row.cell(12), row.cell(13));
  };
  CHECK(brief(1) == "单选题 B a&lt;b|=1+1");
  CHECK(brief(2) == "判断题 B 正确|错误");
  CHECK(brief(3).starts_with("简答题 A a &amp; b"));
}

TEST_CASE("Word gets one paper for each version, and one for a student whose key is edited") {
  const Folder folder;
  folder.write("class.csv", "id,name\nS1,Sample 1\nS2,Sample 2\nS3,Sample 3\nS4,Sample 4\nS5,Sample 5\n");
  folder.must("dsdrill generate --kind array-address --roster class.csv --versions 2 --seed 1 -o set");
  folder.edit("set/keys/S1.yaml", "answer: [\"", "answer: [\"1");
  CHECK_HAS(folder.must("dsdrill export set --to docx -o word").out, "3 papers");
  CHECK_HAS(ExportedXml(word_part(folder, "word/key-S1.docx")).text("/"), "Version A · S1 Sample 1");
  for (const char* file : {"word/paper-A.docx", "word/paper-B.docx"})
    CHECK_LACKS(word_part(folder, file), "Sample");
}
