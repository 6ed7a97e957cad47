// Market-makers' obligations today, and what an official or the floor adds to them or excuses.

import { get, path, post } from "./api.js";
import { badge, button, card, field, form, h, input, offer, price, select, seriesName, submit, time, whole } from "./dom.js";
import { table } from "./table.js";

const words = (text) => text.split(/[\s,]+/).filter(Boolean);
const outOf = (part, all) => (all ? `${part} of ${all}` : "");
const official = () => field("Official", input("official", { required: true, maxLength: 64 }));
const reason = (required) => field("Reason", input("reason", { required, maxLength: 200 }));

export function obligations() {
  const duties = table("Obligations", [
    ["Class", (each) => each.class],
    ["Firm", (each) => h("b", each.firm)],
    ["Basis", (each) => `${each.basis}: ${each.series_percent}% of series`, "wrap dim"],
    ["% of time", (each) => each.percent_of_time.toFixed(4), "number"],
    ["Missed, s", (each) => each.missed_seconds.toFixed(1), "number"],
    ["Excused, s", (each) => each.excused_seconds.toFixed(1), "number"],
    ["RFQs", (each) => outOf(each.rfqs_answered, each.rfqs), "number"],
    ["Outcry requests", (each) => outOf(each.outcry_answered, each.outcry_requests), "number"],
    ["Duty", (each) => badge(each.met ? "met" : "missed")],
  ], { key: (each) => `${each.class} ${each.firm}`, empty: "No firm has an appointment." });

  const end = (id) => async () => `${(await post(path`obligations/calls/${id}/end`)).id} has ended`;
  const calls = table("Calls to quote", [
    ["Time, UTC", (each) => time(each.time), "dim"],
    ["Call", (each) => each.id],
    ["Firm", (each) => each.firm],
    ["For", (each) => `${each.continuous ? "Continuous quotes" : "A quote"} in ${each.series.map(seriesName).join(", ")}`, "wrap"],
    ["Outcome", (each) => badge(each.outcome)],
    ["Actions", (each) => each.continuous && each.in_force && button("End", end(each.id), { ariaLabel: `End ${each.id}` }), "number"],
  ], { key: (each) => each.id, empty: "No firm has been called on today." });

  const [called, excused] = [select("whose"), select("whose")];
  const whose = (text) => ({ class: text.split(" ")[0], firm: text.slice(text.indexOf(" ") + 1) });

  async function call({ whose: who, series, kind, official, reason }) {
    const made = await post("obligations/calls", { ...whose(who), series: words(series), continuous: kind === "continuous", official, reason });
    return `${made.firm} is called on to quote: ${made.id}`;
  }
  const calling = form(call, field("Class and firm", called), field("OSI symbols", input("series", { required: true })),
    field("For", select("kind", { single: "A single quote", continuous: "Continuous quotes" })), official(), reason(false), submit("Call"));

  async function excuse({ whose: who, start, seconds, official, reason }) {
    const period = { start: start ? `${start}Z` : null, seconds: Number(seconds) };
    return `${(await post("obligations/excuses", { ...whose(who), ...period, official, reason })).firm} is excused for ${seconds} s`;
  }
  const excusing = form(excuse, field("Class and firm", excused), field("From, UTC (or now)", input("start", { type: "datetime-local", step: 1 })),
    field("Seconds", whole("seconds", { required: true })), official(), reason(true), submit("Excuse"));

  const answers = h("div");
  const answer = () => h("div.fields", field("Firm", input("firm")), field("Bid", price("bid")), field("Offer", price("offer")),
    field("Size", whole("size", { value: 10 })));
  answers.append(answer());
  async function request({ symbol, origin, to, present, thin }) {
    const responses = [...answers.children]
      .map((line) => [...line.querySelectorAll("input")].map((each) => each.value.trim()))
      .filter(([firm]) => firm)
      .map(([firm, bid, offer, size]) => ({ firm, bid: bid || null, offer: offer || null, bid_size: Number(size), offer_size: Number(size) }));
    const crowd = { to: to || null, present: present ? words(present) : null, too_few: thin === "yes" };
    await post("obligations/outcry-requests", { symbol, origin, ...crowd, responses });
    return "The request is recorded";
  }
  const requesting = form(request, field("OSI symbol", input("symbol", { required: true })),
    field("For", select("origin", { C: "A customer", B: "A broker-dealer" })), field("Directed at (or all)", input("to")),
    field("Present (or all)", input("present")), field("Too few answered", select("thin", { no: "No", yes: "Yes" })), answers,
    button("Add an answer", () => answers.append(answer())), submit("Record"));

  return {
    element: h("div.stack", card("Obligations", h("span.note", "Today"), duties.element),
      card("Calls to quote", [], calls.element, calling),
      card("A request for a quote in open outcry", [], requesting), card("Excuse time", [], excusing)),
    async refresh() {
      const all = await get("obligations");
      duties.update(all);
      calls.update(all.flatMap((each) => each.calls));
      for (const each of [called, excused]) offer(each, all.map((it) => `${it.class} ${it.firm}`));
    },
  };
}
