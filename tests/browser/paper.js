// Fills in a paper in headless Chromium, reloads it, saves the sheet, and grades that. Then tries a paper with
// boxes left empty, without downloads and without scripts.
// Usage: node paper.js PROGRAM.
"use strict";
const assert = require("assert");
const {execFileSync} = require("child_process");
const fs = require("fs");
const path = require("path");
const {pathToFileURL} = require("url");
const {withBrowser} = require("./chromium");

// A phone's tab, and the program run in the folder that it downloads to.
async function openPhone(browser) {
  const {folder} = browser;
  const tab = await browser.tab({profile: await browser.profile(), width: 375});
  const dsdrill = (...words) => execFileSync(path.resolve(process.argv[2]), words, {cwd: folder, encoding: "utf8", stdio: "pipe"});
  return {
    browser, folder, tab, dsdrill,
    evaluate: (expression) => tab.evaluate(expression),
    grade: (set, sheet) => JSON.parse(dsdrill("grade", set, sheet, "--format", "json")).submissions[0],
    visit: (set) => tab.load("Page.navigate", {url: pathToFileURL(`${folder}/${set}/handout/1.html`).href}),
    async type(selector, index, text) {
      await tab.evaluate(`document.querySelectorAll('${selector}')[${index}].focus()`);
      await tab.send("Input.insertText", {text});
    },
  };
}

async function fillIn({browser, tab, dsdrill, evaluate, grade, type, visit}) {
  dsdrill("generate", "all", "--lang", "zh", "--seed", "1", "-o", "set");
  const {parts} = grade("set", "set/handout/1.yaml");
  await visit("set");
  assert(await evaluate("document.documentElement.scrollWidth <= 375"), "the paper is wider than a phone");

  await type("[data-field=student]", 0, "007");
  await type("[data-field=name]", 0, "示例 \"甲\" #1");
  for (const {id, expected} of parts) {
    const slot = `[data-slot=${id}]`;
    if (await evaluate(`!!document.querySelector('${slot} [type=radio]')`)) {
      await evaluate(`document.querySelector('${slot} [value=${expected}]').click()`);
    } else if (await evaluate(`!!document.querySelector('${slot} .box')`)) {
      for (const [index, cell] of expected.split(" ").entries()) await type(`${slot} input`, index, cell);
    } else {
      await type(`${slot} :is(input, textarea)`, 0, expected.replace(/; /g, "\n"));
    }
  }
  await tab.load("Page.reload");
  const saved = browser.next((message) => message.method === "Browser.downloadProgress" && message.params.state === "completed");
  await tab.click("#save");
  await saved;
  const {student, name, score, max} = grade("set", "007.yaml");
  assert.deepStrictEqual({student, name, score}, {student: "007", name: "示例 \"甲\" #1", score: max});
  console.log(`The saved sheet scores ${score}/${max}.`);
}

async function withObstacles({folder, tab, dsdrill, evaluate, grade, type, visit}) {
  fs.writeFileSync(`${folder}/short.yaml`,
    "questions:\n- {kind: kmp-tables, pattern: ababaaababaa, base: 1}\n- {kind: own, text: Write Index.}\n");
  dsdrill("generate", "short.yaml", "--seed", "1", "-o", "short");
  const shows = (selector) => evaluate(`document.querySelector('${selector}').offsetHeight > 0`);
  await tab.send("Emulation.setUserAgentOverride", {userAgent: "Mozilla/5.0 MicroMessenger/8.0"});
  await visit("short");
  assert(await shows("#no-downloads") && !await shows(".no-script"));
  assert(await evaluate("(({scrollWidth, clientWidth}) => scrollWidth <= clientWidth)(document.querySelector('.boxes').parentNode)"),
    "twelve cells do not fit a phone");
  await type("[data-slot=q1b] input", 0, "0");
  await type("[data-slot=q1b] input", 2, "1");
  await type("[data-slot=q2] textarea", 0, "  if (a)\n    b: # c\n");
  await tab.click("#copy");
  assert(await shows("#text"));
  const text = await evaluate("document.querySelector('#text textarea').value");
  assert(text.includes('  q1a:\n  q1b: "0 _ 1 _ _ _ _ _ _ _ _ _"\n'), text);
  fs.writeFileSync(`${folder}/pasted.txt`, text);
  assert.strictEqual(grade("short", "pasted.txt").parts[3].given.trimEnd(), "  if (a)\n    b: # c");

  await tab.send("Emulation.setScriptExecutionDisabled", {value: true});
  await visit("short");
  assert(await shows(".no-script") && !await shows(".save"));
  const blank = await evaluate("document.querySelector('.no-script pre').textContent");
  fs.writeFileSync(`${folder}/typed.txt`, blank.replace("q1b:", "q1b: 0 1 1 2 3 4 2 2 3 4 5 6"));
  assert.strictEqual(grade("short", "typed.txt").parts[1].verdict, "correct");
}

withBrowser(async (browser) => {
  const phone = await openPhone(browser);
  await fillIn(phone);
  await withObstacles(phone);
  assert.deepStrictEqual(phone.tab.faults, []);
});
