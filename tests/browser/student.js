// What a student does on the practice page, and the native engine that knows the answers.
"use strict";
const {spawn} = require("child_process");
const path = require("path");
const readline = require("readline");

class NativeEngine {
  constructor(program) {
    this.child = spawn(path.resolve(program), {stdio: ["pipe", "pipe", "inherit"]});
    this.lines = readline.createInterface({input: this.child.stdout})[Symbol.asyncIterator]();
  }

  async askInText(request) {
    this.child.stdin.write(`${request}\n`);
    return (await this.lines.next()).value;
  }

  async ask(action, fields) {
    return JSON.parse(await this.askInText(JSON.stringify({do: action, now: 0, ...fields})));
  }

  // The marks of a question that was given up, which hold its key.
  async key(recipe) {
    await this.ask("start", {plan: {mode: "solve", recipe}});
    return (await this.ask("give-up")).card.outcome.marks;
  }

  close() {
    this.child.stdin.end();
  }
}

const started = (tab) => tab.until("performance.getEntriesByName('shown').length");

async function open(tab, url) {
  await tab.load("Page.navigate", {url});
  await started(tab);
}

async function reload(tab) {
  await tab.load("Page.reload");
  await started(tab);
}

const go = (tab, route) => tab.evaluate(
  `new Promise((done) => { addEventListener("hashchange", () => setTimeout(done), {once: true}); location.hash = ${JSON.stringify(route)}; })`);

// With the page's own keys.
async function tap(tab, text) {
  const faces = {"-": "−", "*": "×"};
  for (const key of text) await tab.click(".pad button", faces[key] || key);
}

// Types a card's key into its controls, by the keyboard.
async function typeKey(tab, card, marks) {
  for (const [k, {layout}] of card.parts.entries()) {
    await tab.evaluate(`document.querySelectorAll("#answer .part")[${k}].querySelector("input, textarea").focus()`);
    const {key_cells: cells, key_letter: letter, key_text: text} = marks[k];
    if (layout === "pick") await tab.press(letter);
    else if (layout === "tuples" && cells.length === 0) await tab.click(".check");
    else await tab.send("Input.insertText", {text: cells.length > 0 && layout !== "list" ? cells.flat().join(" ") : text});
  }
}

const currentView = (tab) => tab.evaluate("dsdrill.ask('view')");

module.exports = {NativeEngine, currentView, go, open, reload, tap, typeKey};
