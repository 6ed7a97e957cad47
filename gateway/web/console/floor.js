// The manual queues. A picked order can be booked, moved, cancelled, or traded in open outcry.

import { get, path, post } from "./api.js";
import { badge, button, card, count, field, form, h, input, price, select, seriesName, show, side, submit, time, whole } from "./dom.js";
import { table } from "./table.js";

const ORDERS_SHOWN = 200;
const PLACES = { par: "PAR", bart: "BART", booth: "Booth", away: "Away market" };

export function floor() {
  let chosen = null;
  let waiting = [];
  const [title, why, tally, prices, crowd] = [h("span", "Order"), h("p.note"), h("span.note"), h("div.fields"), h("div")];
  const hint = h("p.empty", "Pick an order to work it.");

  const queues = table("Manual queues", [
    ["Queue", (order) => badge(PLACES[order.queue])],
    ["Since, UTC", (order) => time(order.since), "dim"],
    ["Firm", (order) => order.firm, "wrap"],
    ["ClOrdID", (order) => order.client_id, "wrap"],
    ["Order", (order) => [side(order.side), ` ${count(order.leaves)} at ${order.price ?? "market"}`]],
    ["Series", (order) => (order.legs.length ? `${order.legs.length} legs` : seriesName(order.symbol))],
  ], {
    key: (order) => order.order_id,
    pick: choose,
    classOf: (order) => (order.order_id === chosen ? "chosen" : ""),
    empty: "No order is waiting.",
  });

  async function work(verb, body) {
    const answer = await post(path`floor/orders/${chosen}/${verb}`, body);
    const order = answer.order ?? answer;
    return `Order ${order.order_id} is ${order.status}${order.queue ? `, at ${PLACES[order.queue]}` : ""}`;
  }

  function addResponse() {
    const isFirst = !crowd.children.length;
    crowd.append(h("div.fields",
      field("Firm", input("firm", { required: isFirst, size: 10 })),
      field("Size", whole("size", { required: isFirst })),
      field("Sequence", whole("sequence", { placeholder: "Unknown" }))));
    if (!isFirst) crowd.lastChild.querySelector("input").focus();
  }

  function report({ quantity }) {
    const given = [...prices.querySelectorAll("[name=price]")].map((each) => each.value);
    const responses = [...crowd.children]
      .map((row) => [...row.querySelectorAll("input")].map((each) => each.value))
      .filter((values) => values.some(Boolean))
      .map(([firm, size, sequence]) => ({ firm, size: Number(size), sequence: Number(sequence) || null }));
    const priced = given.length > 1 ? { leg_prices: given } : { price: given[0] };
    return work("trade", { ...priced, quantity: Number(quantity) || null, responses });
  }

  function choose(order) {
    chosen = order.order_id;
    const legs = order.legs.map((leg) => field(`${leg.side} ${leg.ratio} ${seriesName(leg.symbol)}`, price("price", { required: true })));
    prices.replaceChildren(
      ...(legs.length ? legs : [field("Price", price("price", { required: true, value: order.price ?? "", size: 10 }))]),
      field("Quantity", whole("quantity", { placeholder: "All" })));
    crowd.replaceChildren();
    addResponse();
    draw();
  }

  const outcry = form(report, prices, crowd, h("div.fields", button("Add a response", addResponse), submit("Report trade")));
  outcry.className = "rows";
  const detail = h("div", { hidden: true }, why,
    h("div.fields", button("Book", () => work("book")), form((given) => work("route", given), field("To", select("to", PLACES)), h("button", "Route"))),
    h("div.fields", form((given) => work("cancel", given), field("Reason", input("reason", { maxLength: 200 })), h("button.danger", "Cancel order"))),
    h("h3", "Open outcry"), outcry);

  function draw() {
    const order = waiting.find((each) => each.order_id === chosen);
    queues.update(waiting.slice(0, ORDERS_SHOWN));
    show(tally, waiting.length > ORDERS_SHOWN ? `The first ${ORDERS_SHOWN} of ${count(waiting.length)}` : `${waiting.length} waiting`);
    show(title, order ? `Order ${order.order_id}: ${order.side} ${count(order.leaves)} at ${order.price ?? "market"}` : "Order");
    show(why, order?.why);
    [hint.hidden, detail.hidden] = [Boolean(order), !order];
  }

  return {
    element: h("div.split", card("Manual queues", tally, queues.element), card(title, [], hint, detail)),
    async refresh() {
      waiting = Object.values(await get("floor/queues")).flat();
      draw();
    },
  };
}
