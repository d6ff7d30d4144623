#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "problems/core/checked.hpp"

/// The textbook's string operations. Positions count characters from 1; a position or length outside
/// the stated range throws std::out_of_range.
namespace dsdrill::core {

struct Concatenation {
  std::u32string text;
  bool cut;
};

/// Concat on fixed-length storage: what does not fit in `maxlen` is cut off.
Concatenation concat(std::u32string_view s, std::u32string_view t, Int maxlen);

/// 1 <= pos <= length and 0 <= len <= length - pos + 1.
std::u32string substring(std::u32string_view s, Int pos, Int len);

/// The first occurrence of t at or after pos, or 0. 1 <= pos <= length + 1.
Int index(std::u32string_view s, std::u32string_view t, Int pos = 1);

/// Left to right, without overlap and without rescanning what was put in.
std::u32string replace(std::u32string_view s, std::u32string_view t, std::u32string_view v);

/// Puts t before pos. 1 <= pos <= length + 1.
std::u32string insert(std::u32string_view s, Int pos, std::u32string_view t);

/// Removes substring(s, pos, len).
std::u32string erase(std::u32string_view s, Int pos, Int len);

/// Dictionary order by character code: the first difference, else the difference of the lengths.
Int compare(std::u32string_view s, std::u32string_view t);

/// How many different non-empty substrings there are of length 1, 2, ..., in O(n^2).
std::vector<Int> distinct_substrings(std::u32string_view s);

/// What a string of one-byte characters takes as a linked list of chunks, padding and pointers included.
struct ChunkStorage {
  Int nodes;
  Int bytes;
};
ChunkStorage chunk_storage(Int length, Int chars_per_node, Int pointer_bytes);

}  // namespace dsdrill::core
