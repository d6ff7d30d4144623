// The controls in which a question is answered.
import {gridControl} from "./cells.js";
import {byThumb, h} from "./dom.js";
import {Pad, keysFor} from "./pad.js";
import {say} from "./words.js";

/** @param {Part} part @param {Entry} entry @returns {import("./cells.js").Control} */
function pickControl(part, entry) {
  const radios = part.options.map(({letter}) => h("input", {type: "radio", name: "option", value: letter, checked: letter === entry}));
  const keydown = (/** @type {KeyboardEvent} */ event) => {
    const radio = radios.find(({value}, k) => [value, String(k + 1)].includes(event.key.toUpperCase()));
    if (!radio || event.ctrlKey || event.metaKey || event.altKey) return;
    radio.focus();
    radio.click();
  };
  return {
    element: h("div", {class: "options", keydown}, part.options.map(({letter, html}, k) =>
      h("label", "option", radios[k], h("b", {}, letter), h("div", {html})))),
    value: () => radios.find((radio) => radio.checked)?.value ?? "",
  };
}

/** @param {Part} part @param {Entry} entry @returns {import("./cells.js").Control} */
function textControl(part, entry) {
  const box = h(part.layout === "lines" ? "textarea" : "input", {class: "line", "aria-label": part.name || say("答案", "Answer"),
    autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: "false", enterkeyhint: "done",
    inputmode: byThumb() && keysFor(part).length > 0 && "none"});
  box.value = typeof entry === "string" ? entry : "";
  return {element: box, value: () => box.value};
}

/**
 * Whether a table stands under the indices of the one before, as next does under PM.
 * @param {Part | undefined} before
 * @param {Part} part
 */
function continues(before, part) {
  const mostInALine = 12;
  return before?.layout === "row" && part.layout === "row" && before.first === part.first &&
    before.limits.length === part.limits.length && part.limits.length <= mostInALine;
}

export class AnswerForm {
  /**
   * @param {Card} card
   * @param {(draft: Entry[]) => Reading[] | undefined} write told of every change
   * @param {() => void} submit
   */
  constructor(card, write, submit) {
    this.pad = new Pad();
    this.tables = card.parts.map(({layout}) => layout === "row");
    this.reminded = false;
    this.controls = card.parts.map((part, k) => {
      const control = ["row", "named", "tuples", "matrix"].includes(part.layout) ? gridControl : textControl;
      return (part.layout === "pick" ? pickControl : control)(part, card.draft[k] ?? "");
    });
    this.notes = card.parts.map(() => h("div", {class: "reading", "aria-live": "polite"}));
    this.parts = card.parts.map((part, k) => h("fieldset", {class: continues(card.parts[k - 1], part) ? "part continued" : "part",
      focusin: (/** @type {Event} */ {target}) => target instanceof HTMLInputElement && target.type === "text" && this.pad.serve(part, target)},
    h("legend", part.name && part.layout !== "row" ? "" : "unseen", part.name || say("答案", "Answer")), this.controls[k].element, this.notes[k],
    ["code", "math", "lines", "list"].includes(part.layout) && part.form !== card.parts[k + 1]?.form && h("p", {class: "aside", html: part.form})));

    // A fault is told only after a pause: most answers cannot be read while they are half typed.
    const pause = 1200;
    this.timer = 0;
    const input = () => {
      const readings = write(this.draft());
      clearTimeout(this.timer);
      if (!readings) return;
      this.tell(readings.map((reading) => ({...reading, fault: ""})));
      this.timer = setTimeout(() => this.tell(readings), pause);
    };
    this.element = h("form", {id: "answer", input, submit(/** @type {Event} */ event) {
      event.preventDefault();
      submit();
    }}, this.parts);
    const first = this.element.querySelector("input");
    if (first) this.pad.serve(card.parts[0], first);
    if (card.draft.length > 0) this.tell(write(this.draft()) ?? []);
  }

  draft() {
    return this.controls.map((control) => control.value());
  }

  /** Puts the cursor in a part, unless that would have a phone's keyboard cover the question. */
  focus(part = 0) {
    const boxes = [...this.parts[part].querySelectorAll("input")];
    const afterTyped = boxes.map((one) => one.type === "text" && one.value !== "").lastIndexOf(true) + 1;
    const box = boxes.find((one) => one.checked && one.type === "radio") ?? boxes[afterTyped] ?? boxes[0];
    if (box && (!byThumb() || box.inputMode === "none" || box.type === "radio")) box.focus({preventScroll: true});
  }

  /** Points out, once, a table that is only partly filled in. @returns {boolean} whether it did */
  remindOfGaps() {
    const part = this.draft().findIndex((entry, k) => this.tables[k] && entry[0].includes("") && [...entry[0]].some(Boolean));
    if (part < 0 || this.reminded) return false;
    this.reminded = true;
    clearTimeout(this.timer);
    this.notes[part].replaceChildren(h("p", "fault", say("还有空格没填。要这样提交，请再按一次。", "Some boxes are empty. To submit it so, press again.")));
    this.notes[part].scrollIntoView({block: "nearest"});
    return true;
  }

  /** @param {Reading[]} readings */
  tell(readings) {
    readings.forEach(({fault, understood}, k) => {
      if (fault) this.notes[k].replaceChildren(h("p", {class: "fault", html: fault}));
      else if (understood) this.notes[k].replaceChildren(h("span", "aside", say("理解为", "Read as")), h("span", {class: "understood", html: understood}));
      else this.notes[k].replaceChildren();
    });
  }

  /**
   * Says why an answer was not taken.
   * @param {Reading[]} readings
   */
  refuse(readings) {
    clearTimeout(this.timer);
    this.tell(readings.map((reading) => (reading.blank ? {...reading, fault: say("这里还没有作答。", "This is not answered yet.")} : reading)));
    const part = readings.findIndex(({blank, fault}) => blank || fault);
    this.focus(part);
    this.notes[part].scrollIntoView({block: "nearest"});
  }
}
