#pragma once

#include "quiz/exam.hpp"
#include "quiz/practice.hpp"

/// A session of the quiz, sat at a terminal.
namespace dsdrill::quiz {

void sit(Practice& practice, Lang lang);
void sit(Exam& exam, Lang lang);

}  // namespace dsdrill::quiz
