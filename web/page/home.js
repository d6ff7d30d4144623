import {h} from "./dom.js";
import {ask} from "./engine.js";
import {unfinishedExam} from "./exam.js";
import {fold} from "./marks.js";
import {linkButton, show, tile} from "./shell.js";
import {asHeading, counted, say} from "./words.js";

/** @param {Topic} topic */
function topicFold({name, title, elective, kinds}) {
  const rows = () => h("div", {}, h("div", "rows",
    kinds.length > 1 && h("a", {href: `#quiz/${name}`}, h("b", {}, say("混合练习", "All of these, mixed"))),
    kinds.map((kind) => h("a", {href: `#quiz/${kind.name}`}, h("span", {}, asHeading(kind.title)),
      kind.attempts > 0 && h("small", {}, `${kind.correct} / ${kind.attempts}`)))), linkButton(`#quiz/${name}`));
  return fold(asHeading(title) + (elective ? say("（408 不考）", " (not in 408)") : ""), false, rows, "topic");
}

export function showHome() {
  const unfinished = unfinishedExam();
  /** @type {Menu} */
  const {topics, attempts, missed, due} = ask("menu");
  const title = say("串与数组练习", "Strings and arrays");
  const waiting = due > 0 ? say(`${due} 项技能该复习了，先练它们`, `${counted(due, "skill")} due for review first`)
    : say("10 道题，按你的掌握情况来出", "Ten questions, picked for where you stand");
  show({title, home: true, body: [
    h("h1", "lead", title), unfinished,
    tile("#quiz", attempts > 0 ? say("继续练习", "Keep practising") : say("开始练习", "Start practising"), waiting, "primary"),
    h("div", "tiles",
      tile("#review", say("错题本", "Missed"), missed > 0 ? say(`${missed} 道题待重做`, `${counted(missed, "question")} to redo`) : say("现在是空的", "None to redo")),
      tile("#exam", say("模拟考试", "Mock exam"), say("限时，408 题型", "Timed, as in 408")),
      tile("#solve", say("书上的题", "From a book"), say("求解并核对答案", "Solve it, or check yours")),
      tile("#progress", say("我的进度", "Progress"), say(`已答 ${attempts} 题`, `${counted(attempts, "answer")} so far`))),
    h("h2", "lead", say("按主题练习", "Practise a topic")), ...topics.map(topicFold),
    h("p", "aside centred", say("本页不联网。练习记录只保存在这个浏览器里。", "This page uses no network. Your history stays in this browser."))]});
}
