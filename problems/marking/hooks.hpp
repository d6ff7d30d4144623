#pragma once

#include <stdexcept>

#include "common/text/error.hpp"
#include "problems/answers/reading/typed.hpp"

namespace dsdrill {

/// What a kind makes of a student's values, which may be anything; empty if it can make nothing of them.
template <class Ask>
auto or_nothing(const Ask& ask) -> decltype(ask()) {
  try {
    return ask();
  } catch (const InputError&) {
    return {};
  } catch (const Unreadable&) {
    return {};
  } catch (const std::invalid_argument&) {
    return {};
  } catch (const std::out_of_range&) {
    return {};
  } catch (const std::overflow_error&) {
    return {};
  }
}

}  // namespace dsdrill
