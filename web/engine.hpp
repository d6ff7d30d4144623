#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace dsdrill::web {

/// All that the page knows. The script sends it what the student does, and shows what comes back.
class Engine {
 public:
  Engine();
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  ~Engine();

  /// Takes a request in JSON and gives the reply in JSON, as docs/web.md lists them. It never throws: what
  /// goes wrong comes back as `error`.
  std::string ask(std::string_view request);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace dsdrill::web
