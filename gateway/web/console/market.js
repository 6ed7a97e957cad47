// A moving class: the plot of its underlying, and the controls that steer it.

import { get, path, post } from "./api.js";
import { badge, button, card, field, form, h, input, offer, select, show, submit, time } from "./dom.js";
import { refresh } from "./live.js";

const SETTINGS = { // each key's label and bounds
  volatility: ["Volatility", { min: 0, max: 5 }],
  speed: ["Speed", { min: 0, max: 10000 }],
  makers: ["Makers", { min: 0, max: 8, step: 1 }],
  orders_per_second: ["Orders a second", { min: 0, max: 1000 }],
};

function svg(name, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.append(...children);
  return element;
}

/** The underlying's price and its plot. `tools` go in the card's bar. */
export function underlying(size, tools = []) {
  const line = svg("polyline", {});
  const picture = svg("svg", { viewBox: "0 0 1000 100", preserveAspectRatio: "none", role: "img", "aria-label": "Plot of the underlying" }, line);
  const [title, prices, times] = [h("span"), h("div.prices.note"), h("div.times.note")];
  const element = card(title, tools, h(`div.plot.${size}`, picture, prices, times));

  async function update(root) {
    const [state, history] = await Promise.all([get(path`classes/${root}/market`), get(path`classes/${root}/market/history`)]);
    const [xs, ys] = [history.map((each) => Date.parse(each.time)), history.map((each) => Number(each.underlying))];
    const [low, high] = [Math.min(...ys), Math.max(...ys)];
    const y = (at) => (high > low ? 97 - (94 * (ys[at] - low)) / (high - low) : 50).toFixed(1);
    const span = xs.at(-1) - xs[0];
    const points = xs.map((x, at) => `${(span ? (1000 * (x - xs[0])) / span : 0).toFixed(1)},${y(at)}`);
    line.setAttribute("points", [...points, `1000,${y(ys.length - 1)}`].join(" "));
    show(title, `${root} `, h("b.underlying", state.underlying), state.paused && [" ", badge("paused")]);
    show(prices, h("span", high.toFixed(2)), h("span", low.toFixed(2)));
    show(times, [history[0], history.at(-1)].map((each) => h("span", time(each.time).slice(0, 8))));
    return state;
  }
  return { element, update };
}

export function market() {
  const roots = select("root");
  const steer = (body) => post(path`classes/${roots.value}/market`, body);
  let state = null;
  let isEdited = false; // a poll must not overwrite what is being typed

  const pause = button("Pause", async () => ((await steer({ paused: !state.paused })).paused ? "Paused" : "Moving again"));
  const own = h("span.note");
  const plot = underlying("tall", [own, field("Class", roots), pause]);
  roots.onchange = () => {
    isEdited = false;
    refresh();
  };

  const number = (name, properties) => input(name, { type: "number", step: "any", required: true, ...properties });
  const jump = async ({ percent }) => `${roots.value} jumped to ${(await steer({ jump_percent: Number(percent) })).underlying}`;
  const jumper = form(jump, field("Percent", number("percent", { value: -1 })), submit("Jump"));

  async function apply(given) {
    await steer(Object.fromEntries(Object.entries(given).map(([key, text]) => [key, Number(text)])));
    isEdited = false;
    return `${roots.value} has its new settings`;
  }
  const settings = form(apply, Object.entries(SETTINGS).map(([key, [label, bounds]]) => field(label, number(key, bounds))), submit("Apply"));
  settings.oninput = () => (isEdited = true);

  const live = h("div.stack", { hidden: true }, plot.element, h("div.split.narrow", card("Jump", [], h("div.fields", jumper)), card("Settings", [], h("div.fields", settings))));
  const still = card("Market", [], h("p.empty", "No class moves. Write market = {} in a [[class]], or run hybrid serve --moving."));
  still.hidden = true;
  return {
    element: h("div.stack", live, still),
    async refresh() {
      offer(roots, (await get("classes")).filter((each) => each.moving).map((each) => each.root));
      if (roots.value) {
        state = await plot.update(roots.value);
        show(pause, state.paused ? "Resume" : "Pause");
        show(own, `Market time ${state.time.slice(0, 10)} ${time(state.time).slice(0, 8)} UTC`);
        for (const key of isEdited ? [] : Object.keys(SETTINGS)) settings.elements[key].value = state[key];
      }
      [live.hidden, still.hidden] = [!roots.value, Boolean(roots.value)];
    },
  };
}
