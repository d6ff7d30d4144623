// The C++ engine, and the keeping of what it asks to have stored.
import {button, byId, h} from "./dom.js";
import {dismiss, notify} from "./shell.js";
import {lasting} from "./storage.js";
import {counted, language, say} from "./words.js";

/** What the engine would not do, in the student's language. */
export class Refusal extends Error {
  /** @param {string} message @param {string} field the parameter that is to blame, if one is */
  constructor(message, field = "") {
    super(message);
    this.field = field;
  }
}

export const answerPrefix = "answer.";
export const secondsNow = () => Math.floor(Date.now() / 1000);

/** @type {Exports} */
let exported;
/** @type {Set<string>} the stored answers that the engine has been given */
const loadedNames = new Set();
let warnedOfStorage = false;

/**
 * Newer browsers do this themselves, several times faster.
 * @param {string} text
 * @returns {Uint8Array}
 */
function fromBase64(text) {
  if ("fromBase64" in Uint8Array) return /** @type {any} */ (Uint8Array).fromBase64(text);
  const packed = atob(text);
  const bytes = new Uint8Array(packed.length);
  for (let k = 0; k < packed.length; k++) bytes[k] = packed.charCodeAt(k);
  return bytes;
}

export async function startEngine() {
  const gunzip = new (/** @type {any} */ (window).DecompressionStream)("gzip");
  const stream = /** @type {any} */ (new Response(fromBase64(byId("wasm").textContent || "")).body).pipeThrough(gunzip);
  // The browser compiles one part while it unpacks the next.
  const module = await WebAssembly.compileStreaming(new Response(stream, {headers: {"Content-Type": "application/wasm"}}));
  exported = await new Promise((resolve, reject) => createEngine({instantiateWasm(imports, receive) {
    WebAssembly.instantiate(module, imports).then(receive).catch(reject);
    return {};
  }}).then(resolve, reject));
}

/**
 * The engine's own way in, with JSON as text.
 * @param {string} request
 */
export function askInText(request) {
  const address = exported.stringToNewUTF8(request);
  const reply = exported.UTF8ToString(exported._dsdrill_ask(address));
  exported._free(address);
  return reply;
}

/**
 * Throws Refusal.
 * @param {string} action
 * @param {object} fields
 * @returns {any}
 */
export function ask(action, fields = {}) {
  // Half of a surrogate pair, which a cut paste can leave, is not JSON that the engine reads.
  const whole = (/** @type {string} */ _, /** @type {any} */ value) => (typeof value === "string" ? value.replace(/\p{Cs}/gu, "\uFFFD") : value);
  const reply = JSON.parse(askInText(JSON.stringify({do: action, lang: language(), now: secondsNow(), ...fields}, whole)));
  if (reply.store) {
    const answers = Object.entries(reply.store).map(([name, text]) => [answerPrefix + name, text]);
    for (const [name] of answers) loadedNames.add(name);
    keep(Object.fromEntries(answers));
  }
  if (reply.error) throw new Refusal(reply.error, reply.field);
  return reply;
}

/**
 * Stores for good, or says once that it cannot.
 * @param {Record<string, string>} texts
 */
export function keep(texts) {
  const stored = lasting.put(texts);
  if (stored) dismiss("storage");
  if (!stored && !warnedOfStorage) {
    notify("storage", say("浏览器不允许保存，或空间已满。可以继续练习，但新的记录在关闭本页后会丢失。",
      "The browser refuses to store anything more. You can go on, but new answers will be lost when this page closes. "),
    button(say("把记录存为文件", "Save history to a file"), saveHistory, {class: "quiet"}));
  }
  warnedOfStorage = !stored;
}

/** Gives the engine the stored answers that it has not seen, such as another tab's. */
export function loadAnswers() {
  const names = lasting.names(answerPrefix).filter((name) => !loadedNames.has(name));
  if (names.length === 0) return;
  for (const name of names) loadedNames.add(name);
  const {refused} = ask("load", {records: names.map((name) => lasting.get(name) || "")});
  if (refused > 0) {
    notify("refused", say(`有 ${refused} 条记录已损坏，或来自更新的版本。它们保持原样，但这里不计入。`,
      `Damaged, or from a newer page: ${counted(refused, "stored answer")}. Left as found, and not counted here.`));
  }
}

export function saveHistory() {
  const href = URL.createObjectURL(new Blob([ask("save-file").text], {type: "application/json"}));
  h("a", {href, download: `dsdrill-history-${new Date().toISOString().slice(0, 10)}.json`}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
