// Headless Chromium, driven by the DevTools protocol over a pipe. CHROMIUM names it if it is not "chromium" on the PATH.
"use strict";
const assert = require("assert");
const {spawn, spawnSync} = require("child_process");
const fs = require("fs");
const os = require("os");
const path = require("path");

const program = process.env.CHROMIUM || "chromium";
const keyCodes = {Enter: 13, Tab: 9, Backspace: 8, ArrowLeft: 37, ArrowRight: 39, ArrowDown: 40};

class Tab {
  constructor(browser, targetId, sessionId) {
    Object.assign(this, {browser, targetId, sessionId, faults: [], requests: []});
    browser.listen(({method, params, sessionId: from}) => {
      if (from !== sessionId) return false;
      if (method === "Runtime.exceptionThrown") this.faults.push(JSON.stringify(params.exceptionDetails));
      if (method === "Network.requestWillBeSent") this.requests.push(params.request.url);
      return false;
    });
  }

  send(method, params) {
    return this.browser.send(method, params, this.sessionId);
  }

  async evaluate(expression) {
    return (await this.send("Runtime.evaluate", {expression, returnByValue: true, awaitPromise: true, userGesture: true})).result.value;
  }

  async load(method, params) {
    const loaded = this.browser.next((message) => message.method === "Page.loadEventFired" && message.sessionId === this.sessionId);
    await Promise.all([loaded, this.send(method, params)]);
  }

  async until(expression) {
    for (let tries = 0; tries < 1200; tries++) {
      if (await this.evaluate(`!!(${expression})`)) return;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
    assert.fail(`never true: ${expression}\n${this.faults}\n${await this.text()}`);
  }

  text(selector = "body") {
    return this.evaluate(`[...document.querySelectorAll(${JSON.stringify(selector)})].map((one) => one.innerText).join("|")`);
  }

  async sees(text, selector = "body") {
    await this.until(`[...document.querySelectorAll(${JSON.stringify(selector)})].some((one) => one.innerText.includes(${JSON.stringify(text)}))`);
  }

  // A real click, which fails if something else lies over the element.
  async click(selector, text) {
    const find = `[...document.querySelectorAll(${JSON.stringify(selector)})].find((one) => ${text === undefined} || one.textContent === ${JSON.stringify(text)})`;
    await this.until(find);
    const {x, y, reached} = await this.evaluate(`(() => {
      const one = ${find};
      if (!one.closest("#dock")) one.scrollIntoView({block: "nearest", inline: "nearest"});
      const box = one.getBoundingClientRect();
      const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
      return {x, y, reached: one.contains(document.elementFromPoint(x, y))};
    })()`);
    assert(reached, `${selector} is covered`);
    for (const type of ["mousePressed", "mouseReleased"]) await this.send("Input.dispatchMouseEvent", {type, x, y, button: "left", clickCount: 1});
  }

  // Each is a key's name or a character.
  async press(...keys) {
    for (const key of keys) {
      const text = key === "Enter" ? "\r" : keyCodes[key] ? undefined : key;
      await this.send("Input.dispatchKeyEvent", {type: "keyDown", key, text, windowsVirtualKeyCode: keyCodes[key]});
      await this.send("Input.dispatchKeyEvent", {type: "keyUp", key, windowsVirtualKeyCode: keyCodes[key]});
    }
  }

  async screenshot(file, whole = false) {
    const {data} = await this.send("Page.captureScreenshot", {captureBeyondViewport: whole});
    fs.writeFileSync(file, Buffer.from(data, "base64"));
  }
}

class Browser {
  constructor() {
    this.folder = fs.mkdtempSync(path.join(os.tmpdir(), "dsdrill-browser-"));
    const flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
      "--disable-component-update", "--disable-sync", "--remote-debugging-pipe", `--user-data-dir=${this.folder}/profile`];
    if (process.getuid() === 0) flags.push("--no-sandbox");
    this.child = spawn(program, flags, {stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"]});
    this.listeners = [];
    this.lastId = 0;
    let unread = "";
    this.child.stdio[4].setEncoding("utf8").on("data", (data) => {
      const messages = (unread + data).split("\0");
      unread = messages.pop();
      for (const message of messages.map((text) => JSON.parse(text))) this.listeners = this.listeners.filter((take) => !take(message));
    });
  }

  // Until `take` returns true.
  listen(take) {
    this.listeners.push(take);
  }

  next(wanted) {
    return new Promise((resolve) => this.listen((message) => wanted(message) && (resolve(message), true)));
  }

  async send(method, params, sessionId) {
    const id = ++this.lastId;
    this.child.stdio[3].write(JSON.stringify({id, method, params, sessionId}) + "\0");
    const reply = await this.next((message) => message.id === id);
    assert(!reply.error && !reply.result.exceptionDetails, `${method}: ${JSON.stringify(reply)}`);
    return reply.result;
  }

  // Storage of its own, which the tabs opened in it share.
  async profile() {
    const {browserContextId} = await this.send("Target.createBrowserContext");
    await this.send("Browser.setDownloadBehavior", {behavior: "allow", downloadPath: this.folder, eventsEnabled: true, browserContextId});
    return browserContextId;
  }

  // `before` is a script that runs ahead of each page's own.
  async tab({profile, width = 360, height = 700, scale = 1, lang = "en", scheme = "light", before = ""} = {}) {
    const {targetId} = await this.send("Target.createTarget", {url: "about:blank", browserContextId: profile});
    const tab = new Tab(this, targetId, (await this.send("Target.attachToTarget", {targetId, flatten: true})).sessionId);
    await Promise.all([
      ...["Page", "Runtime", "Network"].map((domain) => tab.send(`${domain}.enable`)),
      tab.send("Emulation.setDeviceMetricsOverride", {width, height, deviceScaleFactor: scale, mobile: width < 700}),
      tab.send("Emulation.setFocusEmulationEnabled", {enabled: true}),
      tab.send("Emulation.setEmulatedMedia", {features: [{name: "prefers-color-scheme", value: scheme}]}),
      tab.send("Page.addScriptToEvaluateOnNewDocument", {source: `Object.defineProperty(navigator, "language", {value: "${lang}"}); ${before}`})]);
    return tab;
  }
}

// Runs a job with a browser. The exit status is 0 if it succeeds, and 77 if there is no browser.
function withBrowser(job) {
  if (spawnSync(program, ["--version"]).status !== 0) {
    console.log(`Skipped: there is no ${program}.`);
    process.exit(77);
  }
  process.exitCode = 1;  // stays if the browser dies and leaves nothing to wait for
  const browser = new Browser();
  job(browser).then(() => (process.exitCode = 0), console.error).finally(async () => {
    browser.send("Browser.close");
    await new Promise((resolve) => browser.child.on("exit", resolve));
    fs.rmSync(browser.folder, {recursive: true, force: true, maxRetries: 5});
  });
}

module.exports = {withBrowser};
