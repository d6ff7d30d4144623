#include <algorithm>

#include "web/films/film.hpp"

namespace dsdrill::web {
namespace {

/// So many rows, columns or slots fit a phone. A larger matrix is seen through a window.
constexpr Int window = 8;

/// The first of the places shown, of `size`, so that `place` is among them.
Int window_start(Int place, Int size) {
  return std::clamp<Int>(place - window / 2, 0, std::max<Int>(0, size - window));
}

/// A step for each slot.
struct PackedRun {
  PackedFigure figure;

  [[nodiscard]] std::optional<Int> target_slot() const {
    return figure.target ? figure.layout.slot(*figure.target) : std::nullopt;
  }

  /// The slot that the answer names, which shows what really is there; failing that, the one asked for.
  [[nodiscard]] std::optional<Int> astray(const Stray& stray) const {
    const auto& layout = figure.layout;
    const auto target = target_slot();
    const auto given = stray.number();
    const bool asks_slot =
        given && target && stray.key.comparable().number.top() == *target + figure.array_base;
    if (asks_slot && *given >= figure.array_base && *given < figure.array_base + layout.size())
      return *given - figure.array_base;
    return target;
  }

  [[nodiscard]] std::string name(core::Cell cell) const {
    return fmt::format("{},{}", cell.i + figure.base, cell.j + figure.base);
  }

  [[nodiscard]] Strip row_strip(Int i, Int left, Int step) const {
    const auto& layout = figure.layout;
    Strip strip{.label = std::to_string(i + figure.base)};
    for (Int j = left; j < std::min(layout.n(), left + window); ++j) {
      const core::Cell cell{i, j};
      const bool stored = layout.stores(cell);
      const std::optional<Int> slot = layout.slot(cell);
      const bool placed = slot && *slot <= step;
      Tone tone = stored ? Tone::plain : Tone::faint;
      if (stored && placed) tone = Tone::done;
      if (cell == figure.target) tone = Tone::source;
      if (slot == step) tone = stored || !layout.symmetric() ? Tone::current : Tone::source;
      const std::string_view unplaced = cell == figure.target ? "?" : "";
      strip.add(placed ? std::to_string(*slot + figure.array_base) : std::string(unplaced), tone);
    }
    return strip;
  }

  [[nodiscard]] Text account(Int step) const {
    const auto& layout = figure.layout;
    const Int k = step + figure.array_base;
    const std::optional<core::Cell> cell = layout.cell(step);
    if (!cell)
      return tr("最后的 B[{}] 存放另一半共有的常数。", "Last, B[{}] holds the constant of the other half.",
                k);
    const Int before = layout.cells_before(layout.along_lines(*cell).i);
    Text said =
        tr("a({cell}) 存入 B[{k}]：前面各{line}共 {before} 个，本{line}在它之前有 {own} 个。",
           "a({cell}) goes into B[{k}]: the earlier {line}s hold {before}, and its own has {own} before it.",
           arg("cell", name(*cell)), arg("k", k),
           arg("line", layout.order() == core::Order::row ? Phrase{"行", "row"} : Phrase{"列", "column"}),
           arg("before", before), arg("own", step - before));
    if (figure.target && target_slot() == step) {
      said.then(figure.target == cell
                    ? Text("这就是题中的元素。", "This is the question's element.")
                    : tr("题中的 a({}) 与它对称，共用这个位置。",
                         "The question's a({}) is its mirror, and shares the slot.", name(*figure.target)));
    }
    return said;
  }

  Frame operator()(Int step) const {
    const auto& layout = figure.layout;
    const Int n = layout.n();
    const core::Cell cell = layout.cell(step).value_or(core::Cell{n - 1, n - 1});
    const Int top = window_start(cell.i, n);
    const Int left = window_start(cell.j, n);
    Frame frame{.caption = account(step), .counters = {fmt::format("k = {}", step + figure.array_base)}};
    frame.strips.push_back(Strip::indices("i \\ j", left + figure.base, std::min(n, window)));
    for (Int i = top; i < std::min(n, top + window); ++i) frame.strips.push_back(row_strip(i, left, step));

    const Int first = window_start(step, layout.size());
    const Int shown = std::min(layout.size(), window);
    Strip array{.label = "B"};
    for (Int slot = first; slot < first + shown; ++slot) {
      const std::optional<core::Cell> held = layout.cell(slot);
      const std::string content = held ? name(*held) : "c";
      array.add(slot <= step ? content : "", slot < step ? Tone::done : Tone::plain);
    }
    frame.strips.push_back(Strip::indices("k", first + figure.array_base, shown).set_apart());
    frame.strips.push_back(array.paint(step - first, Tone::current));
    return frame;
  }
};

}  // namespace

Film film_of(const PackedFigure& motion, const std::optional<Stray>& stray) {
  const PackedRun run{motion};
  return {motion.layout.size(), stray ? run.astray(*stray) : std::nullopt, run};
}

}  // namespace dsdrill::web
