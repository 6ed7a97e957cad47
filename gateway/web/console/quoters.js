// Quote firms' scorecards in the classes that move, and one firm's day as plots.

import { get, path } from "./api.js";
import { card, count, h, show } from "./dom.js";
import { table } from "./table.js";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [480, 190, 64, 470, 10, 166];
const PLOTS = [
  ["Edge so far, $", "edge"],
  ["Picked off so far, contracts", "picked_off"],
  ["Time at the best price so far, %", "time_at_best_percent"],
];

const decimals = (number, digits) => number?.toLocaleString("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits }) ?? "";

export function quoters() {
  let chosen;
  const scores = table("Quoters", [
    ["Firm", (each) => h("b", each.firm)],
    ["Contracts", (each) => count(each.contracts), "number"],
    ["Share, %", (each) => decimals(each.share_percent, 1), "number"],
    ["At best, %", (each) => decimals(each.time_at_best_percent, 1), "number"],
    ["Picked off", (each) => count(each.picked_off), "number"],
    ["Its cost, $", (each) => decimals(each.picked_off_cost, 2), "number"],
    ["Edge, $", (each) => h(each.edge < 0 ? "span.offer" : "span.bid", decimals(each.edge, 2)), "number"],
    ["Requotes", (each) => count(each.requotes.count), "number"],
    ["p50, ms", (each) => decimals(each.requotes.p50_ms, 1), "number"],
    ["p90, ms", (each) => decimals(each.requotes.p90_ms, 1), "number"],
  ], {
    key: (each) => each.firm,
    pick: (each) => { chosen = each.firm; refresh(); },
    classOf: (each) => (each.firm === chosen ? "chosen" : ""),
    empty: "No class moves, so there is no fair value to score quotes by. Give a class market = {}.",
  });
  const plots = h("div.stack");

  async function refresh() {
    const all = await get("quoters");
    if (!all.some((each) => each.firm === chosen)) chosen = (all.find((each) => each.measured_seconds) ?? all[0])?.firm;
    scores.update(all);
    const shown = chosen && (await get(path`quoters/${chosen}`));
    show(plots, shown && shown.classes.map((each) =>
      card(`${shown.firm} in ${each.class}`, [], each.measured_seconds
        ? h("div.plots", PLOTS.map(([title, name]) => plot(title, each.history.map((point) => [point.time, point[name]]))))
        : h("p.empty", "It has not quoted an open series today."))));
  }

  return { element: h("div.stack", card("Quoters", h("span.note", "Today. Pick a firm for its plots"), scores.element), plots), refresh };
}

/** A line through points of an ISO time and a value, on a scale that includes 0. */
function plot(title, points) {
  const times = points.map(([time]) => Date.parse(time));
  const values = points.map(([, value]) => value);
  const [least, most] = [Math.min(0, ...values), Math.max(1, ...values)];
  const x = (time) => LEFT + ((RIGHT - LEFT) * (time - times[0])) / (times.at(-1) - times[0] || 1);
  const y = (value) => BOTTOM - ((BOTTOM - TOP) * (value - least)) / (most - least);
  const label = (text, left, top, anchor) => svg("text", { x: left, y: top, "text-anchor": anchor }, text);
  return h("figure", h("figcaption", title), svg("svg", { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": `${title}: ${values.at(-1)}` },
    ...[least, 0, most].map((value) => svg("line", { x1: LEFT, x2: RIGHT, y1: y(value), y2: y(value) })),
    ...[least, most].map((value) => label(count(value), LEFT - 6, y(value) + 4, "end")),
    label(points[0][0].slice(11, 19), LEFT, HEIGHT - 6, "start"), label(`${points.at(-1)[0].slice(11, 19)} UTC`, RIGHT, HEIGHT - 6, "end"),
    svg("polyline", { points: times.map((time, at) => `${x(time).toFixed(1)},${y(values[at]).toFixed(1)}`).join(" ") })));
}

function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}
