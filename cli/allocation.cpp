// The program's operator new and delete. Drawing and marking make millions of short strings and lists, so
// each thread keeps some freed blocks to hand out again. Every block is malloc's, and any thread may free it.
#include <array>
#include <cstdlib>
#include <new>

namespace {

constexpr std::size_t grain = 16;
constexpr std::size_t largest_kept = 1024;
constexpr std::size_t bytes_of_a_size = std::size_t{256} << 10U;

struct Spare {
  Spare* next;
};

struct Spares {
  Spare* first;
  std::size_t bytes;
};

/// Without a destructor, which would cost a test at every use. The threads last as long as the program.
constinit thread_local std::array<Spares, largest_kept / grain + 1> spares{};

constexpr std::size_t grains_in(std::size_t size) { return size == 0 ? 1 : (size + grain - 1) / grain; }

void* fresh_block(std::size_t size) {
  if (void* block = std::malloc(size)) return block;
  throw std::bad_alloc();
}

}  // namespace

void* operator new(std::size_t size) {
  if (size > largest_kept) return fresh_block(size);
  const std::size_t grains = grains_in(size);
  Spares& kept = spares[grains];
  Spare* block = kept.first;
  if (block == nullptr) return fresh_block(grains * grain);
  kept = {block->next, kept.bytes - grains * grain};
  __builtin_prefetch(kept.first, 1);
  return block;
}

void operator delete(void* block) noexcept { std::free(block); }

void operator delete(void* block, std::size_t size) noexcept {
  const std::size_t grains = grains_in(size);
  if (block == nullptr || size > largest_kept || spares[grains].bytes >= bytes_of_a_size)
    return std::free(block);
  Spares& kept = spares[grains];
  kept.first = new (block) Spare{kept.first};
  kept.bytes += grains * grain;
}
