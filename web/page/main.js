// The script only shows and listens. Every rule of drawing, marking and scheduling is the engine's.
import {byId, h} from "./dom.js";
import {Refusal, answerPrefix, ask, askInText, keep, loadAnswers, startEngine} from "./engine.js";
import {showExamSetup, showPaper} from "./exam.js";
import {showHome} from "./home.js";
import {leavePractice, practise} from "./practice.js";
import {showProgress} from "./progress.js";
import {currentRoute, recipeIn, seedIn} from "./routes.js";
import {applyTheme, dismiss, notify, show} from "./shell.js";
import {showSolveForm} from "./solve.js";
import {lasting, storagePrefix} from "./storage.js";
import {say} from "./words.js";

function showPlace() {
  const {place, names, query} = currentRoute();
  const count = query.get("count") ?? "";
  switch (place) {
    case "": return showHome();
    case "quiz": return practise({mode: "practice", names, count, seed: seedIn(query)});
    case "review": return practise({mode: "review", names, count});
    case "question": return practise({mode: "question", recipe: recipeIn(names[0] ?? "", query)});
    case "work": return practise({mode: "solve", recipe: recipeIn(names[0] ?? "", query)});
    case "solve": return showSolveForm(names[0] ?? "next", query);
    case "exam": return showExamSetup(names, query);
    case "paper": return lasting.get("exam") ? showPaper() : showExamSetup([], query);
    case "progress": return showProgress();
    default: throw new Refusal(say(`本页没有“${place}”。`, `This page has no '${place}'.`));
  }
}

function showRoute() {
  try {
    loadAnswers();
    showPlace();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const title = say("这个链接打不开", "This link cannot be opened");
    show({title, body: [h("section", "card", h("h1", {}, title), h("p", "fault", error.message), h("a", {href: "#"}, say("回到首页", "Go to the start")))]});
  }
}

/**
 * Another tab has stored something.
 * @param {StorageEvent} event
 */
function followOtherTab({key}) {
  const {place} = currentRoute();
  const shown = key === `${storagePrefix}exam` ? ["paper"] : key?.startsWith(storagePrefix + answerPrefix) ? ["progress", ""] : [];
  if (!shown.includes(place)) return;
  clearTimeout(pendingRedraw);
  pendingRedraw = setTimeout(showRoute, 50);
}
let pendingRedraw = 0;

applyTheme();
startEngine().then(() => {
  addEventListener("hashchange", () => {
    leavePractice();
    for (const name of ["link", "file", "error"]) dismiss(name);
    showRoute();
  });
  addEventListener("redraw", showRoute);
  addEventListener("storage", followOtherTab);
  addEventListener("error", ({message}) => notify("error", say(`出错了，请刷新本页；已答的题都还在。（${message}）`, `Something went wrong: reload the page. Your answers are kept. (${message})`)));
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", applyTheme);
  Object.assign(window, {dsdrill: {ask, askInText}});
  keep({opened: "yes"});  // to learn now, and not after an answer, whether anything can be stored
  showRoute();
  performance.mark("shown");
}, (error) => {
  document.documentElement.className = "";
  byId("unable").append(h("p", "aside", String(error)));
});
