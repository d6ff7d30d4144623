#include "common/csv.hpp"
#include "common/decode.hpp"
#include "common/files.hpp"
#include "common/random.hpp"
#include "common/unicode.hpp"
#include "common/wrap.hpp"
#include "common/yaml.hpp"
#include "common/yaml_mend.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace std::string_view_literals;
using test::error_of;

TEST_CASE("one decoder reads every usual encoding and line end") {
  for (const std::string_view bytes :
       {"n: 郑伟\n"sv, "\xEF\xBB\xBFn: 郑伟\r\n"sv, "n: \xD6\xA3\xCE\xB0\r"sv,
        "\xFF\xFEn\0:\0 \0\xD1\x90\x1FO\n\0"sv, "\xFE\xFF\0n\0:\0 \x90\xD1O\x1F\0\n"sv,
        "n\0:\0 \0\xD1\x90\x1FO\r\0\n\0"sv}) {
    CHECK(decode_text(bytes) == "n: 郑伟\n");
  }
  CHECK(decode_text("\x95\x32\x82\x36") == "𠀀");  // GB18030's four-byte form
  for (const char* text : {"José (i²÷2)²÷1", "Иван"}) CHECK(decode_text(text) == text);
  CHECK(decode_text("# 第四章作业题\nn: \xD5\xC5\xC8\xFD") == "# 第四章作业题\nn: 张三");
  CHECK_HAS(error_of([] { decode_text_strictly("id\nJos\xE9,1\n"); }), "line 2: This line's encoding");
  CHECK_HAS(error_of([] { decode_text("\xFF\xD8\xFF\xE0"); }), "photo");
}

TEST_CASE("lines wrap by columns and never before a full stop") {
  CHECK(wrap_lines("一二三。四", 6) == std::vector{"一二"sv, "三。四"sv});
  CHECK(wrap_lines("aa bb cc", 5) == std::vector{"aa bb"sv, "cc"sv});
  CHECK(wrap_lines("so k = 1", 6) == std::vector{"so"sv, "k = 1"sv});
}

TEST_CASE("users' text is made safe for its destination") {
  CHECK(printable("a\033[2J\u009b\u202e\n\xFF") == "a\ufffd[2J\ufffd \ufffd");
  CHECK(safe_file_name("../a/b") == "_._a_b");
  CHECK(safe_file_name("CON") == "_CON");
  CHECK(csv_text("=1+1") == "'=1+1");
  CHECK(csv_text("a,\"b\"") == "\"a,\"\"b\"\"\"");
  CHECK(parse_yaml("a: " + yaml_quoted("\"x\\\n#")).at("a").text == "\"x\\\n#");
}

TEST_CASE("YAML keeps scalars as text and refuses what would run away") {
  CHECK(parse_yaml("a: 01123").at("a").text == "01123");
  CHECK_HAS(error_of([] { parse_yaml("a: &x [*x]"); }), "aliases");
  CHECK_HAS(error_of([] { parse_yaml(std::string(megabyte, '[')); }), "Nested too deeply");
  CHECK_HAS(error_of([] { parse_yaml("a: 1\n---\nb: 2"); }), "line 3");
  CHECK(parse_yaml(",").type == Yaml::Type::null);
  CHECK(mend_yaml("Title：“一：二”\nquestions:\n\t- {kind:next，base：0}") ==
        "title: \"一：二\"\nquestions: \n  - {kind: next,base: 0}");
}

TEST_CASE("the mixer gives SplitMix64's published stream") {
  CHECK(mix(1234567, 0) == 6457827717110365317U);
  CHECK(mix(1234567, 1) == 3203168211198807973U);
}
