// What a student can do on the practice page. The textbook's next of abaabcac is 0 1 1 2 2 3 1 2.
"use strict";
const assert = require("assert");
const {currentView, go, open, tap, typeKey} = require("./student.js");

const textbook = "#question/next?pattern=abaabcac&base=1";
const boxes = (tab) => tab.evaluate("[...document.querySelectorAll('input.cell')].map((box) => box.value).join(' ')");

async function checkScreen(tab) {
  const route = await tab.evaluate("location.hash");
  assert(await tab.evaluate("document.documentElement.scrollWidth <= 360"), `${route} is wider than the phone`);
  const nameless = await tab.evaluate(`[...document.querySelectorAll("input, select, textarea, button, a, progress")]
    .filter((one) => !one.hidden && !one.getAttribute("aria-label") && !one.labels?.length && !one.textContent.trim()).map((one) => one.outerHTML)`);
  assert.deepStrictEqual(nameless, [], route);
}

module.exports = {
  async "a table is typed on the pad, and its wrong cell is marked and shown in motion"({url, newTab}) {
    const tab = await newTab();
    await open(tab, url + textbook);
    await tap(tab, "011225⌫1");
    assert.strictEqual(await boxes(tab), "0 1 1 2 2 1  ");
    await tap(tab, "12");
    await tab.click("#check");
    assert.strictEqual(await tab.evaluate("[...document.querySelectorAll('.stacks .stack')].findIndex((one) => one.querySelector('.miss'))"), 5);
    await tab.sees("1 wrong cell", ".verdict");
    await tab.sees("next[6] = 3", ".caption");
    await tab.click(".step-back");
    await tab.sees("next[5] = 2", ".caption");

    await go(tab, "#question/next?pattern=abaabcac&base=0");
    await tap(tab, "-10011201");
    await tab.click("#check");
    await tab.sees("orrect", ".correct .verdict");
  },

  async "a formula is shown as it was understood, and what cannot be read costs nothing"({url, newTab}) {
    const tab = await newTab();
    await open(tab, `${url}#question/packed-formula?shape=lower&order=row&base=1&array-base=0`);
    await tap(tab, "i(i-1");
    await tab.click("#check");
    await tab.until("document.querySelector('.fault')");
    await tap(tab, ")/2+j-1");
    assert.strictEqual(await tab.evaluate("document.querySelector('.understood .frac').textContent"), "i × (i − 1)/2");
    await tab.click("#check");
    await tab.sees("orrect", ".correct .verdict");
    assert.strictEqual(await tab.evaluate("dsdrill.ask('menu').attempts"), 1);
  },

  async "every kind can be answered rightly on a 360 px screen, with labelled controls"({url, newTab, native}) {
    const tab = await newTab({lang: "zh-CN", scheme: "dark"});
    await open(tab, url);
    for (const {name} of (await native.ask("menu")).topics.flatMap((topic) => topic.kinds)) {
      await go(tab, `#quiz/${name}?seed=7`);
      await checkScreen(tab);
      const {card} = await currentView(tab);
      await typeKey(tab, card, await native.key(card.recipe));
      await tab.press("Enter");
      assert((await currentView(tab)).card.outcome?.right, `${name}: ${await tab.text()}`);
      await tab.evaluate("document.querySelectorAll('details').forEach((fold) => (fold.open = true))");
      await tab.until("document.querySelector('.solution')");
      await checkScreen(tab);
    }
    for (const route of ["#progress", "#exam", "#solve/packed-index", "#"]) {
      await go(tab, route);
      await checkScreen(tab);
    }
  },

  async "by the keyboard alone: hint, skip, solution, and the missed questions"({url, newTab, native}) {
    const tab = await newTab({width: 1100, before: "delete Uint8Array.fromBase64"});
    const tabTo = async (selector) => {
      for (let k = 0; !(await tab.evaluate(`document.activeElement.matches('${selector}')`)); k++) {
        assert(k < 40, `${selector} cannot be reached`);
        await tab.press("Tab");
      }
      await tab.press("Enter");
    };
    await open(tab, url);
    await tabTo('[href="#quiz"]');
    await tab.sees("1 / 10");
    await go(tab, "#quiz/kmp?count=1");
    await tabTo("#skip");
    await tab.sees("1 / 1");
    await tabTo("#hint");
    await tab.until("document.querySelector('.hints li')");
    const {card} = await currentView(tab);
    await tabTo("#give-up");
    await tab.sees("Answer", ".solution");
    await tab.press("Enter");
    await tab.sees("0 of 1 right");
    await tabTo('[href="#review"]');
    await tab.until("document.querySelector('#answer')");
    assert.deepStrictEqual((await currentView(tab)).card.recipe, card.recipe);
    await tab.press(...(await native.key(card.recipe))[0].key_text, "Enter", "Enter");
    await tab.sees("1 of 1 right");
    await go(tab, "#quiz/kmp?count=1");
    await tab.sees("1 / 1");
    await go(tab, "#progress");
    await tab.sees("50%");
    assert.match(await tab.evaluate("document.querySelector('.plot .today').title"), /missed 1, right 1/);
  },

  async "a match, a packed matrix and a transpose move, from where the answer went wrong"({url, newTab}) {
    const tab = await newTab();
    const answer = async (route, text) => {
      await go(tab, route);
      await tab.send("Input.insertText", {text});
      await tab.click("#check");
    };
    await open(tab, url);
    await answer("#question/match-trace?text=ababcabcacbab&pattern=abcac&algorithm=next", "3 4 4");
    await tab.sees("pass 2", ".counters");
    await tab.sees("4 comparisons", ".counters");
    const offset = "document.querySelector('.by-j .lane').style.getPropertyValue('--offset')";
    assert.strictEqual(await tab.evaluate(offset), "2");
    await tab.click(".step-back");
    assert.strictEqual(await tab.evaluate(offset), "0");
    await tab.click(".play");
    await tab.sees("5 comparisons", ".counters");

    await answer("#question/packed-index?shape=tridiagonal&n=100&i=30&j=30", "86");
    await tab.sees("a(30,29) goes into B[86]", ".caption");
    await tab.press("Tab");
    await tab.click(".step-on");
    await tab.sees("This is the question's element", ".caption");

    await answer("#question/transpose?matrix=0+5%3B+7+0&base=1", "1 2 7 2 1 6");
    await tab.sees("(1,2,5) goes to place 2 as (2,1,5)", ".caption");
  },

  async "a question from a book is solved and checked, and not recorded"({url, newTab}) {
    const tab = await newTab();
    await open(tab, `${url}#solve`);
    await tab.click("#begin");
    await tab.sees("Fill in 'the pattern'.", ".fault");
    assert.strictEqual(await tab.evaluate("document.activeElement.name"), "pattern");
    await tab.click("[name=pattern]");
    await tab.press(..."abaabcac", "Enter");
    await tab.sees("abaabcac", "article");
    await tab.press(..."01122312", "Enter");
    await tab.sees("orrect", ".correct .verdict");
    assert.strictEqual(await tab.evaluate("dsdrill.ask('menu').attempts"), 0);
  },

  async "a double tap on Next does not give up the next question"({url, newTab}) {
    const tab = await newTab();
    await open(tab, `${url}#quiz/next?seed=1`);
    await tab.click("#give-up");
    await tab.evaluate(`for (const [id, detail] of [["next", 1], ["give-up", 2]]) {
      document.getElementById(id).dispatchEvent(new MouseEvent("click", {detail, bubbles: true})); }`);
    assert.strictEqual(await tab.evaluate("dsdrill.ask('menu').attempts"), 1);
  },

  async "a long formula stays in sight as it is typed on the pad"({url, newTab}) {
    const tab = await newTab();
    await open(tab, `${url}#question/packed-formula?shape=symmetric&region=all`);
    await tap(tab, "i+j+".repeat(10));
    assert(await tab.evaluate("{ const box = document.querySelector('.line'); box.scrollLeft + box.clientWidth >= box.scrollWidth - 2; }"));
  },

  async "a half-filled table is marked only at the second press"({url, newTab}) {
    const tab = await newTab();
    await open(tab, `${url}#question/next?pattern=abaabcac`);
    await tab.press(..."0112", "Enter");
    await tab.sees("Some boxes are empty", ".fault");
    await tab.press("Enter");
    await tab.until("document.querySelector('.verdict')");
  },

  async "code fits a phone's width"({url, newTab}) {
    const tab = await newTab();
    await open(tab, `${url}#question/code-blank?algorithm=nextval&blank=same&base=1`);
    assert(await tab.evaluate("{ const code = document.querySelector('.listing'); code.scrollWidth <= code.clientWidth; }"));
  },

  async "a link opens the same question elsewhere, and a bad one says why"({url, newTab}) {
    const tab = await newTab();
    await open(tab, `${url}#quiz/408`);
    await tab.click(".link");
    await tab.until("document.querySelector('.notice input')");
    const other = await newTab();
    await open(other, await tab.evaluate("document.querySelector('.notice input').value"));
    assert.strictEqual(await other.text(".statement, .option"), await tab.text(".statement, .option"));
    await go(other, "#quiz/nextvl");
    await other.sees("nextval", ".fault");
    await go(other, `#question/next?pattern=${encodeURIComponent("<b>a</b>")}`);
    await other.sees("<b>a</b>", ".statement");
  },

  async "the language and the theme change without losing what is typed"({url, newTab}) {
    const tab = await newTab({lang: "zh-CN", scheme: "dark"});
    await open(tab, url + textbook);
    const ground = () => tab.evaluate("getComputedStyle(document.body).backgroundColor");
    const dark = await ground();
    await tab.sees("模式串");
    await tap(tab, "011");
    await tab.click("#language");
    await tab.sees("pattern", ".statement");
    await tab.click("#theme");
    assert.notStrictEqual(await ground(), dark);
    assert.strictEqual((await boxes(tab)).trim(), "0 1 1");
  },

  async "without scripts or WebAssembly it says what to do"({url, newTab, browser}) {
    const tab = await newTab({before: "delete window.WebAssembly"});
    await tab.load("Page.navigate", {url});
    await tab.sees("open it in a browser");
    tab.faults = [];
    const plain = await newTab();
    await plain.send("Emulation.setScriptExecutionDisabled", {value: true});
    await plain.load("Page.navigate", {url});
    await browser.send("Target.activateTarget", {targetId: plain.targetId});
    await plain.sees("在浏览器中打开");
  },
};
