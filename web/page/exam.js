// The mock exam. It is stored at every keystroke, where all tabs see it.
import {AnswerForm} from "./answer.js";
import {button, byId, followingButton, h} from "./dom.js";
import {Refusal, ask, keep, loadAnswers, secondsNow} from "./engine.js";
import {fold, markedCard, practiseNext, skillTitle, statementOf} from "./marks.js";
import {seedIn} from "./routes.js";
import {labelled, show, tile, whenLeft} from "./shell.js";
import {lasting, thisTab} from "./storage.js";
import {asHeading, clockTime, counted, say} from "./words.js";

let examAsKnown = "";
const examTitle = () => say("模拟考试", "Mock exam");

/** @param {string} action @param {object} fields */
function askInExam(action, fields = {}) {
  // A tab that slept may not have heard of another's changes, and must not write over them.
  if (["write", "hand-in"].includes(action) && lasting.get("exam") !== examAsKnown) resumeExam();
  const reply = ask(action, fields);
  examAsKnown = reply.saved;
  if (reply.saved !== lasting.get("exam")) keep({exam: reply.saved, "exam-open": reply.screen === "results" ? "" : "yes"});
  return reply;
}

/** @returns {ExamView | ResultsView} */
function resumeExam() {
  loadAnswers();
  return askInExam("resume", {saved: lasting.get("exam")});
}

/** A link to the last exam, if it was not handed in. One whose time has run out is handed in now. */
export function unfinishedExam() {
  if (!lasting.get("exam-open")) return false;
  try {
    const view = resumeExam();
    if (view.screen === "results") return tile("#paper", say("上次的考试已到时交卷", "Your last exam ran out of time"), say("看成绩", "See the results"), "urgent");
    const left = clockTime(Math.max(0, view.deadline - secondsNow()));
    return tile("#paper", say("继续考试", "Go on with your exam"), say(`剩余 ${left}`, `${left} left`), "urgent");
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return h("p", "fault", error.message);
  }
}

/** @param {string[]} names @param {URLSearchParams} query */
export function showExamSetup(names, query) {
  const unfinished = unfinishedExam();
  if (unfinished instanceof HTMLAnchorElement && lasting.get("exam-open")) return show({title: examTitle(), body: [unfinished]});
  /** @type {Menu} */
  const {papers, topics} = ask("menu");
  const asked = names.join(" ");
  const offered = [...papers, ...topics.filter((topic) => !papers.some(({name}) => name === topic.name))];
  if (asked && !offered.some(({name}) => name === asked)) offered.unshift({name: asked, title: asked});
  const paper = h("select", {id: "paper"}, offered.map(({name, title}) => h("option", {value: name, selected: name === asked}, title)));
  const number = (/** @type {string} */ id, /** @type {string} */ placeholder) =>
    h("input", {id, inputmode: "numeric", autocomplete: "off", placeholder, value: query.get(id) ?? ""});
  const count = number("count", say("整份试卷", "the whole paper"));
  const minutes = number("minutes", say("每题 3 分钟", "3 a question"));
  const fault = h("p", {class: "fault", role: "alert"});
  const submit = (/** @type {Event} */ event) => {
    event.preventDefault();
    try {
      askInExam("start", {plan: {mode: "exam", names: paper.value.split(" "), count: count.value, minutes: minutes.value, seed: seedIn(query)}});
      thisTab.put({"exam-item": "0"});
      location.hash = "#paper";
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      fault.textContent = error.message;
    }
  };
  show({title: examTitle(), body: [unfinished, h("form", {class: "card", id: "setup", submit}, h("h1", {}, examTitle()),
    h("p", "aside", say("没有提示，交卷后才有反馈。交卷前可以回头修改；时间一到自动交卷。",
      "No hints, and feedback only at the end. You can go back to any question, and the paper is handed in when time runs out.")),
    labelled(say("试卷", "Paper"), paper), labelled(say("题数", "Questions"), count), labelled(say("分钟", "Minutes"), minutes), fault),
  !unfinished && lasting.get("exam") && tile("#paper", say("上次的成绩", "Your last results"), say("连同每题的解析", "With every solution"))],
  dock: [h("div", "actions", h("button", {class: "primary", id: "begin", form: "setup"}, say("开始计时", "Start the clock")))]});
}

