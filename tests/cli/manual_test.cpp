// Runs the commands in the manual's console blocks and compares what they print.
// With DSDRILL_UPDATE_DOCS set, it writes the real output into the pages instead.
#include "common/system/platform.hpp"
#include "problems/kinds/catalogue.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/program.hpp"
#include "tests/support/setting.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

/// The page of kinds ends in a block for each one in the catalogue, topic by topic.
std::string with_every_kind(const std::string& page) {
  std::string text = page.substr(0, page.find("\n## "));
  std::string_view topic;
  for (const Kind& kind : catalogue()) {
    if (std::exchange(topic, kind.topic->name) != kind.topic->name) text += fmt::format("\n## {}\n", topic);
    text += fmt::format("\n```console\n$ dsdrill list {}\n```\n", kind.name);
  }
  return text;
}

std::string with_real_output(std::string_view page) {
  const Folder folder;
  fs::copy(source_path("examples"), folder.path(), fs::copy_options::recursive);
  std::string real;
  bool in_console = false;
  for (const std::string_view line : split(page.substr(0, page.size() - 1), '\n')) {
    if (line.starts_with("```")) in_console = false;
    if (!in_console || line.starts_with("$ ")) real.append(line) += '\n';
    if (in_console && line.starts_with("$ "))
      real += folder.shell("exec 2>&1; export DSDRILL_NOW=1800000000; " + std::string(line.substr(2))).out;
    if (line == "```console") in_console = true;
  }
  return real;
}

}  // namespace

TEST_CASE("the manual shows what the program prints") {
  std::vector<fs::path> pages{source_path("README.md"), source_path("README.zh-CN.md")};
  for (const auto& entry : fs::directory_iterator(source_path("docs"))) {
    if (entry.path().extension() == ".md") pages.push_back(entry.path());
  }
  for (const fs::path& page : pages) {
    const std::string text = read_file(page, megabyte);
    const std::string real = with_real_output(page.filename() == "kinds.md" ? with_every_kind(text) : text);
    if (platform::environment("DSDRILL_UPDATE_DOCS")) {
      write_file(page, real);
      continue;
    }
    const std::size_t differs = std::ranges::mismatch(text, real).in1 - text.begin();
    INFO(page << " says:\n"
              << text.substr(differs, 200) << "\nwhere the program prints:\n"
              << real.substr(differs, 200));
    CHECK((text == real));
  }
}
