// Makes the one file of the practice page from web/page and what emscripten left.
// Usage: node assemble.js ENGINE.js PAGE.html
"use strict";
const crypto = require("crypto");
const fs = require("fs");
const path = require("path");
const zlib = require("zlib");

const [engine, page] = process.argv.slice(2);
const source = (name) => fs.readFileSync(path.join(__dirname, "../page", name), "utf8");

// A module after those that it imports, in one scope: so a name at a module's top must be new to the page.
function bundle(name, taken = new Set()) {
  if (taken.has(name)) return "";
  taken.add(name);
  const imports = /^import \{[^}]*\} from "\.\/(.*)";\n/gm;
  const text = source(name);
  const before = [...text.matchAll(imports)].map((match) => bundle(match[1], taken));
  return before.join("") + text.replace(imports, "").replace(/^export /gm, "");
}

// A browser reads a page of ASCII sooner, and it means the same whatever encoding a host claims for it.
const escaped = (text, escape) => text.replace(/\P{ASCII}/gu, (character) => escape(character.codePointAt(0).toString(16)));
const asScript = (text) => text.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

const script = asScript(`${fs.readFileSync(engine, "utf8")}\n(() => {\n"use strict";\n${bundle("main.js")}})();\n`);
if (/<\/script|<!--/i.test(script)) throw new Error("the script would end its own element");
const guard = asScript(source("guard.js"));
const allowed = (text) => `'sha256-${crypto.createHash("sha256").update(text).digest("base64")}'`;
const pieces = {
  style: escaped(source("page.css") + source("question.css"), (code) => `\\${code} `),
  script,
  guard,
  hashes: [guard, script].map(allowed).join(" "),
  wasm: zlib.gzipSync(fs.readFileSync(engine.replace(/\.js$/, ".wasm")), {level: 9}).toString("base64"),
};
const frame = escaped(source("page.html"), (code) => `&#x${code};`);
fs.writeFileSync(page, frame.replace(/@(style|script|guard|hashes|wasm)@/g, (_, name) => pieces[name]));
