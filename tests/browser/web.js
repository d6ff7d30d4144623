// Goes through the practice page in headless Chromium, from file:// and from a loopback server.
// Usage: node web.js PAGE NATIVE_ENGINE [WORD], where WORD picks the tests that have it in their name.
"use strict";
const assert = require("assert");
const fs = require("fs");
const http = require("http");
const path = require("path");
const {pathToFileURL} = require("url");
const {withBrowser} = require("./chromium.js");
const {NativeEngine} = require("./student.js");

const [page, program, word = ""] = process.argv.slice(2);
const tests = Object.entries({...require("./web_using.js"), ...require("./web_keeping.js")}).filter(([name]) => name.includes(word));

async function run(browser, native, url, [name, test]) {
  const profile = await browser.profile();
  const tabs = [];
  const newTab = async (settings) => tabs[tabs.push(await browser.tab({profile, ...settings})) - 1];
  await test({url, newTab, native, browser});
  assert.deepStrictEqual(tabs.flatMap((tab) => tab.faults), []);
  assert.deepStrictEqual(tabs.flatMap((tab) => tab.requests).filter((asked) => asked !== url && !/^(data|blob):/.test(asked)), []);
  await browser.send("Target.disposeBrowserContext", {browserContextId: profile});
  console.log(`ok  ${url.slice(0, 4)}  ${name}`);
}

withBrowser(async (browser) => {
  const native = new NativeEngine(program);
  // The page must not depend on the encoding that a host claims for it.
  const server = http.createServer((_, response) => response.setHeader("Content-Type", "text/html; charset=gbk").end(fs.readFileSync(page)));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    for (const url of [pathToFileURL(path.resolve(page)).href, `http://127.0.0.1:${server.address().port}/dsdrill.html`]) {
      for (const test of tests) await run(browser, native, url, test);
    }
  } finally {
    server.close();
    native.close();
  }
});
