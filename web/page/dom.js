/** @typedef {Node | string | number | false | null | undefined} Child */

/**
 * An element. Text stays text. An attribute that is a function is a listener, and `html` is for the engine's HTML.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string | Record<string, any>} attributes or just its classes
 * @param {...(Child | Child[])} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(typeof attributes === "string" ? {class: attributes} : attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (name === "html") element.innerHTML = value;
    else if (value !== false && value !== undefined) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...nodes(children.flat()));
  return element;
}

/** @param {Child[]} children */
export function nodes(children) {
  return children.flatMap((child) => (child instanceof Node ? [child] : child || child === 0 ? [new Text(String(child))] : []));
}

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} label @param {() => void} click @param {Record<string, any>} attributes */
export const button = (label, click, attributes = {}) => h("button", {type: "button", click, ...attributes}, label);

/**
 * A button that appears where another was just pressed: a double tap or a held Enter must not press it too.
 * @param {string} label
 * @param {() => void} click
 * @param {string} id
 */
export const followingButton = (label, click, id) => h("button", {type: "button", class: "primary", id,
  click: (/** @type {MouseEvent} */ event) => event.detail < 2 && click(),
  keydown: (/** @type {KeyboardEvent} */ event) => event.repeat && event.key === "Enter" && event.preventDefault()}, label);

/** @param {HTMLElement | null} buttons */
export function ignoreSecondTaps(buttons) {
  const until = performance.now() + 500;
  buttons?.addEventListener("click", (event) => {
    if (event.detail < 2 || performance.now() > until) return;
    event.preventDefault();
    event.stopPropagation();
  }, {capture: true});
}

/** @param {number} count */
export const upTo = (count) => Array.from({length: count}, (_, k) => k);

/** Whether it is worked by a thumb, so that the page's own pad stands in for the system's keyboard. */
export const byThumb = () => matchMedia("(pointer: coarse), (max-width: 520px)").matches;
