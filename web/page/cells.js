// Grids: their layout, which a marked answer shares, and their boxes to type in.
import {byThumb, h, upTo} from "./dom.js";
import {say} from "./words.js";

/**
 * A column of a grid.
 * @param {...import("./dom.js").Child} cells
 */
export const stack = (...cells) => h("div", "stack", cells);

/**
 * Columns after their headings. They narrow to fit, and then wrap.
 * @param {HTMLElement[]} heads
 * @param {HTMLElement[]} stacks
 */
export function gridOf(heads, stacks, classes = "") {
  return h("div", `grid ${classes}`, heads.length > 0 && h("div", "stack heads", heads),
    h("div", {class: "stacks", style: `--count: ${stacks.length}`}, stacks));
}

/**
 * A table under its indices and letters.
 * @param {Part} part
 * @param {string[]} names of the rows
 * @param {number} count
 * @param {(k: number) => HTMLElement[]} cellsAt
 */
export function tableOf(part, names, count, cellsAt) {
  const lettered = part.letters.length > 0;
  const above = (/** @type {string | number} */ index, /** @type {string} */ letter) =>
    [h("span", "index", index), ...(lettered ? [h("span", "letter", letter)] : [])];
  return gridOf([...above(part.indexed_by, "T"), ...names.map((name) => h("span", "cell", name))],
    upTo(count).map((k) => stack(...above(part.first + k, part.letters[k]), ...cellsAt(k))), "tabled");
}

/** @param {HTMLElement[][]} rows */
export const matrixOf = (rows) => h("div", "wide", h("div", {class: "boxes", style: `--count: ${rows[0].length}`}, rows.flat()));

/**
 * Moves the cursor so many boxes on, into another part's if need be.
 * @param {HTMLInputElement} box
 * @param {number} by
 */
export function moveFrom(box, by) {
  const boxes = [...(box.form?.querySelectorAll("input.cell:enabled, input.line") ?? [])];
  const next = /** @type {HTMLInputElement | undefined} */ (boxes[boxes.indexOf(box) + by]);
  next?.focus();
  next?.scrollIntoView({block: "nearest", inline: "nearest"});
  return next;
}

/**
 * Typed or pasted text fills one box after another, and a number to which no digit can be added moves on.
 * @param {HTMLInputElement} box
 * @param {number} limit 0 if there is none
 */
function spread(box, limit) {
  const [, first, rest] = /^[\s,;、]*([^\s,;、]*)(.*)$/s.exec(box.value.normalize("NFKC").replace(/[−–—]/g, "-")) || [];
  box.value = first;
  const full = limit > 0 && /^-?\d+$/.test(first) && (Number(first) === 0 || Math.abs(Number(first)) * 10 > limit);
  if (!first || (!rest && !full)) return;
  box.dispatchEvent(new Event("filled", {bubbles: true}));
  const next = moveFrom(box, 1);
  if (!/[^\s,;、]/.test(rest)) return;
  if (!next) {
    box.value += rest;  // more than there are boxes for: it stays in sight, and the engine will say so
    return;
  }
  next.value = rest;
  next.dispatchEvent(new Event("input", {bubbles: true}));
}

/** @param {string} label @param {string | undefined} value @param {number} limit @param {Record<string, any>} attributes */
function cellBox(label, value, limit, attributes = {}) {
  const box = h("input", {class: "cell", "aria-label": label, value, autocomplete: "off", inputmode: byThumb() && "none", ...attributes});
  box.addEventListener("focus", () => box.select());
  box.addEventListener("click", () => box.select());
  box.addEventListener("compositionend", () => box.dispatchEvent(new Event("input", {bubbles: true})));
  box.addEventListener("input", (event) => {
    const {isComposing, inputType} = /** @type {InputEvent} */ (event);
    if (!isComposing && !inputType?.startsWith("delete")) spread(box, limit);
  });
  box.addEventListener("keydown", (event) => {
    const by = {ArrowLeft: -1, ArrowRight: 1}[event.key];
    const parts = [" ", ","].includes(event.key) && box.selectionStart !== box.selectionEnd;
    if (by) moveFrom(box, by);
    else if (event.key === "Backspace" && !box.value) erase(box);
    else if (!parts) return;  // a blank after a box that moved on must not wipe the next
    event.preventDefault();
  });
  return box;
}

/**
 * Empties a box, or if it is empty the one before.
 * @param {HTMLInputElement} box
 */
export function erase(box) {
  const target = box.value ? box : moveFrom(box, -1);
  if (!target?.classList.contains("cell")) return;
  target.value = "";
  target.dispatchEvent(new Event("input", {bubbles: true}));
}

/** @typedef {{element: HTMLElement, value: () => Entry}} Control */

/** @param {HTMLInputElement[][]} rows */
const valuesOf = (rows) => rows.map((row) => row.map((box) => box.value));

/**
 * There is always an unused tuple at the end, so the grid does not tell how many there are.
 * @param {Part} part
 * @param {Entry} entry
 * @returns {Control}
 */
function tuplesControl(part, entry) {
  const fewest = 4;
  /** @type {HTMLInputElement[][]} */
  const rows = [];
  const grid = gridOf(part.heads.map((head) => h("span", "cell", head)), [], "tuples");
  const stacks = /** @type {HTMLElement} */ (grid.lastElementChild);
  const add = (/** @type {string[]} */ values = []) => {
    const number = rows.length + 1;
    rows.push(part.heads.map((head, k) => cellBox(say(`第 ${number} 项的 ${head}`, `${head} of entry ${number}`), values[k], part.limits[k])));
    stacks.append(stack(...rows[number - 1]));
    stacks.style.setProperty("--count", String(number));
  };
  const grow = () => {
    while (rows.length < fewest || rows[rows.length - 1].some((box) => box.value)) add();
  };
  if (typeof entry !== "string") entry.forEach((values) => add(values));
  grow();
  grid.addEventListener("filled", grow);
  grid.addEventListener("input", grow);
  const none = h("input", {type: "checkbox", checked: entry === "none"});
  const settle = () => rows.flat().forEach((box) => (box.disabled = none.checked));
  none.addEventListener("change", settle);
  settle();
  return {element: h("div", {}, grid, h("label", "aside check", none, say("一项也没有", "There are none"))),
    value: () => (none.checked ? "none" : valuesOf(rows))};
}

/** @param {Part} part @param {Entry} entry @returns {Control} */
export function gridControl(part, entry) {
  if (part.layout === "tuples") return tuplesControl(part, entry);
  const had = (/** @type {number} */ i, /** @type {number} */ j) => (typeof entry === "string" ? "" : entry[i]?.[j]);
  if (part.layout === "matrix") {
    const rows = upTo(part.rows).map((i) => part.limits.map((limit, j) =>
      cellBox(say(`第 ${i + 1} 行第 ${j + 1} 个`, `row ${i + 1}, entry ${j + 1}`), had(i, j), limit, {placeholder: "0"})));
    return {element: h("div", {}, matrixOf(rows), h("p", "aside", say("空着的格子是 0。", "An empty box is 0."))), value: () => valuesOf(rows)};
  }
  if (part.layout === "named") {
    const boxes = part.heads.map((head, k) => cellBox(head, had(0, k), 0));
    return {element: h("div", "named", boxes.map((box, k) => h("label", {}, `${part.heads[k]} =`, box))), value: () => valuesOf([boxes])};
  }
  const boxes = part.limits.map((limit, k) => cellBox(`${part.table}[${part.first + k}]`, had(0, k), limit));
  return {element: tableOf(part, [part.table], boxes.length, (k) => [boxes[k]]), value: () => valuesOf([boxes])};
}
