#include "common/system/decode.hpp"

#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;
using namespace std::string_view_literals;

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
