#pragma once

#include "problems/answers/reading/typed.hpp"
#include "problems/answers/shapes.hpp"

/// What each shape provides; answer.cpp dispatches to these. `read` gets trimmed, folded, non-blank
/// text, in lower case but for Characters, and throws Unreadable.
namespace dsdrill::shapes {

Number read(const Number& key, Typed text);
bool same(const Number& key, const Number& given);
std::string spell(const Number& number);
Text form(const Number& key);

Table read(const Table& key, Typed text);
bool same(const Table& key, const Table& given);
Difference differ(const Table& key, const Table& given);
std::string spell(const Table& table);
Text form(const Table& key);

Pair read(const Pair& key, Typed text);
bool same(const Pair& key, const Pair& given);
Difference differ(const Pair& key, const Pair& given);
std::string spell(const Pair& pair);
Text form(const Pair& key);

Triplets read(const Triplets& key, Typed text);
bool same(const Triplets& key, const Triplets& given);
Difference differ(const Triplets& key, const Triplets& given);
std::string spell(const Triplets& triplets);
Text form(const Triplets& key);

Matrix read(const Matrix& key, Typed text);
bool same(const Matrix& key, const Matrix& given);
Difference differ(const Matrix& key, const Matrix& given);
std::string spell(const Matrix& matrix);
Text form(const Matrix& key);

Characters read(const Characters& key, Typed text);
bool same(const Characters& key, const Characters& given);
Difference differ(const Characters& key, const Characters& given);
std::string spell(const Characters& characters);
Text form(const Characters& key);

Formula read(const Formula& key, Typed text);
bool same(const Formula& key, const Formula& given);
Difference differ(const Formula& key, const Formula& given);
std::string spell(const Formula& formula);
Text form(const Formula& key);

Choice read(const Choice& key, Typed text);
bool same(const Choice& key, const Choice& given);
std::string spell(const Choice& choice);
Text form(const Choice& key);

}  // namespace dsdrill::shapes
