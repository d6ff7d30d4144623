// Measures the practice page: its size, its first question with the processor slowed four times, and its marks.
// Usage: node web_bench.js PAGE NATIVE_ENGINE
"use strict";
const fs = require("fs");
const path = require("path");
const {pathToFileURL} = require("url");
const {withBrowser} = require("./chromium.js");
const {NativeEngine, currentView, go, open, typeKey} = require("./student.js");

const [page, program] = process.argv.slice(2);
const url = pathToFileURL(path.resolve(page)).href;
const pause = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

function report(what, value, unit, target) {
  console.log(`${what.padEnd(48)}${`${Math.round(value)} ${unit}`.padStart(9)}   target ${target} ${unit}${value > target ? "   MISSED" : ""}`);
}

// The browser goes on opening its window for a while, on the same processors as the page.
async function settledTab(browser, profile) {
  const tab = await browser.tab({profile});
  await pause(1500);
  return tab;
}

// From the start of navigation until the question is laid out, in a new tab each time.
async function firstQuestion(browser, profile) {
  const times = [];
  for (let run = 0; run < 5; run++) {
    const tab = await settledTab(browser, profile || (await browser.profile()));
    await tab.send("Emulation.setCPUThrottlingRate", {rate: 4});
    await open(tab, `${url}#quiz`);
    times.push(await tab.evaluate("performance.getEntriesByName('shown')[0].startTime"));
    await browser.send("Target.closeTarget", {targetId: tab.targetId});
  }
  return median(times);
}

withBrowser(async (browser) => {
  const native = new NativeEngine(program);
  try {
    report("the page", fs.statSync(page).size / 1000, "kB", 1500);
    report("first question, slowed 4 times", await firstQuestion(browser), "ms", 1000);

    const profile = await browser.profile();
    const tab = await settledTab(browser, profile);
    await open(tab, url);
    const times = [];
    for (const {name} of (await native.ask("menu")).topics.flatMap((topic) => topic.kinds)) {
      await go(tab, `#quiz/${name}?seed=1`);
      const {card} = await currentView(tab);
      const marks = await native.key(card.recipe);
      await pause(500);  // the student reads
      const wrong = (text) => text.replace(/\d(?=\D*$)/, (digit) => (Number(digit) + 1) % 10);
      await typeKey(tab, card, marks.map((mark) => ({...mark, key_text: wrong(mark.key_text),
        key_cells: mark.key_cells.map((row) => row.map((cell, k) => (k === row.length - 1 ? wrong(cell) : cell)))})));
      times.push(await tab.evaluate(`{ const start = performance.now(); document.getElementById("check").click();
        document.body.offsetHeight; performance.now() - start; }`));
    }
    report("a wrong answer marked and shown, median", median(times), "ms", 50);
    report("the same, the slowest kind", Math.max(...times), "ms", 50);

    await tab.evaluate(`dsdrill.ask("start", {plan: {mode: "practice", count: "1000", seed: 1}});
      for (let k = 1; k <= 1000; k++) { dsdrill.ask("give-up", {now: 1700000000 + k}); dsdrill.ask("next"); }`);
    await go(tab, "#");
    report("first question, slowed, after 1,000 answers", await firstQuestion(browser, profile), "ms", 1000);
  } finally {
    native.close();
  }
});
