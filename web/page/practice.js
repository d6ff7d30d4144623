// One question at a time: by schedule, from the missed ones, from a link, or from a book.
import {AnswerForm} from "./answer.js";
import {button, byId, followingButton, h, ignoreSecondTaps} from "./dom.js";
import {Refusal, ask, loadAnswers} from "./engine.js";
import {markedCard, practiseNext, skillTitle, statementOf} from "./marks.js";
import {routeTo} from "./routes.js";
import {linkButton, redraw, show, tile, whenLeft} from "./shell.js";
import {thisTab} from "./storage.js";
import {say} from "./words.js";

/** @param {string} action @param {object} fields */
function askInPractice(action, fields = {}) {
  const reply = ask(action, fields);
  thisTab.put({practice: reply.saved, "practice-route": location.hash});
  return reply;
}

const forgetPractice = () => void thisTab.put({"practice-route": ""});

/** Whether the practice last shown is worth coming back to: by schedule, and not over. */
let resumable = false;

export function leavePractice() {
  if (!resumable) forgetPractice();
}

function practiseAgain() {
  forgetPractice();
  redraw();
}

/**
 * Goes on with what this tab was doing at this address, or else starts.
 * @param {Plan} plan
 */
export function practise(plan) {
  let view;
  try {
    if (thisTab.get("practice-route") === location.hash) view = askInPractice("resume", {saved: thisTab.get("practice")});
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;  // its answers are in the history; only the count starts anew
  }
  showPractice(plan, view ?? askInPractice("start", {plan}));
}

/** @param {Plan} plan @param {Summary} summary */
function showSummary(plan, summary) {
  const {answered, right} = summary;
  const nothingMissed = plan.mode === "review" && ask("menu").missed === 0;
  const title = answered > 0 ? say(`答了 ${answered} 题，答对 ${right} 题`, `${right} of ${answered} right`)
    : nothingMissed ? say("错题本是空的", "No missed questions") : say("这里没有别的题了", "No more questions here");
  show({title, body: [
    h("section", "card result", h("h1", {}, title), answered > 0 && h("progress", {max: answered, value: right, "aria-label": title}),
      nothingMissed && h("p", "aside", say("答错的题会留在错题本里，直到你答对它。", "A question that you miss stays here until you get it right."))),
    practiseNext(summary), tile("#progress", say("我的进度", "Progress"), say("各项技能和常犯的错误", "Each skill, and your commonest mistakes"))],
  dock: [h("div", "actions", nothingMissed ? h("a", {class: "button primary", href: "#quiz"}, say("去练习", "Practise"))
    : button(say("再来一组", "Another round"), practiseAgain, {class: "primary", id: "again"}))]});
}

/**
 * A browser compiles code and loads fonts when they are first used, which would make the first mark slow. So while
 * the student reads, a made-up answer is marked and laid out, and taken away before it is painted.
 * @param {Card} card
 */
function rehearse(card) {
  /** @type {{outcome?: Outcome}} */
  const {outcome} = ask("rehearse");
  if (!outcome) return;
  const still = {...outcome, marks: outcome.marks.map((mark) => ({...mark, film: null}))};
  const scratch = h("div", "unseen", markedCard(card, still));
  document.body.append(scratch);
  scratch.getBoundingClientRect();
  scratch.remove();
}

/** @param {Plan} plan @param {QuestionView | SummaryView} view @param {boolean} stay */
function showPractice(plan, view, stay = false) {
  resumable = plan.mode === "practice" && view.screen === "question";
  if (view.screen === "summary") return showSummary(plan, view.summary);
  const {card, number, count} = view;
  const act = (/** @type {string} */ action) => {
    loadAnswers();
    showPractice(plan, askInPractice(action), action !== "next");
  };
  const status = !plan.recipe && h("label", "count", h("progress", {max: count, value: card.outcome ? number : number - 1}), `${number} / ${count}`);
  const top = [h("h1", {}, skillTitle(card.skill)), statementOf(card)];
  const link = linkButton(routeTo("question", card.recipe));

  if (card.outcome) {
    const onward = plan.recipe
      ? [button(say("再做一遍", "Try again"), practiseAgain), plan.mode === "solve"
        ? h("a", {class: "button primary", id: "next", href: routeTo("solve", card.recipe)}, say("换一道题", "Change the question"))
        : h("a", {class: "button primary", id: "next", href: `#quiz/${card.skill.kind}`}, say("练同类的题", "More like this"))]
      : [followingButton(number < count ? say("下一题", "Next") : say("看结果", "Finish"), () => act("next"), "next")];
    const [marks, ...solutions] = markedCard(card, card.outcome);
    show({title: card.skill.title, status, stay, body: [h("article", "card", top, marks), ...solutions, link], dock: [h("div", "actions", onward)]});
    if (marks) {
      marks.id = "marks";
      marks.scrollIntoView({block: "nearest"});
    }
    byId("next").setAttribute("aria-describedby", "marks");
    return byId("next").focus({preventScroll: true});
  }

  const form = new AnswerForm(card, (draft) => askInPractice("write", {draft}).readings, () => {
    if (form.remindOfGaps()) return;
    const reply = askInPractice("answer", {draft: form.draft()});
    if (reply.readings) form.refuse(reply.readings);
    else showPractice(plan, reply, true);
  });
  const hints = view.hints.length > 0 && h("ol", {class: "hints", "aria-label": say("提示", "Hints")}, view.hints.map((html) => h("li", {html})));
  show({title: card.skill.title, status, stay, body: [h("article", "card", top, hints, form.element), link],
    dock: [form.pad.element, h("div", "actions",
      button(say("提示", "Hint"), () => act("hint"), {id: "hint", disabled: !view.more_hints}),
      button(say("看解析", "Solution"), () => act("give-up"), {id: "give-up"}),
      !plan.recipe && button(say("跳过", "Skip"), () => act("next"), {id: "skip"}),
      h("button", {class: "primary", id: "check", form: "answer"}, say("提交", "Check")))]});
  // The second tap of a double one on Next would land on these buttons.
  if (!stay) ignoreSecondTaps(byId("check").parentElement);
  form.focus();
  const afterPainting = 200;
  const rehearsal = setTimeout(() => rehearse(card), afterPainting);
  whenLeft(() => clearTimeout(rehearsal));
  if (stay && hints) hints.lastElementChild?.scrollIntoView({block: "nearest"});
}
