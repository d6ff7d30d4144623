// Checks that the page's WebAssembly and the native engine give the same bytes: questions, marks, solutions, frames,
// and the schedule that follows from them. Usage: node web_sweep.js PAGE NATIVE_ENGINE [QUESTIONS OF EACH KIND]
"use strict";
const assert = require("assert");
const path = require("path");
const {pathToFileURL} = require("url");
const {withBrowser} = require("./chromium.js");
const {NativeEngine, open} = require("./student.js");

const [page, program, each = "24"] = process.argv.slice(2);

// The key with its k-th number one too high.
function slipped(text, k) {
  const count = (text.match(/\d+/g) || []).length;
  let place = 0;
  return count === 0 ? "B" : text.replace(/\d+/g, (digits) => (place++ === k % count ? Number(digits) + 1 : digits));
}

withBrowser(async (browser) => {
  const tab = await browser.tab();
  await open(tab, pathToFileURL(path.resolve(page)).href);
  const [native, oracle] = [new NativeEngine(program), new NativeEngine(program)];
  let now = 1800000000;
  let questions = 0;
  async function both(action, fields) {
    const request = JSON.stringify({do: action, lang: questions % 3 ? "zh" : "en", now: (now += 3600), ...fields});
    const [ours, theirs] = await Promise.all([native.askInText(request), tab.evaluate(`dsdrill.askInText(${JSON.stringify(request)})`)]);
    assert.strictEqual(theirs, ours, request);
    assert(!ours.startsWith('{"error"'), `${request}: ${ours}`);
    return JSON.parse(ours);
  }
  async function practise(names, seed) {
    for (let view = await both("start", {plan: {mode: "practice", names, count: each, seed}}); view.card; view = await both("next")) {
      const key = (await oracle.key(view.card.recipe)).map((mark) => mark.key_text);
      const draft = ++questions % 4 === 0 ? key.map((text) => slipped(text, questions / 4)) : key;
      const {outcome} = ((await both("answer", {draft})).card || (await both("give-up")).card);
      assert(outcome.right || draft !== key, `the key is not right: ${JSON.stringify(view.card.recipe)}`);
      for (const [part, {film}] of outcome.marks.entries()) if (film) await both("frame", {item: 0, part, step: questions % film.steps});
    }
  }
  try {
    const {topics, papers} = await both("menu");
    for (const {name} of [...topics.flatMap((topic) => topic.kinds), ...papers]) await practise([name], questions);
    await practise([], 1);
    for (const {name} of papers) {
      await both("start", {plan: {mode: "exam", names: [name], minutes: "1440", seed: 408}});
      await both("hand-in");
    }
    for (const action of ["progress", "save-file"]) await both(action);
    console.log(`${questions} questions: the page and the native engine agree.`);
  } finally {
    native.close();
    oracle.close();
  }
});
