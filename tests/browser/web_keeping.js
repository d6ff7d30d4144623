// That the practice page loses nothing.
"use strict";
const assert = require("assert");
const fs = require("fs");
const path = require("path");
const {currentView, go, open, reload, tap, typeKey} = require("./student.js");

const attempts = (tab) => tab.evaluate("dsdrill.ask('menu').attempts");

async function miss(tab) {
  await tab.click("#give-up");
  await tab.click("#next");
}

async function saveToFile(browser, click) {
  const begun = browser.next(({method}) => method === "Browser.downloadWillBegin");
  const done = browser.next(({method, params}) => method === "Browser.downloadProgress" && params.state === "completed");
  await click();
  await done;
  return path.join(browser.folder, (await begun).params.suggestedFilename);
}

async function loadFile(tab, file) {
  const {result} = await tab.send("Runtime.evaluate", {expression: "document.getElementById('history-file')"});
  await tab.send("DOM.setFileInputFiles", {objectId: result.objectId, files: [file]});
}

module.exports = {
  async "a reload keeps the history, the question and what is typed"({url, newTab}) {
    const tab = await newTab();
    await open(tab, `${url}#quiz/next`);
    await miss(tab);
    await tap(tab, "01");
    const before = await currentView(tab);
    await reload(tab);
    assert.deepStrictEqual(await currentView(tab), before);
    assert.strictEqual(await tab.evaluate("document.querySelectorAll('input.cell')[1].value"), "1");
    await tab.click("#check");
    await tab.click("#check");  // in spite of the empty boxes
    await reload(tab);
    await tab.until("document.querySelector('.verdict')");
    assert.strictEqual(await attempts(tab), 2);
  },

  async "two tabs add to one history"({url, newTab}) {
    const [first, second] = [await newTab(), await newTab()];
    await open(first, `${url}#quiz/next`);
    await open(second, `${url}#quiz/sparse`);
    for (const tab of [first, second, first, second]) await miss(tab);
    await go(first, "#");
    await first.sees("4 answers so far");
    await miss(second);
    await first.sees("5 answers so far");
  },

  async "an exam survives a reload, and ends in both tabs when its time is up, counted once"({url, newTab, native}) {
    const before = "{ const now = Date.now; Date.now = () => now() + Number(localStorage.getItem('later')); }";
    const tab = await newTab({before});
    await open(tab, `${url}#exam/next?count=3&minutes=10`);
    await tab.click("#begin");
    await tab.until("document.querySelector('#timer')");
    const [card] = (await currentView(tab)).cards;
    await typeKey(tab, card, await native.key(card.recipe));
    await tab.click("#check");
    await tap(tab, "0");
    await tab.evaluate("localStorage.setItem('later', 300000)");
    await reload(tab);
    assert.match(await tab.text("#timer"), /^(5:00|4:\d\d) left/);
    assert.strictEqual(await tab.evaluate("document.querySelector('input.cell').value"), "0");
    assert.strictEqual(await tab.text(".verdict, #hint"), "");
    const other = await newTab({before});
    await open(other, url);
    await other.click(".urgent");
    await other.until("document.querySelector('#timer')");
    await tab.evaluate("localStorage.setItem('later', 700000)");
    for (const one of [tab, other]) {
      await one.sees("Time is up");
      await reload(one);
      await one.sees("Score: 1 / 3");
      assert.strictEqual(await attempts(one), 2);
    }
  },

  async "an exam is handed in early, and shows each solution"({url, newTab}) {
    const tab = await newTab();
    await open(tab, `${url}#exam`);
    await tab.click("#begin");
    await tab.click(".option");
    await tab.click("#hand-in");
    await tab.sees("5 questions unanswered");
    await tab.click("#confirm");
    await tab.sees("/ 12");
    await tab.click(".item.missed summary");
    await tab.until("document.querySelector('.item .option.key')");
  },

  async "a history is saved to a file and loaded elsewhere; other files are refused"({url, newTab, browser}) {
    const tab = await newTab();
    await open(tab, `${url}#quiz`);
    await miss(tab);
    await miss(tab);
    await go(tab, "#progress");
    const file = await saveToFile(browser, () => tab.click("#save"));
    const other = await newTab({profile: await browser.profile()});
    await open(other, `${url}#progress`);
    for (const said of ["Loaded 2 answers; 0 already", "Loaded 0 answers; 2 already"]) {
      await loadFile(other, file);
      await other.sees(said);
    }
    const text = fs.readFileSync(file, "utf8");
    for (const [bytes, said] of [[text.replace('"format":1', '"format":9'), "newer"], [text.slice(0, -9), "cut short"]]) {
      fs.writeFileSync(file, bytes);
      await loadFile(other, file);
      await other.sees(said);
    }
    fs.rmSync(file);
    await other.evaluate("localStorage.setItem('dsdrill.answer.later', '{\"format\":9}')");
    await reload(other);
    await other.sees("from a newer page");
    assert.strictEqual(await attempts(other), 2);
  },

  async "when storage is refused or full it says so and goes on"({url, newTab, browser}) {
    const refused = await newTab({before: `for (const name of ["localStorage", "sessionStorage"])
      Object.defineProperty(window, name, {get() { throw new DOMException("", "SecurityError"); }});`});
    await open(refused, `${url}#quiz`);
    await refused.sees("refuses to store");
    await miss(refused);
    await refused.sees("2 / 10");
    const file = await saveToFile(browser, () => refused.click(".notice .quiet"));
    assert.strictEqual(JSON.parse(fs.readFileSync(file, "utf8")).attempts.length, 1);
    fs.rmSync(file);

    const full = await newTab();
    await open(full, `${url}#quiz`);
    await full.evaluate(`for (let size = 1 << 22, k = 0; size > 0; k++) {
      try { localStorage.setItem("filler" + k, "x".repeat(size)); } catch { size >>= 1; } }`);
    await miss(full);
    await full.sees("refuses to store");
    await full.evaluate("localStorage.removeItem('filler0')");
    await miss(full);
    await reload(full);
    assert.strictEqual(await attempts(full), 2);
  },
};
