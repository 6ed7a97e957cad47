// Building elements. Strings always become text nodes, so users' text is never read as markup.

import { act } from "./live.js";

/** h("td.number", { title: "Size" }, 10). The properties may be left out. */
export function h(name, ...children) {
  const [tag, ...classes] = name.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  if (children[0]?.constructor === Object) Object.assign(element, children.shift());
  element.append(...nodes(children));
  return element;
}

/** Change a parent's children only if they differ, so that a poll disturbs no selection or focus. */
export function show(parent, ...children) {
  const fresh = h("div", ...children).childNodes;
  const old = parent.childNodes;
  if (fresh.length === old.length && [...fresh].every((node, at) => node.isEqualNode(old[at]))) return;
  const focusedAt = [...parent.querySelectorAll("button")].indexOf(document.activeElement);
  parent.replaceChildren(...fresh);
  if (focusedAt >= 0) (parent.querySelectorAll("button")[focusedAt] ?? parent.querySelector("button"))?.focus();
}

const nodes = (children) => children.flat(Infinity).filter((child) => child != null && child !== false);

export const card = (title, tools, ...body) =>
  h("section.card", h("div.bar", h("h2", title), h("div.tools", tools)), body);
export const field = (label, control) => h("label", h("span", label), control);
export const input = (name, properties = {}) => h("input", { name, autocomplete: "off", ...properties });
export const price = (name, properties = {}) =>
  input(name, { inputMode: "decimal", pattern: "[0-9]+(\\.[0-9]+)?", title: "A price, such as 1.15", ...properties });
export const whole = (name, properties = {}) => input(name, { type: "number", min: 1, ...properties });
export const submit = (label, value = label) => h("button.primary", { value }, label);

export const problem = () => h("p.problem", { role: "alert" });

export const button = (label, action, properties = {}) =>
  h("button", { type: "button", onclick: () => act(action), ...properties }, label);

/** `action` gets the fields by name, and the value of the button that was pressed. A `problem()` among the children shows its failure. */
export function form(action, ...children) {
  const element = h("form", ...children);
  let isBusy = false; // a double click must not send two orders
  element.onsubmit = async (event) => {
    event.preventDefault();
    if (isBusy) return;
    isBusy = true;
    await act(() => action(Object.fromEntries(new FormData(element)), event.submitter?.value), element.querySelector(".problem"));
    isBusy = false;
  };
  return element;
}

export const select = (name, labels = {}) =>
  h("select", { name }, Object.entries(labels).map(([value, label]) => h("option", { value }, label)));

export function offer(element, values, chosen = element.value) {
  show(element, values.map((value) => h("option", { value }, value)));
  if (values.includes(chosen) && element.value !== chosen) element.value = chosen;
}

const TONES = {
  good: ["open", "filled", "passed", "logged on", "connected", "primary", "met"],
  warn: ["preopen", "rotation", "partly filled", "skipped", "passed in part", "out", "running", "pending cancel", "starting", "warning", "paused"],
  bad: ["halted", "failed", "busted", "blocked", "down", "missed", "serious"],
};

export const badge = (word) => h(`span.badge.${Object.keys(TONES).find((t) => TONES[t].includes(word)) ?? "plain"}`, word);
export const side = (word) => h(word === "buy" ? "span.bid" : "span.offer", word);
export const count = (number) => (number == null ? "" : Math.round(number).toLocaleString("en-US"));
export const time = (moment) => moment.slice(11, 23);

/** XYZ270115C00050000 is "XYZ 2027-01-15 50 call". */
export function seriesName(symbol) {
  const [, root, year, month, day, right, mills] = /^(.+)(\d\d)(\d\d)(\d\d)([CP])(\d{8})$/.exec(symbol) ?? [];
  return root ? `${root} 20${year}-${month}-${day} ${mills / 1000} ${right === "C" ? "call" : "put"}` : symbol;
}
