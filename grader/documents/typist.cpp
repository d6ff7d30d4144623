#include "grader/documents/typist.hpp"

#include <utility>

#include "common/system/files.hpp"
#include "common/text/strings.hpp"

namespace dsdrill {

void Typist::put(std::string_view text) {
  typed_ += text.size() + 1;
  if (typed_ > 2 * largest_sheet) throw too_large(largest_sheet);
  text_ += text;
}

void Typist::lower_type() {
  if (std::exchange(raised_, false)) put(")");
}

void Typist::type(std::string_view text, bool raised) {
  if (text.empty()) return;
  if (!raised) lower_type();
  if (raised && !raised_ && !trim(text).empty()) {
    put("^(");
    raised_ = true;
  }
  put(replace_all(text, "\u00a0", " "));
}

void Typist::end_line() { type("\n"); }

bool Typist::at_line_start() const { return text_.empty() || text_.back() == '\n'; }

void Typist::fresh_line() {
  if (!at_line_start()) end_line();
}

void Typist::start_table() {
  constexpr std::size_t deepest = 8;
  if (tables_.size() == deepest)
    throw InputError(
        tr("表格嵌套过深：上限是 {} 层。", "Tables are nested too deeply: the limit is {}.", deepest));
  fresh_line();
  tables_.push_back({std::exchange(text_, "")});
}

void Typist::end_cell() {
  lower_type();
  put(" ");
  if (in_table()) tables_.back().rows.back().emplace_back(trim(std::exchange(text_, "")));
}

void Typist::end_row() {
  if (!in_table()) return fresh_line();
  if (!trim(text_).empty()) end_cell();
  if (!tables_.back().rows.back().empty()) tables_.back().rows.emplace_back();
}

void Typist::end_table() {
  if (!in_table()) return;
  end_row();
  OpenTable table = std::move(tables_.back());
  tables_.pop_back();
  table.rows.pop_back();
  text_ = std::move(table.text_before) + table_text(table.rows);
}

DocumentText Typist::finish() {
  while (in_table()) end_table();
  fresh_line();
  return {within_limit(std::move(text_), largest_sheet), pictures_};
}

}  // namespace dsdrill
