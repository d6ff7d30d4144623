// The page's engine as a native program, to compare the two: a request on each line, a reply on each line.
#include <iostream>

#include "web/engine.hpp"

int main() {
  dsdrill::web::Engine engine;
  for (std::string request; std::getline(std::cin, request);)
    std::cout << engine.ask(request) << '\n' << std::flush;
}
