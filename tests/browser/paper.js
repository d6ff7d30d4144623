// Fills in a paper in headless Chromium, reloads it, saves the sheet, and grades that.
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
const grade = (sheet) => JSON.parse(dsdrill("grade", "set", sheet, "--format", "json")).submissions[0];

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

async function fillIn({next, send}, parts) {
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
  await load("Page.navigate", {url: pathToFileURL(`${folder}/set/handout/1.html`).href});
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

async function main() {
  dsdrill("generate", "all", "--lang", "zh", "--seed", "1", "-o", "set");
  const browser = launch();
  try {
    await fillIn(browser, grade("set/handout/1.yaml").parts);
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
