// The tape. Picking a trade explains its allocation, and lets an official bust or correct it.

import { get, path, post } from "./api.js";
import { badge, card, count, field, form, h, input, price, seriesName, show, side, submit, time } from "./dom.js";
import { refresh } from "./live.js";
import { table } from "./table.js";

export function tape() {
  let chosen = null;
  let explained = null;
  const [title, state, steps] = [h("span", "Allocation"), h("span"), h("ol.steps")];
  const hint = h("p.empty", "Pick a trade to see who got what, and why.");

  const trades = table("Trades", [
    ["Trade", (trade) => trade.id, "number dim"],
    ["Time, UTC", (trade) => time(trade.time), "dim"],
    ["Series", (trade) => seriesName(trade.symbol)],
    ["Quantity", (trade) => count(trade.quantity), "number"],
    ["Price", (trade) => h("b", trade.price), "number"],
    ["How", (trade) => [trade.kind, trade.market && ` at ${trade.market}`, trade.nullified && [" ", badge("busted")]]],
  ], {
    key: (trade) => trade.id,
    pick(trade) {
      chosen = trade.id;
      refresh();
    },
    classOf: (trade) => (trade.id === chosen ? "chosen" : ""),
    empty: "Nothing has traded today.",
  });
  const present = table("At the price", [
    ["Firm", (each) => each.firm],
    ["With", (each) => each.what, "wrap"],
    ["As", (each) => each.standing + (each.role ? ` (${each.role.toUpperCase()})` : "")],
    ["Size", (each) => count(each.size), "number"],
  ], { key: (_, at) => at, empty: "No allocation in the book was needed." });
  const fills = table("Fills", [
    ["ExecID", (fill) => fill.exec_id, "dim"],
    ["Firm", (fill) => fill.firm],
    ["ClOrdID", (fill) => fill.client_id, "wrap"],
    ["Side", (fill) => side(fill.side)],
    ["Quantity", (fill) => count(fill.quantity), "number"],
  ], { key: (_, at) => at });

  const official = input("official", { value: "console", required: true, maxLength: 64, size: 8 });
  const reason = input("reason", { maxLength: 200, size: 14 });
  const agreed = input("agreed_by", { maxLength: 200, size: 10, placeholder: "firms" });
  async function rule(verb, more) {
    const ruled = { official: official.value, reason: reason.value, agreed_by: agreed.value.split(/[\s,]+/).filter(Boolean) };
    const trade = await post(path`trades/${explained}/${verb}`, { ...ruled, ...more });
    return `Trade ${trade.id} is ${trade.nullified ? "busted" : `now at ${trade.price}`}`;
  }
  const ruling = h("div",
    h("h3", "Ruling"),
    h("div.fields", field("Official", official), field("Reason", reason), field("Agreed by", agreed),
      form((given) => rule("correct", given), field("New price", price("price", { required: true, size: 8 })), submit("Correct")),
      form(() => rule("nullify"), h("button.danger", "Bust"))));
  const detail = h("div", { hidden: true },
    h("h3", "At the price"), present.element, h("h3", "Working"), steps, h("h3", "Fills"), fills.element, ruling);

  async function refreshTape() {
    trades.update(await get("trades?limit=100"));
    const trade = chosen && (await get(path`trades/${chosen}`).catch(forgetIfGone));
    [hint.hidden, detail.hidden] = [Boolean(trade), !trade];
    show(title, trade ? `Trade ${trade.id}: ${count(trade.quantity)} ${seriesName(trade.symbol)} at ${trade.price}` : "Allocation");
    show(state, trade?.nullified && badge("busted"));
    if (!trade) return;
    explained = trade.id;
    present.update(trade.at_price);
    show(steps, trade.steps.map((step) => h("li", step)));
    fills.update(trade.fills);
    ruling.hidden = trade.nullified;
  }

  function forgetIfGone(error) {
    if (error.status !== 404) throw error;
    chosen = null;
  }

  return {
    element: h("div.split.even", card("Tape", h("span.note", "The last 100 trades"), trades.element), card(title, state, hint, detail)),
    refresh: refreshTape,
  };
}
