// A moving solution. The engine gives each frame; cells are changed in place, so that a strip slides.
import {button, h, upTo} from "./dom.js";
import {ask} from "./engine.js";
import {say} from "./words.js";

/** @param {HTMLElement} row @param {Strip} strip */
function drawStrip(row, strip) {
  const [label, lane] = /** @type {HTMLElement[]} */ ([...row.children]);
  row.className = `strip-row${strip.indices ? " indices" : ""}${strip.apart ? " apart" : ""}${strip.pointer_name ? ` pointed by-${strip.pointer_name}` : ""}`;
  label.textContent = strip.label;
  lane.style.setProperty("--offset", String(strip.offset));
  if (lane.children.length !== strip.cells.length) lane.replaceChildren(...strip.cells.map(() => h("span")));
  strip.cells.forEach((text, k) => {
    const cell = /** @type {HTMLElement} */ (lane.children[k]);
    cell.textContent = text;
    cell.className = `tone-${strip.tones[k]}${text.length > 3 ? " long" : ""}${k === strip.pointer ? " pointer" : ""}`;
    cell.dataset.pointer = k === strip.pointer ? strip.pointer_name : "";
  });
}

/** @param {Film} film @param {number} item @param {number} part */
export function filmPlayer(film, item, part) {
  const secondsAStep = 1.1;
  const last = film.steps - 1;
  const stage = h("div", {class: "stage", role: "img", tabindex: -1});
  const counters = h("div", "counters");
  const caption = h("p", {class: "caption", "aria-live": "polite"});
  const slider = h("input", {type: "range", min: 0, max: last, "aria-label": say("第几步", "Step"), input: () => step(Number(slider.value))});
  const play = button("", () => (timer ? stop() : start()), {class: "play"});
  const back = button("‹", () => step(at - 1), {class: "step-back", "aria-label": say("上一步", "Step back")});
  const on = button("›", () => step(at + 1), {class: "step-on", "aria-label": say("下一步", "Step forward")});
  let at = 0;
  let timer = 0;

  function follow() {
    const cell = stage.querySelector(".pointer") ?? stage.querySelector(".tone-c");
    if (!cell) return;
    const place = cell.getBoundingClientRect().left - stage.getBoundingClientRect().left;
    if (place < 110 || place > stage.clientWidth - 70) stage.scrollLeft += place - stage.clientWidth * 0.55;
  }

  /** @param {number} wanted */
  function go(wanted) {
    at = Math.max(0, Math.min(last, wanted));
    /** @type {Frame} */
    const frame = ask("frame", {item, part, step: at});
    if (stage.children.length !== frame.strips.length) stage.replaceChildren(...upTo(frame.strips.length).map(() => h("div", {}, h("b"), h("div", "lane"))));
    frame.strips.forEach((strip, k) => drawStrip(/** @type {HTMLElement} */ (stage.children[k]), strip));
    stage.style.setProperty("--columns", String(Math.max(...frame.strips.map(({cells}) => cells.length))));
    stage.setAttribute("aria-label", frame.caption);
    counters.replaceChildren(...frame.counters.map((text) => h("span", {}, text)), h("small", {}, `${at + 1} / ${film.steps}`));
    caption.replaceChildren(at === film.astray ? h("b", "astray", say("对照你的答案：", "Compare your answer: ")) : "", frame.caption);
    slider.value = String(at);
    back.setAttribute("aria-disabled", String(at === 0));
    on.setAttribute("aria-disabled", String(at === last));
    requestAnimationFrame(follow);
  }

  function stop() {
    clearInterval(timer);
    timer = 0;
    play.textContent = say("播放", "Play");
  }

  function start() {
    go(at === last ? 0 : at + 1);
    play.textContent = say("暂停", "Pause");
    timer = setInterval(() => (at < last && stage.isConnected ? go(at + 1) : stop()), secondsAStep * 1000);
  }

  /** @param {number} wanted */
  function step(wanted) {
    stop();
    go(wanted);
  }

  const keydown = (/** @type {KeyboardEvent} */ event) => {
    const by = {ArrowLeft: -1, ArrowRight: 1}[event.key];
    if (!by || event.target === slider) return;
    event.preventDefault();
    step(at + by);
  };
  step(film.astray ?? 0);
  return h("div", {class: "film", keydown}, counters, stage, h("div", "transport", play, slider, back, on), caption);
}
