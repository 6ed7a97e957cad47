// Administration: sessions and their numbers, classes and series, and the reset.

import { get, path, post, remove } from "./api.js";
import { badge, button, card, count, field, form, h, input, offer, select, submit, whole } from "./dom.js";
import { table } from "./table.js";

const VERSIONS = { "": "default", "4.2": "4.2", "4.4": "4.4", "5.0SP2": "5.0SP2" };
const ROLES = Object.fromEntries(["orders", "market-maker", "floor", "linkage", "drop-copy"].map((role) => [role, role]));
const SYMBOLS = { required: true, size: 44, placeholder: "XYZ270115C00050000 XYZ270115P00050000" };

const stated = (fields) => Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== ""));
const words = (text) => text.split(/[\s,]+/).filter(Boolean);
const otherKeys = (label, placeholder) => field(label, input("more", { size: 34, placeholder }));

function parsed(more) {
  try {
    const keys = JSON.parse(more || "{}");
    if (keys?.constructor === Object) return keys;
  } catch {
    // It gets the same advice as JSON that is no object.
  }
  throw new Error('write the other keys as a JSON object, such as {"key": 1}');
}

export function admin() {
  async function removeSession(name) {
    if (!confirm(`Remove ${name}? Its orders and quotes are cancelled, and its sequence numbers are lost.`)) return null;
    return `Removed ${(await remove(path`sessions/${name}`)).removed.join(", ")}`;
  }
  async function logOut(name) {
    await post(path`sessions/${name}/logout`);
    return `${name} has been sent a Logout`;
  }
  const remover = (name) => button("Remove", () => removeSession(name), { ariaLabel: `Remove ${name}` });

  const members = table("Members", [
    ["CompID", (each) => h("b", each.comp_id)],
    ["FIX", (each) => each.fix],
    ["Role", (each) => each.role],
    ["State", (each) => badge(each.logged_on ? "logged on" : "away")],
    ["Next in", (each) => count(each.next_in), "number"],
    ["Next out", (each) => count(each.next_out), "number"],
    ["Actions", ({ comp_id: name, logged_on }) =>
      h("span.tools", logged_on && button("Log out", () => logOut(name), { ariaLabel: `Log out ${name}` }), remover(name)), "number"],
  ], { key: (each) => each.comp_id, empty: "There is no session." });
  const patterns = table("Patterns", [
    ["Pattern", (each) => h("b", each.comp_id)],
    ["FIX", (each) => each.fix ?? "the Logon's"],
    ["Role", (each) => each.role],
    ["Admitted", (each) => each.sessions.join(", "), "wrap dim"],
    ["Actions", (each) => remover(each.comp_id), "number"],
  ], { key: (each) => each.comp_id, empty: "There is no pattern. Add a session whose CompID has a *, such as ACME*." });

  async function addSession({ quotes, more, ...keys }) {
    const appointments = Object.fromEntries(words(quotes).map((root) => [root, "mm"]));
    const added = await post("sessions", { ...stated(keys), appointments, ...parsed(more) });
    adder.reset(); // so that the password does not stay in the page
    return `Added ${added.comp_id}`;
  }
  const adder = form(addSession,
    field("CompID or pattern", input("comp_id", { required: true })),
    field("Version", select("fix", VERSIONS)),
    field("Role", select("role", ROLES)),
    field("Password", input("password", { type: "password", autocomplete: "new-password", placeholder: "none" })),
    field("Quotes in", input("quotes", { placeholder: "roots, or *" })),
    otherKeys("Other session keys", '{"reset_at": "17:00"}'),
    submit("Add session"));

  async function setNumbers({ comp_id, ...given }) {
    const numbers = Object.fromEntries(Object.entries(stated(given)).map(([key, value]) => [key, Number(value)]));
    const set = await post(path`sessions/${comp_id}/numbers`, numbers);
    return `${comp_id}: next in ${set.next_in}, next out ${set.next_out}`;
  }
  const [names, same] = [select("comp_id"), { placeholder: "same" }];
  const numberer = form(setNumbers,
    field("Session", names), field("Next in", whole("next_in", same)), field("Next out", whole("next_out", same)), submit("Set numbers"));

  const listed = (found) => `${found.root} has ${count(found.series)} series`;
  const addClass = async ({ root, series, more }) => listed(await post("classes", { root, series: words(series), ...parsed(more) }));
  const addSeries = async ({ root, series }) => listed(await post(path`classes/${root}/series`, { series: words(series) }));
  const roots = select("root");
  const classAdder = form(addClass,
    field("New root", input("root", { required: true, size: 8 })), field("Its series", input("series", SYMBOLS)),
    otherKeys("Other class keys", '{"ticks": "penny"}'), submit("List class"));
  const seriesAdder = form(addSeries, field("Listed root", roots), field("More series", input("series", SYMBOLS)), submit("List series"));

  async function reset() {
    if (!confirm("Reset the venue? Every order and quote is cancelled.")) return null;
    return `The venue is reset. Orders that were open: ${count((await post("reset")).orders)}`;
  }
  const resetting = h("span.note", "Cancels every order and quote, frees ClOrdIDs, and ends halts, kill switches and faults. Sessions stay logged on.");

  return {
    element: h("div.stack",
      card("Members", [], members.element, h("div.fields", numberer)),
      card("Patterns", [], patterns.element),
      card("Add a session", [], h("div.fields", adder)),
      card("Listings", [], h("div.fields", classAdder), h("div.fields", seriesAdder)),
      card("A clean slate", [], h("div.fields", button("Reset the venue", reset), resetting))),
    async refresh() {
      const [sessions, fitting, classes] = await Promise.all([get("sessions"), get("patterns"), get("classes")]);
      const own = sessions.filter((each) => each.role !== "away");
      members.update(own);
      patterns.update(fitting);
      offer(names, own.map((each) => each.comp_id));
      offer(roots, classes.map((each) => each.root));
    },
  };
}
