// The trading day: opening, halting and closing classes, and moving the manual clock.

import { get, path, post } from "./api.js";
import { badge, button, card, count, field, form, h, input, offer, price, select, seriesName, show, submit, time } from "./dom.js";
import { table } from "./table.js";

const SHUT_SHOWN = 50;
const STEPS = [ // a button's label, its route, and the class states in which it applies
  ["Pre-open", "preopen", ["closed"]],
  ["Open", "open", ["preopen", "halted", "closed"]],
  ["Halt", "halt", ["preopen", "rotation", "open"]],
  ["Close", "close", ["preopen", "rotation", "open", "halted"]],
];

export function day() {
  const [now, kind] = [h("b.now"), h("span")];

  async function step(root, route, body) {
    if (route === "close" && !confirm(`Close ${root}? Its quotes are pulled, and the orders whose last day this is expire.`)) return null;
    return `${root}: ${(await post(path`classes/${root}/${route}`, body)).state}`;
  }
  const steps = ({ root, state }) =>
    h("span.tools", STEPS.filter(([, , from]) => from.includes(state)).map(([label, route]) =>
      button(label, () => step(root, route), { ariaLabel: `${label} ${root}` })));

  const classes = table("Classes", [
    ["Class", (each) => h("b", each.root)],
    ["State", (each) => badge(each.state)],
    ["Series", (each) => count(each.series), "number"],
    ["Shut", (each) => count(Object.keys(each.shut).length), "number"],
    ["Expired", (each) => count(each.expired), "number"],
    ["Price check", (each) => each.price_check ?? "off", "number"],
    ["Market-makers", (each) => Object.entries(each.appointments).map(([firm, role]) => `${firm} (${role.toUpperCase()})`).join(", "), "wrap dim"],
    ["Actions", steps, "number"],
  ], { key: (each) => each.root, empty: "No class is listed." });
  const shut = table("Series left shut", [
    ["Series", (each) => seriesName(each.symbol)],
    ["Why", (each) => each.why, "wrap"],
    ["Actions", ({ root, symbol }) => button("Force open", () => step(root, "force-open", { symbol })), "number"],
  ], { key: (each) => each.symbol, empty: "No rotation has left a series shut." });

  async function advance({ seconds }) {
    return `The clock reads ${time((await post("clock", { advance: Number(seconds) })).now)}`;
  }
  const seconds = input("seconds", { type: "number", min: 0, step: "any", value: 1, required: true });
  const mover = form(advance, field("Seconds", seconds), submit("Advance"));

  async function setPriceCheck({ root, amount }) {
    const changed = await post(path`classes/${root}/price-check`, { amount: amount || null });
    return `${root}: price check ${changed.price_check ?? "off"}`;
  }
  const roots = select("root");
  const checker = form(setPriceCheck, field("Root", roots), field("Amount", price("amount", { placeholder: "off" })), submit("Set"));

  return {
    element: h("div.stack",
      card(["Clock ", kind], [], h("div.fields", now, mover)),
      card("Classes", [], classes.element),
      card("Price check", [], h("div.fields", checker)),
      card("Series left shut", h("span.note", `The first ${SHUT_SHOWN}`), shut.element)),
    async refresh() {
      const [clock, all] = await Promise.all([get("clock"), get("classes")]);
      show(now, `${clock.now.slice(0, 10)} ${time(clock.now)} UTC`);
      show(kind, badge(clock.clock));
      mover.hidden = clock.clock !== "manual";
      classes.update(all);
      offer(roots, all.map((each) => each.root));
      shut.update(all.flatMap(({ root, shut }) => Object.entries(shut).map(([symbol, why]) => ({ root, symbol, why }))).slice(0, SHUT_SHOWN));
    },
  };
}
