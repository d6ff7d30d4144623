#include "web/engine.hpp"

/// The page's one way in. The reply lasts until the next call.
extern "C" const char* dsdrill_ask(const char* request) {
  static dsdrill::web::Engine engine;
  static std::string reply;
  reply = engine.ask(request);
  return reply.c_str();
}
