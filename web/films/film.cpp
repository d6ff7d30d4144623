#include "web/films/film.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"
#include "problems/marking/part_reading.hpp"

namespace dsdrill::web {
namespace {

std::optional<Stray> stray_of(const Question& question, Int part, const Mark& mark) {
  if (mark.verdict == Verdict::correct || !mark.given) return std::nullopt;
  if (!question.is_choice()) return Stray{question.key[part], *mark.given};
  for (Int k = 0; k < std::ssize(question.options); ++k) {
    const auto letter = read_part(question, part, std::string(1, static_cast<char>('A' + k))).answer;
    const auto value = question.option_value(k);
    if (letter && value && letter->same(*mark.given)) return Stray{question.computed[part], *value};
  }
  return std::nullopt;
}

}  // namespace

Strip Strip::of(std::string label, std::u32string_view letters) {
  Strip strip{.label = std::move(label)};
  for (const char32_t c : letters) strip.add(c == U' ' ? "␣" : to_utf8(c));
  return strip;
}

Strip Strip::of(std::string label, const std::vector<Int>& numbers, Int known) {
  Strip strip{.label = std::move(label)};
  for (const Int number : numbers) strip.add(std::ssize(strip.cells) < known ? std::to_string(number) : "");
  return strip;
}

Strip Strip::indices(std::string label, Int first, Int count) {
  Strip strip = of(std::move(label), counting(first, count), count);
  strip.role = Role::indices;
  return strip;
}

Strip& Strip::add(std::string cell, Tone tone) {
  cells.push_back(std::move(cell));
  tones += static_cast<char>(tone);
  return *this;
}

Strip& Strip::paint(Int first, Int end, Tone tone) {
  for (Int k = std::max<Int>(first, 0); k < std::min<Int>(end, std::ssize(tones)); ++k)
    tones[k] = static_cast<char>(tone);
  return *this;
}

Strip& Strip::point(Int cell, std::string name) {
  pointer = cell;
  pointer_name = std::move(name);
  return *this;
}

Strip& Strip::set_apart() {
  apart = true;
  return *this;
}

std::optional<Int> Stray::number() const {
  const Comparable value = given.comparable();
  if (key.comparable().as != Comparable::As::whole || !value.is_number() || !value.number.whole())
    return std::nullopt;
  return value.number.top();
}

std::optional<Int> Stray::first_difference() const {
  const core::Dense right = key.grid().rows;
  const core::Dense typed = given.grid().rows;
  if (key.layout() == Layout::tuples) return std::ranges::mismatch(right, typed).in1 - right.begin();
  if (right.empty() || typed.empty()) return std::nullopt;
  return std::ranges::mismatch(right[0], typed[0]).in1 - right[0].begin();
}

std::optional<Film> film_of(const Question& question, Int part, const Mark& mark) {
  const std::optional<Motion> motion = question.exercise->motion(part);
  if (!motion) return std::nullopt;
  const std::optional<Stray> stray = stray_of(question, part, mark);
  return std::visit([&](const auto& data) { return film_of(data, stray); }, *motion);
}

}  // namespace dsdrill::web
