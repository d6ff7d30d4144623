#include <iostream>
#include <problems/core/kmp.hpp>

int main() {
  for (const auto entry : dsdrill::core::next_table(U"ababa", 1)) std::cout << entry;
}
