import {button, h} from "./dom.js";
import {Refusal, ask, saveHistory} from "./engine.js";
import {skillTitle} from "./marks.js";
import {notify, show} from "./shell.js";
import {counted, say} from "./words.js";

/**
 * A column for each day.
 * @param {string} title
 * @param {number} first days from today
 * @param {{name: string, classes: string, values: number[]}[]} series stacked
 */
function dayPlot(title, first, series) {
  const totals = series[0].values.map((_, k) => series.reduce((sum, {values}) => sum + values[k], 0));
  const most = Math.max(1, ...totals);
  const columns = totals.map((total, k) => {
    const day = new Date();
    day.setDate(day.getDate() + first + k);
    const label = `${day.getMonth() + 1}/${day.getDate()}: ${series.map(({name, values}) => `${name} ${values[k]}`).join(", ")}`;
    return h("div", {class: first + k === 0 ? "today" : "", role: "img", "aria-label": label, title: label}, h("small", {}, total || ""),
      series.map(({classes, values}) => h("i", {class: classes, style: `height: ${(values[k] / most) * 72}px`})), h("span", {}, day.getDate()));
  });
  return h("section", "card", h("h2", {}, title, series.length > 1 && series.map(({name, classes}) => h("small", "legend", h("i", classes), name))),
    h("div", "plot", columns));
}

/** @param {Progress["skills"][0]} skill */
function skillRow(skill) {
  const {correct, attempts, due_in: days} = skill;
  const due = days <= 0 ? say("今天复习", "due today") : say(`${days} 天后复习`, `due in ${counted(days, "day")}`);
  return h("a", {href: `#quiz/${skill.kind}`, class: skill.weak ? "skill weak" : "skill"}, h("span", {}, skillTitle(skill)),
    h("progress", {max: attempts, value: correct, "aria-label": say("正确率", "Accuracy")}), h("small", {}, `${correct} / ${attempts} · ${due}`));
}

/** @param {File} file */
async function loadHistory(file) {
  const largest = 50e6;
  try {
    if (file.size > largest) throw new Refusal(say("这个文件太大，不是练习记录。", "This file is too large to be a history."));
    const {added, known, refused} = ask("load-file", {text: await file.text()});
    showProgress();
    notify("file", say(`已载入 ${added} 条记录；${known} 条原来就有。`, `Loaded ${counted(added, "answer")}; ${known} already here.`),
      refused > 0 && say(`另有 ${refused} 条已损坏，没有载入。`, ` Damaged, and not loaded: ${refused}.`));
  } catch (error) {
    notify("file", error instanceof Refusal ? error.message : say("读不了这个文件。", "This file cannot be read."));
  }
}

function historyCard() {
  const picker = h("input", {type: "file", id: "history-file", hidden: true, change() {
    if (picker.files?.length) loadHistory(picker.files[0]).then(() => (picker.value = ""));
  }});
  return h("section", "card", h("h2", {}, say("备份与换设备", "Keep it, or move it")),
    h("p", "aside", say("清除浏览器数据会删掉记录。载入文件时，其中的记录与现有的合并。", "Clearing the browser's data deletes your history. A file that you load is merged with what is here.")),
    h("div", "actions", button(say("存为文件", "Save to a file"), saveHistory, {id: "save"}), button(say("从文件载入", "Load a file"), () => picker.click()), picker));
}

export function showProgress() {
  /** @type {Progress} */
  const {attempts, right, all_skills: allSkills, skills, habits, days, falling_due: fallingDue} = ask("progress", {zone: -60 * new Date().getTimezoneOffset()});
  const title = say("我的进度", "Progress");
  const figure = (/** @type {string} */ value, /** @type {string} */ name) => h("div", {}, h("b", {}, value), h("span", "aside", name));
  const sections = attempts === 0 ? [h("p", "card", say("还没有练习记录。", "Nothing practised yet. "), h("a", {href: "#quiz"}, say("开始练习", "Start now")))] : [
    h("section", "card figures", figure(String(attempts), say("已答", "answered")), figure(`${Math.round((100 * right) / attempts)}%`, say("答对", "right")),
      figure(`${skills.length} / ${allSkills}`, say("练过的技能", "skills tried"))),
    dayPlot(say("最近两周", "The last two weeks"), 1 - days.right.length,
      [{name: say("错", "missed"), classes: "bar-missed", values: days.wrong}, {name: say("对", "right"), classes: "bar-right", values: days.right}]),
    dayPlot(say("每天该复习的技能", "Skills falling due"), 0, [{name: say("到期", "due"), classes: "bar-due", values: fallingDue}]),
    habits.length > 0 && h("section", "card", h("h2", {}, say("最常犯的错误", "Your commonest mistakes")), h("div", "rows", habits.map(({skill, done, count}) =>
      h("a", {href: `#quiz/${skill.kind}`}, h("span", {}, say(`你${done}`, `You have ${done}`), h("small", {}, skill.title)), h("b", {}, `×${count}`))))),
    h("section", "card", h("h2", {}, say("各项技能", "Skills")), h("div", "rows", skills.map(skillRow)))];
  show({title, body: [h("h1", "lead", title), ...sections, historyCard()]});
}
