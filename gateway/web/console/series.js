// One series: who is at each price, the order ticket, and the console's own orders.

import { get, path, post } from "./api.js";
import { badge, button, card, count, field, form, h, input, price, problem, select, seriesName, show, side, submit, whole } from "./dom.js";
import { refresh } from "./live.js";
import { table } from "./table.js";

const TIMES_IN_FORCE = { day: "Day", gtc: "GTC", gtd: "GTD", ioc: "IOC", fok: "FOK", opening: "Opening" };
const ORIGINS = { C: "Customer", F: "Firm", B: "Broker-dealer", M: "Market-maker", N: "Away maker" };

export function series() {
  let symbol = null;
  const [title, state, subject, nbbo] = [h("span", "Depth"), h("span"), h("code.dim"), h("div.bar.foot.note")];

  const depth = table("Depth", [
    ["Price", (row) => row.isFirst && h(`b.${row.which}`, row.level.price), "number"],
    ["Total", (row) => row.isFirst && count(row.level.size), "number"],
    ["Firm", (row) => row.firm],
    ["As", (row) => h("span", { title: row.what }, row.what === "quote" ? "quote" : `${row.standing} ${row.what}`.trim()), "dim clip"],
    ["Size", (row) => count(row.size), "number"],
  ], { key: (_, at) => at, classOf: (row) => `${row.which}s`, empty: "The book is empty." });
  depth.element.classList.add("depth");

  const orders = table("Console orders", [
    ["Series", (order) => seriesName(order.symbol)],
    ["Order", (order) => [side(order.side), ` ${count(order.quantity)} at ${order.price ?? "market"}`]],
    ["Filled", (order) => order.filled > 0 && `${count(order.filled)} at ${order.average_price}`],
    ["State", (order) => [
      order.status !== "new" && !order.leaves ? badge(order.status) : null,
      order.queue && [badge(order.queue), " "],
      order.leaves > 0 && button("Cancel", () => cancel(order), { ariaLabel: `Cancel ${order.client_id}` }),
    ], "number"],
  ], { key: (order) => order.order_id, empty: "Orders from the ticket appear here." });
  orders.element.classList.add("short");

  const quantity = whole("quantity", { value: 1, required: true });
  const sides = select("side", { buy: "Buy", sell: "Sell" });
  const limit = price("price", { placeholder: "Market" });
  const lifetime = select("time_in_force", TIMES_IN_FORCE);
  const until = h("span");
  const lastDay = field("Good till", input("expire_date", { type: "date", required: true }));
  lifetime.onchange = () => until.replaceChildren(...(lifetime.value === "gtd" ? [lastDay] : []));
  until.style.display = "contents";
  const refusal = problem();
  const ticket = form(enter, field("Side", sides), field("Quantity", quantity), field("Price", limit),
    field("Time in force", lifetime), until, field("Origin", select("origin", ORIGINS)), submit("Send order"), refusal);
  ticket.className = "ticket";

  async function enter(terms) {
    const order = await post("console/orders", { ...terms, symbol, quantity: Number(terms.quantity), price: terms.price || null });
    return [`Order ${order.client_id} is ${order.status}`, order.queue && `waiting at ${order.queue}`, order.why].filter(Boolean).join(", ");
  }

  async function cancel({ client_id }) {
    return `Order ${client_id} is ${(await post(path`console/orders/${client_id}/cancel`)).status}`;
  }

  function choose(chosen) {
    if (chosen !== symbol) {
      depth.update([]);
      refusal.textContent = "";
    }
    symbol = chosen;
    show(title, seriesName(symbol));
    show(subject, symbol);
  }

  /** Fill in the order that would trade with a bid or an offer. */
  function pick(chosen, which, at) {
    choose(chosen);
    sides.value = which === "bid" ? "sell" : "buy";
    limit.value = at ?? "";
    quantity.focus();
    quantity.select();
    refresh();
  }

  async function refreshSeries() {
    const asked = symbol;
    if (!asked) return;
    const [book, own] = await Promise.all([get(path`book/${asked}/participants`), get("console/orders")]);
    orders.update(own);
    if (asked !== symbol) return;
    const wasEmpty = !depth.element.querySelector("td");
    for (const [levels, size] of [[book.bids, book.market_orders?.buy], [book.offers, book.market_orders?.sell]]) {
      if (size) levels.unshift({ price: "Market", size, count: 1, participants: [{ firm: "", what: "", standing: "market orders", size }] });
    }
    depth.update([...book.offers.reverse().flatMap(rowsOf("offer")), ...book.bids.flatMap(rowsOf("bid"))]);
    const bestOffer = [...depth.element.querySelectorAll(".offers")].at(-1);
    if (wasEmpty && bestOffer) depth.element.scrollTop = bestOffer.offsetTop - depth.element.clientHeight / 2;
    show(state, badge(book.state));
    const away = book.nbbo.away.map((each) => `${each.market} ${each.side} ${each.price} × ${each.size}${each.protected ? "" : " (unprotected)"}`);
    show(nbbo, h("b", `NBBO ${book.nbbo.bid ?? "–"} / ${book.nbbo.offer ?? "–"}`), h("span", away.join(" · ")));
  }

  return {
    element: h("div.stack", card(title, state, depth.element, nbbo), card("Ticket", subject, ticket, orders.element)),
    refresh: refreshSeries,
    symbol: () => symbol,
    forget: () => (symbol = null),
    choose,
    pick,
  };
}

const rowsOf = (which) => (level) => {
  const hidden = level.count - level.participants.length;
  const size = level.size - level.participants.reduce((sum, each) => sum + each.size, 0);
  const rest = hidden ? [{ firm: "", standing: "", what: `and ${count(hidden)} more`, size }] : [];
  return [...level.participants, ...rest].map((each, at) => ({ ...each, which, level, isFirst: at === 0 }));
};