/** @param {ResultsView} view */
function showResults({cards, score, points, seconds, timed_out: timedOut, summary}) {
  const title = say(`得分 ${score} / ${points}`, `Score: ${score} / ${points}`);
  const questions = cards.map((card, item) => {
    const outcome = /** @type {Outcome} */ (card.outcome);
    const [sign, earned] = card.begun ? [outcome.right ? "✓" : "✗", `${outcome.score}\u00a0/\u00a0${outcome.points}`] : ["–", say("未作答", "blank")];
    return fold(`${sign} ${item + 1}. ${asHeading(card.skill.title)} ·\u00a0${earned}`, false,
      () => h("div", {}, statementOf(card), markedCard(card, outcome, item)), outcome.right ? "item right" : "item missed");
  });
  show({title, body: [h("section", "card result", h("h1", {}, title), h("progress", {max: points, value: score, "aria-label": title}),
    h("p", "aside", timedOut && say("时间已到，已填写的都算数。", "Time is up; all that you had typed counts. "), say(`用时 ${clockTime(seconds)}。`, `Time taken: ${clockTime(seconds)}.`))),
  ...questions, practiseNext(summary), tile("#exam", say("再考一次", "Another exam"), say("新的题目", "With new questions"))]});
}

/** @param {ExamView} view */
function showHandIn(view) {
  const open = view.cards.flatMap((card, item) => (card.begun ? [] : [item + 1]));
  show({title: examTitle(), status: countdown(view), body: [h("section", "card", h("h1", {}, say("现在交卷？", "Hand in now?")),
    h("p", {}, open.length > 0 ? say(`第 ${open.join("、")} 题还没有作答。`, `${counted(open.length, "question")} unanswered: ${open.join(", ")}.`)
      : say("每道题都已作答。", "Every question has an answer.")))],
  dock: [h("div", "actions", button(say("回去检查", "Go back"), () => showPaper()),
    followingButton(say("交卷", "Hand in"), () => showPaper(askInExam("hand-in")), "confirm"))]});
  tickUntilLeft(view);
}

/** @param {ExamView} view */
function countdown({deadline}) {
  const left = Math.max(0, deadline - secondsNow());
  return h("span", {id: "timer", role: "timer", class: left < 60 ? "short" : ""}, say(`剩余 ${clockTime(left)}`, `${clockTime(left)} left`));
}

/** @param {ExamView} view */
function tickUntilLeft(view) {
  const timer = setInterval(() => (secondsNow() > view.deadline ? showPaper() : byId("timer").replaceWith(countdown(view))), 500);
  whenLeft(() => clearInterval(timer));
}

/** @param {ExamView | ResultsView} view */
export function showPaper(view = resumeExam()) {
  if (view.screen === "results") return showResults(view);
  const item = Math.min(Number(thisTab.get("exam-item")), view.cards.length - 1);
  const card = view.cards[item];
  const turnTo = (/** @type {number} */ wanted) => {
    const now = resumeExam();
    if (wanted === view.cards.length && now.screen === "exam") return showHandIn(now);
    thisTab.put({"exam-item": String(wanted)});
    showPaper(now);
  };
  const form = new AnswerForm(card, (draft) => askInExam("write", {item, draft}).readings, () => turnTo(item + 1));
  if (card.draft.length === 0) askInExam("write", {item, draft: form.draft()});  // left blank from now on, it is missed
  const numbers = h("nav", {class: "numbers", "aria-label": say("题号", "Questions")}, view.cards.map(({begun}, k) =>
    button(String(k + 1), () => turnTo(k), {class: begun ? "begun" : "", "aria-current": k === item && "step",
      "aria-label": begun && say(`${k + 1}，已作答`, `${k + 1}, answered`)})));
  const isLast = item + 1 === view.cards.length;
  show({title: examTitle(), status: countdown(view), body: [numbers, h("article", "card", h("h1", {}, skillTitle(card.skill)), statementOf(card), form.element)],
    dock: [form.pad.element, h("div", "actions", button(say("上一题", "Previous"), () => turnTo(item - 1), {disabled: item === 0}),
      !isLast && button(say("交卷", "Hand in"), () => turnTo(view.cards.length), {id: "hand-in"}),
      h("button", {class: "primary", id: "check", form: "answer"}, isLast ? say("交卷", "Hand in") : say("下一题", "Next")))]});
  numbers.children[item].scrollIntoView({block: "nearest", inline: "center"});
  form.focus();
  tickUntilLeft(view);
}
