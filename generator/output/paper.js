// Keeps what is typed across reloads, and gives it back as the answer sheet: a file, or text to copy.
(function () {
  "use strict";

  /** @typedef {HTMLInputElement | HTMLTextAreaElement} Field */

  /** @param {string} selector @returns {HTMLElement} */
  function element(selector) {
    return /** @type {HTMLElement} */ (document.querySelector(selector));
  }

  const paper = element("main");
  const slots = /** @type {HTMLElement[]} */ (Array.from(paper.querySelectorAll("[data-slot]")));
  const text = /** @type {HTMLTextAreaElement} */ (element("#text textarea"));
  // The lines of the blank sheet that say whose questions these are.
  const head = (element(".no-script pre").textContent || "").split(/^student:/m)[0];
  const storageKey = `dsdrill/${head}`;

  /** @param {Element} parent @returns {Field[]} */
  function fieldsIn(parent) {
    return Array.from(parent.querySelectorAll("input, textarea"));
  }

  /** @param {Field} field @returns {field is HTMLInputElement & {type: "radio"}} */
  function isRadio(field) {
    return field.type === "radio";
  }

  /** @param {Field} field @returns {string} */
  function contentOf(field) {
    return isRadio(field) && !field.checked ? "" : field.value;
  }

  /** @param {Element} slot @returns {string} */
  function answerIn(slot) {
    const fields = fieldsIn(slot);
    const typed = fields.map((field) => contentOf(field).trim());
    if (!typed.some(Boolean)) return "";
    if (slot.querySelector(".open")) return fields[0].value.replace(/\s+$/, "");
    // An empty box keeps its place, or the cells after it would move up.
    return slot.querySelector(".box") ? typed.map((cell) => cell || "_").join(" ") : typed.join("");
  }

  /**
   * A JSON string is a YAML scalar too.
   * @param {string} key
   * @param {string} value
   * @returns {string}
   */
  function line(key, value) {
    return value ? `${key}: ${JSON.stringify(value)}\n` : `${key}:\n`;
  }

  /** @param {string} name @returns {string} */
  function identity(name) {
    return /** @type {HTMLInputElement} */ (element(`[data-field=${name}]`)).value.trim();
  }

  /** @returns {string} */
  function sheet() {
    return head + line("student", identity("student")) + line("name", identity("name")) + "answers:\n" +
      slots.map((slot) => line(`  ${slot.dataset.slot}`, answerIn(slot))).join("");
  }

  /** @returns {void} */
  function save() {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([sheet()], {type: "application/octet-stream"}));
    link.download = `${identity("student") || paper.dataset.paper}.yaml`;
    link.click();
    // A page is not told whether a download was blocked.
    element("#saved").hidden = false;
  }

  /** @returns {void} */
  function copy() {
    element("#saved").hidden = true;
    element("#text").hidden = false;
    text.select();
    text.setSelectionRange(0, text.value.length);
    // navigator.clipboard is missing from a page that is a file. If this fails too, the text stays selected.
    document.execCommand("copy");
  }

  /** @returns {void} */
  function refresh() {
    element(".save output").textContent = `${slots.filter(answerIn).length}/${slots.length}`;
    text.value = sheet();
  }

  /** @returns {void} */
  function remember() {
    refresh();
    try {
      localStorage.setItem(storageKey, JSON.stringify(fieldsIn(paper).map(contentOf)));
    } catch (error) {
      // A private window may have no storage; saving the sheet still works.
    }
  }

  /** @returns {string[]} */
  function remembered() {
    try {
      return JSON.parse(localStorage.getItem(storageKey) || "[]");
    } catch (error) {
      return [];
    }
  }

  const kept = remembered();
  fieldsIn(paper).slice(0, kept.length).forEach((field, index) => {
    if (isRadio(field)) field.checked = Boolean(kept[index]);
    else field.value = kept[index];
  });
  refresh();
  paper.addEventListener("input", remember);
  paper.addEventListener("change", remember);
  // The text would cover a phone's screen, and what was copied from it is out of date.
  paper.addEventListener("input", () => {
    element("#text").hidden = true;
  });
  element("#save").addEventListener("click", save);
  element("#copy").addEventListener("click", copy);
  element("#no-downloads").hidden = !/MicroMessenger|QQ\/|QQBrowser/.test(navigator.userAgent);
  element(".save").hidden = false;
  element(".no-script").hidden = true;
})();
