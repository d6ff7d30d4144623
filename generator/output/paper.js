// Keeps what is typed across reloads, and saves it as the YAML answer sheet.
(function () {
  "use strict";

  /** @typedef {HTMLInputElement | HTMLTextAreaElement} Field */

  const paper = /** @type {HTMLElement} */ (document.querySelector("main"));
  const counter = /** @type {HTMLOutputElement} */ (document.querySelector(".save output"));
  const button = /** @type {HTMLButtonElement} */ (document.querySelector(".save button"));
  const slots = /** @type {HTMLElement[]} */ (Array.from(paper.querySelectorAll("[data-slot]")));
  const storageKey = `dsdrill/${paper.dataset.set}/${paper.dataset.paper}`;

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

  /** @param {Element} parent @returns {string} */
  function answerIn(parent) {
    return fieldsIn(parent).map((field) => contentOf(field).trim()).filter(Boolean).join(" ");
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
    return /** @type {HTMLInputElement} */ (paper.querySelector(`[data-field=${name}]`)).value.trim();
  }

  /** @returns {void} */
  function save() {
    const sheet = line("set", paper.dataset.set || "") + line("paper", paper.dataset.paper || "") +
      line("student", identity("student")) + line("name", identity("name")) + "answers:\n" +
      slots.map((slot) => line(`  ${slot.dataset.slot}`, answerIn(slot))).join("");
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([sheet], {type: "application/octet-stream"}));
    link.download = `${identity("student") || paper.dataset.paper}.yaml`;
    link.click();
  }

  /** @returns {void} */
  function count() {
    counter.value = `${slots.filter(answerIn).length}/${slots.length}`;
  }

  /** @returns {void} */
  function remember() {
    count();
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
  count();
  paper.addEventListener("input", remember);
  paper.addEventListener("change", remember);
  button.addEventListener("click", save);
})();
