import {lasting} from "./storage.js";

let chinese = (lasting.get("lang") || navigator.language).startsWith("zh");

export const language = () => (chinese ? "zh" : "en");

export function switchLanguage() {
  chinese = !chinese;
  lasting.put({lang: language()});
}

/** @param {string} zh @param {string} en */
export const say = (zh, en) => (chinese ? zh : en);

/**
 * "1 answer", "2 answers".
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/**
 * With a capital, unless it starts with a name from the algorithms.
 * @param {string} title
 */
export const asHeading = (title) => (/^([ijk]|num|next|nextval)\b/.test(title) ? title : title.charAt(0).toUpperCase() + title.slice(1));

/** @param {number} seconds */
export const clockTime = (seconds) => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
