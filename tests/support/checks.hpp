#pragma once

#include <functional>
#include <initializer_list>

#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"

/// The checks that the tests of shapes and kinds are made of. A spec is as `request` takes it.
namespace dsdrill::test {

void accepts(std::string_view spec, std::initializer_list<const char*> spellings);
/// Each is read, and earns nothing under Scoring::partial.
void marks_wrong(std::string_view spec, std::initializer_list<const char*> spellings);
/// Each is read, and earns some of the marks under Scoring::partial.
void marks_partial(std::string_view spec, std::initializer_list<const char*> spellings);
void cannot_read(std::string_view spec, std::initializer_list<const char*> spellings);

struct WrongAnswer {
  const char* typed;
  std::string_view mistake;
};
void diagnoses(std::string_view spec, std::initializer_list<WrongAnswer> answers);

/// Easy, medium and hard questions take more and more work, on average.
void grows_with_difficulty(std::string_view kind, const std::function<double(const Question&)>& work);
/// The same, with the length of a parameter for the work.
void grows_with_difficulty(std::string_view kind, std::string_view parameter);

}  // namespace dsdrill::test
