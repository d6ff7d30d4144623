// Runs the commands in the manual's console blocks and compares what they print.
// With DSDRILL_UPDATE_DOCS set, it writes the real output into the pages instead.
#include "common/platform.hpp"
#include "problems/catalogue.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/program.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

std::string with_real_output(std::string_view page) {
  const Folder folder;
  fs::copy(DSDRILL_SOURCE "/examples", folder.path(), fs::copy_options::recursive);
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
  std::vector<fs::path> pages{DSDRILL_SOURCE "/README.md", DSDRILL_SOURCE "/README.zh-CN.md"};
  for (const auto& entry : fs::directory_iterator(DSDRILL_SOURCE "/docs")) {
    if (entry.path().extension() == ".md") pages.push_back(entry.path());
  }
  for (const fs::path& page : pages) {
    const std::string text = read_file(page, megabyte);
    const std::string real = with_real_output(text);
    if (platform::environment("DSDRILL_UPDATE_DOCS")) write_file(page, real);
    const std::size_t differs = std::ranges::mismatch(text, real).in1 - text.begin();
    INFO(page << " says:\n"
              << text.substr(differs, 200) << "\nwhere the program prints:\n"
              << real.substr(differs, 200));
    CHECK((text == real));
  }
}

TEST_CASE("the page of kinds has every kind") {
  const std::string page = read_file(DSDRILL_SOURCE "/docs/kinds.md", megabyte);
  for (const std::string& name : kind_names())
    CHECK(page.find("$ dsdrill list " + name + "\n") != std::string::npos);
}
