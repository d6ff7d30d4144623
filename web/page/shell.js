// What surrounds every screen: the bar above, notices, and the dock below.
import {button, byId, h, nodes} from "./dom.js";
import {lasting} from "./storage.js";
import {language, say, switchLanguage} from "./words.js";

/** Has the screen drawn again, as it stands. */
export const redraw = () => void dispatchEvent(new Event("redraw"));

/** @type {(() => void)[]} */
let onLeaving = [];
/** @param {() => void} job run when the screen is replaced */
export const whenLeft = (job) => void onLeaving.push(job);

export function applyTheme() {
  const dark = matchMedia("(prefers-color-scheme: dark)").matches;
  document.documentElement.dataset.theme = lasting.get("theme") || (dark ? "dark" : "light");
}

function switchTheme() {
  lasting.put({theme: document.documentElement.dataset.theme === "dark" ? "light" : "dark"});
  applyTheme();
}

/**
 * @param {{title: string, home?: boolean, status?: import("./dom.js").Child, stay?: boolean,
 *          body: import("./dom.js").Child[], dock?: import("./dom.js").Child[]}} screen
 *   `stay` keeps the place to which the page is scrolled
 */
export function show({title, home = false, status, stay = false, body, dock = []}) {
  for (const job of onLeaving) job();
  onLeaving = [];
  document.title = home ? `dsdrill · ${title}` : `${title} · dsdrill`;
  document.documentElement.lang = language() === "zh" ? "zh-CN" : "en";
  const other = () => {
    switchLanguage();
    redraw();
    byId("language").focus();
  };
  byId("top").replaceChildren(
    home ? h("b", "brand", "dsdrill") : h("a", {href: "#", class: "back"}, say("‹ 首页", "‹ Home")),
    h("div", "status", status),
    button(say("EN", "中文"), other, {id: "language", lang: say("en", "zh-CN"), "aria-label": say("EN: switch to English", "切换到中文")}),
    button("◐", switchTheme, {id: "theme", "aria-label": say("切换深色或浅色", "Switch between dark and light")}));
  const top = stay ? scrollY : 0;
  byId("screen").replaceChildren(...nodes(body));
  byId("dock").replaceChildren(...nodes(dock));
  document.documentElement.style.scrollPaddingBottom = `${byId("dock").offsetHeight + 56}px`;
  scrollTo(0, top);
  byId("screen").focus({preventScroll: true});
}

/**
 * Stays until it is closed, or another of its name replaces it.
 * @param {string} name
 * @param {...import("./dom.js").Child} content
 */
export function notify(name, ...content) {
  dismiss(name);
  byId("notices").append(h("div", {class: "notice", id: `notice-${name}`}, h("div", {}, content),
    button("×", () => dismiss(name), {"aria-label": say("关闭", "Close")})));
}

/** @param {string} name */
export const dismiss = (name) => document.getElementById(`notice-${name}`)?.remove();

/** @param {string} href @param {string} title @param {string} detail @param {string} classes */
export const tile = (href, title, detail, classes = "") =>
  h("a", {href, class: `tile ${classes}`}, h("b", {}, title), h("span", {}, detail));

/** @param {string} label @param {HTMLElement} control */
export const labelled = (label, control) => h("label", "field", h("span", {}, label), control);

/**
 * A button that copies a link to a route of this page.
 * @param {string} route
 */
export function linkButton(route) {
  const link = location.href.split("#")[0] + route;
  const copy = async () => {
    const box = h("input", {readonly: true, value: link, "aria-label": say("链接", "Link")});
    const copied = await navigator.clipboard?.writeText(link).then(() => true, () => false);
    notify("link", copied ? say("链接已复制。", "The link is copied.") : say("请复制这个链接：", "Copy this link:"),
      location.protocol === "file:" && say("本页是从本机文件打开的：发给别人时，请把 # 之前的部分换成网址。",
        " This page is a file on this device: for others, put its web address before the #."), box);
    box.select();
  };
  return button(say("复制链接", "Copy link"), copy, {class: "quiet link"});
}
