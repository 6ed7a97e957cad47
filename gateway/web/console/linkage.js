// The away markets, and each order that was routed to one.

import { get, path, post } from "./api.js";
import { badge, button, card, count, h, seriesName, show, side, time } from "./dom.js";
import { table } from "./table.js";

export function linkage() {
  let chosen = null;
  let links = [];
  const [title, story] = [h("span"), h("div")];

  const rule = (market, verb) => async () => {
    await post(path`away/${market}/${verb}`);
    return `${market} is ${verb === "remove" ? "out of" : "back in"} the NBBO`;
  };
  const markets = table("Away markets", [
    ["Market", (each) => h("b", each.market)],
    ["State", (each) => badge(each.connected ? "connected" : "down")],
    ["Out of the NBBO in", (each) => each.removed_from.join(", "), "wrap"],
    ["Bad data dropped", (each) => Object.entries(each.dropped).map(([code, n]) => `${count(n)} ${code}`).join(", "), "wrap"],
    ["NBBO", (each) => (each.removed_from.length ? button("Restore", rule(each.market, "restore")) : button("Remove", rule(each.market, "remove"))), "number"],
  ], { key: (each) => each.market, empty: "The config has no away markets." });

  const log = table("Linkage log", [
    ["Time, UTC", (link) => time(link.time), "dim"],
    ["To", (link) => link.market],
    ["Kind", (link) => link.kind],
    ["Series", (link) => seriesName(link.symbol)],
    ["Order", (link) => [side(link.side), ` ${count(link.quantity)} at ${link.price}`]],
    ["Filled", (link) => count(link.filled), "number"],
    ["Outcome", (link) => link.outcome ?? badge("out"), "wrap"],
  ], {
    key: (link) => link.id,
    pick(link) {
      chosen = link;
      draw();
    },
    classOf: (link) => (link.id === chosen?.id ? "chosen" : ""),
    empty: "Nothing has been routed today.",
  });

  function draw() {
    chosen = links.find((link) => link.id === chosen?.id) ?? chosen;
    log.update(links);
    show(title, chosen ? `Linkage order ${chosen.id}` : "Linkage order");
    show(story, chosen ? told(chosen) : h("p.empty", "Pick an order to see why it went, and what came back."));
  }

  return {
    element: h("div.stack", card("Away markets", [], markets.element),
      h("div.split", card("Linkage log", h("span.note", "The last 100 orders"), log.element), card(title, [], story))),
    async refresh() {
      markets.update(await get("away"));
      links = await get("linkage?limit=100");
      draw();
    },
  };
}

const told = (link) => [
  h("p.note", `For ${link.session}'s order ${link.client_id}${link.account ? `, on ${link.account}'s account` : ""}.`),
  h("h3", `The NBBO was ${link.nbbo.bid ?? "–"} / ${link.nbbo.offer ?? "–"}`),
  h("ul.steps", link.nbbo.away.map((each) => h("li", `${each.market} ${each.side} ${each.price} × ${count(each.size)}`))),
  h("h3", "Answers"),
  h("ol.steps", link.answers.map((answer) => h("li", h("span.dim", time(answer.time)), ` ${answer.what}`))),
];
