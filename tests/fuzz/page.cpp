#include "tests/fuzz/invariants.hpp"
#include "web/engine.hpp"

/// Each line is a request, and is also tried as the text of a history's file. None may end the engine.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace dsdrill;
  web::Engine engine;
  for (const std::string_view line : split({reinterpret_cast<const char*>(data), size}, '\n')) {
    const std::string quoted = replace_all(replace_all(line, "\\", "\\\\"), "\"", "\\\"");
    fuzz::require(engine.ask(line).starts_with('{'));
    fuzz::require(engine.ask(R"({"do":"load-file","now":0,"text":")" + quoted + "\"}").starts_with('{'));
  }
  fuzz::require(!engine.ask(R"({"do":"progress","now":1800000000})").starts_with(R"({"error")"));
  return 0;
}
