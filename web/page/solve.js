// The form in which a question from a book is put together.
import {h} from "./dom.js";
import {Refusal, ask} from "./engine.js";
import {fold} from "./marks.js";
import {routeTo} from "./routes.js";
import {labelled, show} from "./shell.js";
import {say} from "./words.js";

/** @param {Field} field @param {string | null} given */
function fieldControl({name, choices, fallback, optional, example}, given) {
  if (choices.length === 0) {
    const placeholder = fallback || (example ? say(`如 ${example}`, `such as ${example}`) : optional ? say("可以不填", "optional") : "");
    return h("input", {name, value: given ?? "", placeholder, autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: "false"});
  }
  const offered = optional && !fallback ? [{value: "", words: "—"}, ...choices] : choices;
  return h("select", {name}, offered.map(({value, words}) => h("option", {value, selected: value === (given ?? fallback)}, words)));
}

/** @param {string} asked a kind @param {URLSearchParams} query the values to start from */
export function showSolveForm(asked, query) {
  /** @type {Menu} */
  const {topics} = ask("menu");
  /** @type {Form} */
  const {kind, fields, example} = ask("form", {kind: asked});
  const offered = topics.map((topic) => ({...topic, kinds: topic.kinds.filter((one) => one.takes_data)})).filter((topic) => topic.kinds.length > 0);
  const kinds = h("select", {id: "kind", change() {
    history.replaceState(null, "", `#solve/${kinds.value}`);
    showSolveForm(kinds.value, new URLSearchParams(controls.filter(({tagName}) => tagName === "INPUT").map(({name, value}) => [name, value])));
    document.getElementById("kind")?.focus();
  }}, offered.map((topic) => h("optgroup", {label: topic.title}, topic.kinds.map(({name, title}) => h("option", {value: name, selected: name === kind}, title)))));
  const controls = fields.map((field) => fieldControl(field, query.get(field.name)));
  const recipe = () => ({kind, params: controls.filter(({value}) => value.trim()).map(({name, value}) => `${name}=${value}`)});
  const fault = h("p", {class: "fault", role: "alert"});
  const submit = (/** @type {Event} */ event) => {
    event.preventDefault();
    try {
      const {card} = ask("start", {plan: {mode: "solve", recipe: recipe(), typed: true}});
      location.hash = routeTo("work", card.recipe);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const {field, message} = error;
      const blamed = controls.find(({name}) => name === field);
      for (const control of controls) control.setAttribute("aria-invalid", String(control === blamed));
      fault.textContent = message;
      (blamed?.parentElement ?? controls[controls.length - 1].parentElement)?.after(fault);
      blamed?.focus();
      fault.scrollIntoView({block: "nearest"});
    }
  };
  // What is typed is kept in the address, so that it survives a reload and the way back.
  const change = (/** @type {Event} */ {target}) => target !== kinds && history.replaceState(null, "", routeTo("solve", recipe()));
  const title = say("书上的题", "A question from a book");
  show({title, body: [h("form", {class: "card", id: "setup", submit, change}, h("h1", {}, title),
    h("p", "aside", say("填入题目的数据，然后看解析，或核对你的答案。不计入练习记录。", "Enter its data, then see it solved or check your answer. It is not recorded.")),
    labelled(say("题型", "Kind"), kinds), fields.map(({about}, k) => labelled(about, controls[k])), fault),
  fold(say("这种题的例子", "An example of this kind"), true, () => h("div", {class: "statement", html: example}))],
  dock: [h("div", "actions", h("button", {class: "primary", id: "begin", form: "setup"}, say("出题", "Set the question")))]});
}
