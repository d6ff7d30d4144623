// The keys for a thumb. A phone's own number pad often has no minus sign.
import {erase, moveFrom} from "./cells.js";
import {h} from "./dom.js";
import {say} from "./words.js";

/** @typedef {{face: string, label?: string, press: (box: HTMLInputElement) => void}} Key */

/** @param {string} text @returns {Key} */
function typing(text, face = text) {
  return {face, press(box) {
    box.setRangeText(text, box.selectionStart ?? 0, box.selectionEnd ?? 0, "end");
    box.dispatchEvent(new Event("input", {bubbles: true}));
  }};
}

/** @param {HTMLInputElement} box */
function backspace(box) {
  if (box.classList.contains("cell")) return erase(box);
  if (box.selectionStart === box.selectionEnd) box.selectionStart = Math.max(0, (box.selectionStart ?? 0) - 1);
  typing("").press(box);
}

/**
 * To the next box of a grid, or the next character of a line.
 * @param {number} by
 * @returns {Key}
 */
function arrow(by) {
  return {face: by < 0 ? "←" : "→", label: by < 0 ? say("向前", "Back") : say("向后", "On"), press(box) {
    const caret = (box.selectionStart ?? 0) + by;
    if (box.classList.contains("cell") || caret < 0 || caret > box.value.length) moveFrom(box, by);
    else box.setSelectionRange(caret, caret);
  }};
}

/** @param {Part} part @returns {Key[][]} none if the part is for the system's keyboard */
export function keysFor(part) {
  if (["pick", "lines"].includes(part.layout) || (part.layout === "code" && !part.numeric)) return [];
  const typings = (/** @type {string[]} */ texts) => texts.map((text) => typing(text));
  const digits = (/** @type {Key[]} */ last) => [
    [...typings([..."12345"]), {...typing("-", "−"), label: say("负号", "Minus")}, {face: "⌫", label: say("删除", "Delete"), press: backspace}],
    [...typings([..."67890"]), ...last]];
  const system = {face: "abc", label: say("abc：系统键盘", "abc: the system's keyboard"), press(/** @type {HTMLInputElement} */ box) {
    box.inputMode = "text";
    box.blur();
    box.focus();
  }};
  if (part.layout === "code") return [[...typings(["(", ")", "+"]), typing("*", "×"), typing("="), system], ...digits(typings([".", "/"]))];
  if (part.layout === "list") return digits([typing("none", say("无", "none")), typing(" ", say("空格", "space"))]);
  if (part.layout !== "math") return digits([arrow(-1), arrow(1)]);
  return [[...typings(["?", ":"]), typing(">=", "≥"), typing("<=", "≤"), ...typings([">", "<", "^"]), system],
    [...typings([...part.symbols, "(", ")", "+"]), typing("*", "×"), typing("/")], ...digits([arrow(-1), arrow(1)])];
}

/**
 * A browser follows the caret only when its own keyboard types. The line is in fixed width.
 * @param {HTMLInputElement} box
 */
function revealCaret(box) {
  const caret = box.scrollWidth * (box.selectionStart ?? 0) / Math.max(1, box.value.length);
  box.scrollLeft = caret - box.clientWidth * 0.8;
}

export class Pad {
  constructor() {
    // Pressing a key must not take the cursor from its box.
    this.element = h("div", {class: "pad", role: "group", "aria-label": say("数字键盘", "Number pad"),
      mousedown: (/** @type {Event} */ event) => event.preventDefault()});
    /** @type {HTMLInputElement | undefined} */
    this.box = undefined;
    /** @type {Part | undefined} */
    this.part = undefined;
  }

  /**
   * From now on the keys are those of this part, and type into this box.
   * @param {Part} part
   * @param {HTMLInputElement} box
   */
  serve(part, box) {
    this.box = box;
    if (part === this.part) return;
    this.part = part;
    const keyButton = (/** @type {Key} */ {face, label, press}) => h("button", {type: "button", tabindex: -1, "aria-label": label, class: face.length > 1 && "word", click: () => {
      const target = this.box;
      if (!target || target.disabled) return;
      target.focus({preventScroll: true});
      press(target);
      revealCaret(target);
      this.box?.closest(".part")?.scrollIntoView({block: "nearest"});
      this.box?.scrollIntoView({block: "nearest", inline: "nearest"});
    }}, face);
    this.element.replaceChildren(...keysFor(part).map((keys) => h("div", {}, keys.map(keyButton))));
  }
}
