// Fills in a paper in headless Chromium, reloads it, saves the sheet, and grades that. Then tries a paper with
// boxes left empty, without downloads and without scripts.
// Usage: node paper.js PROGRAM. CHROMIUM names the browser if it is not "chromium" on the PATH.
"use strict";
const assert = require("assert");
const {execFileSync, spawn} = require("child_process");
const fs = require("fs");
const os = require("os");
const path = require("path");
const {pathToFileURL} = require("url");

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "dsdrill-browser-"));
const dsdrill = (...words) => execFileSync(path.resolve(process.argv[2]), words, {cwd: folder, encoding: "utf8"});
const grade = (sheet, set = "set") => JSON.parse(dsdrill("grade", set, sheet, "--format", "json")).submissions[0];

// The DevTools protocol over a pipe.
function launch() {
  const flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
    "--disable-component-update", "--disable-sync", "--remote-debugging-pipe", `--user-data-dir=${folder}/profile`];
  if (process.getuid() === 0) flags.push("--no-sandbox");
  const child = spawn(process.env.CHROMIUM || "chromium", flags, {stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"]});
  let waiting = [];
  let unread = "";
  let lastId = 0;
  child.stdio[4].setEncoding("utf8").on("data", (data) => {
    const messages = (unread + data).split("\0");
    unread = messages.pop();
    for (const message of messages.map((text) => JSON.parse(text))) waiting = waiting.filter((take) => !take(message));
  });
  const next = (wanted) => new Promise((resolve) => waiting.push((message) => wanted(message) && (resolve(message), true)));
  async function send(method, params, sessionId) {
    const id = ++lastId;
    child.stdio[3].write(JSON.stringify({id, method, params, sessionId}) + "\0");
    const reply = await next((message) => message.id === id);
    assert(!reply.error && !reply.result.exceptionDetails, JSON.stringify(reply));
    return reply.result;
  }
  return {child, next, send};
}

async function openPhone({next, send}) {
  const {targetId} = await send("Target.createTarget", {url: "about:blank"});
  const {sessionId} = await send("Target.attachToTarget", {targetId, flatten: true});
  const page = (method, params) => send(method, params, sessionId);
  const evaluate = async (expression) => (await page("Runtime.evaluate", {expression, userGesture: true})).result.value;
  const load = (method, params) => Promise.all([next((message) => message.method === "Page.loadEventFired"), page(method, params)]);
  async function type(selector, index, text) {
    await evaluate(`document.querySelectorAll('${selector}')[${index}].focus()`);
    await page("Input.insertText", {text});
  }

  await page("Page.enable");
  await page("Emulation.setDeviceMetricsOverride", {width: 375, height: 700, deviceScaleFactor: 1, mobile: true});
  await send("Browser.setDownloadBehavior", {behavior: "allow", downloadPath: folder, eventsEnabled: true});
  const visit = (set) => load("Page.navigate", {url: pathToFileURL(`${folder}/${set}/handout/1.html`).href});
  return {next, page, evaluate, load, type, visit};
}

async function fillIn({next, evaluate, load, type, visit}, parts) {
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
  await load("Page.reload");
  const saved = next((message) => message.method === "Browser.downloadProgress" && message.params.state === "completed");
  await evaluate("document.querySelector('button').click()");
  await saved;
}

async function withObstacles({page, evaluate, type, visit}) {
  const shows = (selector) => evaluate(`document.querySelector('${selector}').offsetHeight > 0`);
  await page("Emulation.setUserAgentOverride", {userAgent: "Mozilla/5.0 MicroMessenger/8.0"});
  await visit("short");
  assert(await shows("#no-downloads") && !await shows(".no-script"));
  assert(await evaluate("(({scrollWidth, clientWidth}) => scrollWidth <= clientWidth)(document.querySelector('.boxes').parentNode)"),
    "twelve cells do not fit a phone");
  await type("[data-slot=q1b] input", 0, "0");
  await type("[data-slot=q1b] input", 2, "1");
  await type("[data-slot=q2] textarea", 0, "  if (a)\n    b: # c\n");
  await evaluate("document.querySelector('#copy').click()");
  assert(await shows("#text"));
  const text = await evaluate("document.querySelector('#text textarea').value");
  assert(text.includes('  q1a:\n  q1b: "0 _ 1 _ _ _ _ _ _ _ _ _"\n'), text);
  fs.writeFileSync(`${folder}/pasted.txt`, text);
  assert.strictEqual(grade("pasted.txt", "short").parts[3].given.trimEnd(), "  if (a)\n    b: # c");

  await page("Emulation.setScriptExecutionDisabled", {value: true});
  await visit("short");
  assert(await shows(".no-script") && !await shows(".save"));
  const blank = await evaluate("document.querySelector('.no-script pre').textContent");
  fs.writeFileSync(`${folder}/typed.txt`, blank.replace("q1b:", "q1b: 0 1 1 2 3 4 2 2 3 4 5 6"));
  assert.strictEqual(grade("typed.txt", "short").parts[1].verdict, "correct");
}

async function main() {
  fs.writeFileSync(`${folder}/short.yaml`,
    "questions:\n- {kind: kmp-tables, pattern: ababaaababaa, base: 1}\n- {kind: own, text: Write Index.}\n");
  dsdrill("generate", "short.yaml", "--seed", "1", "-o", "short");
  dsdrill("generate", "all", "--lang", "zh", "--seed", "1", "-o", "set");
  const {parts} = grade("set/handout/1.yaml");
  const browser = launch();
  try {
    const phone = await openPhone(browser);
    await fillIn(phone, parts);
    await withObstacles(phone);
  } finally {
    browser.send("Browser.close");
    await new Promise((resolve) => browser.child.on("exit", resolve));
  }
  const {student, name, score, max} = grade("007.yaml");
  assert.deepStrictEqual({student, name, score}, {student: "007", name: "示例 \"甲\" #1", score: max});
  console.log(`The saved sheet scores ${score}/${max}.`);
  process.exitCode = 0;
}

process.exitCode = 1;  // stays if the browser dies and leaves nothing to wait for
main().catch(console.error).finally(() => fs.rmSync(folder, {recursive: true, force: true, maxRetries: 5}));
