// A question's heading, and its answer once it is marked.
import {gridOf, matrixOf, stack, tableOf} from "./cells.js";
import {h} from "./dom.js";
import {filmPlayer} from "./film.js";
import {asHeading, say} from "./words.js";

/** @param {Skill} skill */
export const skillTitle = (skill) => [asHeading(skill.title), skill.conventions && h("small", {}, skill.conventions)];

/** @param {Card} card */
export const statementOf = (card) => h("div", {class: "statement", html: card.statement});

/** @param {string} text @param {boolean} wrong */
const shownCell = (text, wrong) => h("span", wrong ? "cell miss" : "cell", text, wrong && h("span", "unseen", say("（错）", " (wrong)")));

/** @param {Part} part @param {string[][]} rows @param {number[]} wrong */
function shownCells(part, rows, wrong) {
  if (part.layout === "tuples") {
    return gridOf(part.heads.map((head) => h("span", "cell", head)),
      rows.map((row, k) => stack(...row.map((text) => shownCell(text, wrong.includes(k))))), "tuples");
  }
  let place = 0;
  const cells = rows.map((row) => row.map((text) => shownCell(text, wrong.includes(place++))));
  if (part.layout === "matrix") return matrixOf(cells);
  if (part.layout === "named") return h("div", "named", cells[0].map((cell, k) => h("span", {}, `${part.heads[k]} =`, cell)));
  return gridOf([], cells[0].map((cell) => stack(cell)));
}

/**
 * The answer where it was typed, with what is wrong marked, and then the key.
 * @param {Part} part
 * @param {Mark} mark
 */
function markedAnswer(part, mark) {
  const right = mark.verdict === "correct";
  if (part.layout === "pick") {
    return [h("div", "options", part.options.map(({letter, html}) => {
      const [state, sign] = letter === mark.key_letter ? ["key", "✓"] : letter === mark.letter ? ["miss", "✗"] : ["", ""];
      return h("div", `option ${state}`, h("b", {}, letter), h("div", {html}), h("span", "sign", sign));
    }))];
  }
  const filled = (/** @type {string[][]} */ rows) => rows.flat().length > 0;
  if (part.layout === "row") {
    const [yours, key] = [mark.cells[0] ?? [], mark.key_cells[0]];
    const given = filled(mark.cells);
    const names = right || !given ? [part.table] : [say("你的", "yours"), say("正确", "right")];
    return [!given && mark.typed && h("p", "typed", mark.typed), tableOf(part, names, Math.max(yours.length, key.length), (k) =>
      [...(given ? [shownCell(yours[k], mark.wrong.includes(k))] : []), ...(right ? [] : [h("span", "cell key", key[k])])])];
  }
  const typed = mark.understood ? h("p", {class: "typed", html: mark.understood}) : mark.typed && h("p", "typed", mark.typed);
  const keyLabel = () => h("span", "aside", say("正确答案", "The answer is"));
  const key = filled(mark.key_cells) ? h("div", "keyed", keyLabel(), shownCells(part, mark.key_cells, []))
    : h("p", "keyed", keyLabel(), h("span", {html: mark.key}));
  return [filled(mark.cells) ? shownCells(part, mark.cells, mark.wrong) : typed, !right && key];
}

/**
 * Built when it is first opened.
 * @param {string} title
 * @param {boolean} open
 * @param {() => HTMLElement} content
 */
export function fold(title, open, content, classes = "") {
  const details = h("details", {class: `fold ${classes}`, open}, h("summary", {}, title));
  const fill = () => details.open && details.children.length === 1 && details.append(content());
  details.addEventListener("toggle", fill);
  fill();
  return details;
}

/** @param {Card} card @param {Outcome} outcome @param {number} item its place in an exam */
export function markedCard(card, outcome, item = 0) {
  const colon = (/** @type {(string | false)[]} */ ...pieces) => pieces.filter(Boolean).join(say("：", ": "));
  const attempted = outcome.marks.some((mark) => mark.verdict !== "blank");
  const parts = outcome.marks.map((mark, k) => h("section", `part marked ${mark.verdict}`,
    (attempted || (card.parts[k].name && card.parts[k].layout !== "row")) && h("p", "verdict",
      h("b", {}, colon(card.parts[k].name, attempted && (card.parts[k].name ? mark.words : asHeading(mark.words))), outcome.marks.length === 1 && mark.deduction && ` ${outcome.score} / ${outcome.points}`),
      mark.deduction && h("span", {}, mark.deduction)),
    markedAnswer(card.parts[k], mark), mark.feedback && h("p", {class: "feedback", html: mark.feedback})));
  const opened = outcome.marks.findIndex(({film}) => film && film.astray !== null);
  const films = outcome.marks.map(({film}, k) => film &&
    fold(colon(say("分步演示", "Step by step"), card.parts[k].name), k === opened, () => filmPlayer(film, item, k), "moving"));
  const marks = h("div", "marks", parts, outcome.settled && h("p", {class: "feedback", html: outcome.settled}));
  const worked = fold(say("解析", "Worked solution"), !outcome.right && opened < 0, () => h("div", {class: "solution", html: outcome.solution}), "worked");
  return opened < 0 ? [marks, worked, ...films] : [marks, ...films, worked];
}

/**
 * Links to the skills that most need practice.
 * @param {Summary} summary
 */
export function practiseNext({weakest}) {
  return weakest.length > 0 && h("section", "card", h("h2", {}, say("接下来练", "Practise next")),
    h("div", "rows", weakest.map((skill) => h("a", {href: `#quiz/${skill.kind}`}, h("span", {}, skillTitle(skill)))),
      h("a", {href: "#review"}, say("错题本", "The questions you missed"))));
}
