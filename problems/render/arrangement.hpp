#pragma once

#include <vector>

#include "problems/model/question.hpp"

/// How a question's options and answers are set out, in whatever format.
namespace dsdrill {

struct ShownOption {
  char letter;
  Text text;
  core::Dense matrix{};  ///< if it is one, to be drawn in place of the text
};

std::vector<ShownOption> shown_options(const Question& question);

/// How many options go on a line of so many terminal columns. Every line gets as many.
Int options_per_line(const std::vector<ShownOption>& options, Lang lang, Int line_width);

/// Where one part is answered, or several tables that share their indices and so one grid.
struct AnswerSpace {
  std::vector<Int> parts;
  Layout layout;
  Cells cells;  ///< of the first part, with the letters of any
};

std::vector<AnswerSpace> answer_spaces(const Question& question);

/// "答：", or in a question of several parts "长度：".
Text answer_label(const Question& question, Int part);

/// What a student with a pen must know of an answer's form, which is seldom anything.
Text written_form(const Question& question, Int part);

/// The heading of a table's row of letters: "T[j]".
std::string letters_heading(const Cells& table, Lang lang);

}  // namespace dsdrill
