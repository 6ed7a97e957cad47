// The FIX sessions, the selected session's latest messages, injected faults, findings on their conduct, each firm's kill switch, and the refused Logons.

import { get, path, post } from "./api.js";
import { badge, button, card, count, field, h, input, show, time } from "./dom.js";
import { faults } from "./faults.js";
import { refresh } from "./live.js";
import { table } from "./table.js";

const MESSAGES_SHOWN = 50;
const ENVELOPE = ["8", "9", "10", "34", "35", "49", "52", "56"];

export function sessions() {
  let chosen = null;
  let messages = [];
  let decoded = null;
  const [title, decodedTitle] = [h("span", "Messages"), h("span", "Fields")];
  const paused = input("paused", { type: "checkbox" });
  const upsets = faults();
  const figure = (heading, name) => [heading, (session) => count(session[name]), "number"];

  const list = table("Sessions", [
    ["CompID", (session) => h("b", session.comp_id)],
    ["State", (session) => badge(session.logged_on ? "logged on" : "off")],
    ["FIX", (session) => session.fix, "dim"],
    ["Role", (session) => session.role, "dim"],
    ["Firm", (session) => session.firm, "dim"],
    ["Self-match", (session) => session.self_match, "dim"],
    figure("Next in", "next_in"),
    figure("Next out", "next_out"),
    figure("In/s", "in_per_s"),
    figure("Out/s", "out_per_s"),
    figure("Entries/s", "entries_per_s"),
    ["Rejects", rejects, "number"],
    figure("Backlog, B", "backlog_bytes"),
    figure("Unread, B", "unread_bytes"),
    figure("p50, µs", "p50_us"),
    figure("p99, µs", "p99_us"),
  ], {
    key: nameOf,
    pick(session) {
      [chosen, messages, paused.checked] = [nameOf(session), [], false];
      decode(null);
      upsets.choose(chosen);
      refresh();
    },
    classOf: (session) => (nameOf(session) === chosen ? "chosen" : ""),
    empty: "The config has no sessions.",
  });

  const log = table("Messages", [
    ["Sent, UTC", (message) => find(message, "52")[2]?.slice(9, 21), "dim"],
    ["Way", (message) => h(message.direction === "in" ? "span.bid" : "span.dim", message.direction)],
    ["Seq", (message) => find(message, "34")[2], "number"],
    ["Type", kind],
    ["Body", (message) => h("code", body(message)), "clip dim"],
  ], {
    key: (message) => `${chosen} ${message.id}`,
    pick: decode,
    classOf: (message) => (message === decoded ? "chosen" : ""),
    empty: "Pick a session that has spoken.",
  });
  const fields = table("Fields", [
    ["Tag", ([tag]) => tag, "number dim"],
    ["Name", ([, name]) => name],
    ["Value", ([, , value]) => h("code", value), "wrap"],
    ["Meaning", ([, , , meaning]) => meaning, "dim wrap"],
  ], { key: (_, at) => at, empty: "Pick a message to decode it." });
  const refused = table("Refused Logons", [
    ["Time, UTC", (each) => time(each.time), "dim"],
    ["From", (each) => each.address],
    ["What came", (each) => h("code", Object.entries(each.came).map((pair) => pair.join("=")).join(" ")), "wrap"],
    ["Why", (each) => each.reason, "wrap"],
  ], { key: (each) => each.id, empty: "No Logon has been refused." });
  const conduct = table("Conduct", [
    ["CompID", (each) => h("b", each.session)],
    ["Finding", (each) => [badge(each.serious ? "serious" : "warning"), " ", each.code]],
    ["Times", (each) => count(each.count), "number"],
    ["What happened, and the cure", (each) => each.detail, "wrap"],
    ["Latest example", (each) => h("code", each.example.replaceAll("|", " ")), "wrap dim"],
  ], { key: (each) => `${each.session} ${each.code}`, empty: "Every session has behaved well." });
  const firms = table("Firms", [
    ["Firm", (each) => h("b", each.firm)],
    ["Sent through", (each) => each.sessions.join(", "), "dim wrap"],
    ["Open orders", (each) => count(each.open_orders), "number"],
    ["State", (each) => each.blocked && [badge("blocked"), ` since ${time(each.blocked_since)} UTC`]],
    ["Kill switch", (each) => {
      const label = each.blocked ? "Resume" : "Kill";
      return button(label, () => (each.blocked ? resume : kill)(each.firm), { ariaLabel: `${label} ${each.firm}` });
    }, "number"],
  ], { key: (each) => each.firm, empty: "There are no firms." });
  for (const each of [list, log, fields, conduct, firms, refused]) each.element.classList.add("medium");

  function decode(message) {
    decoded = message;
    show(decodedTitle, message ? `${kind(message)}${message.is_whole ? "" : ", cut short"}` : "Fields");
    fields.update(message?.fields ?? []);
    log.update(messages);
  }

  async function refreshMessages() {
    const [asked, known] = [chosen, messages];
    if (!asked || paused.checked) return;
    const after = known[0]?.id ?? 0;
    const fresh = await get(path`sessions/${asked}/messages?after=${after}&limit=${MESSAGES_SHOWN}`);
    if (known !== messages) return;
    const hasRestarted = fresh[0]?.id <= after;
    messages = [...fresh, ...(hasRestarted ? [] : known)].slice(0, MESSAGES_SHOWN);
    show(title, `Messages of ${asked}`);
    log.update(messages);
  }

  async function refreshSessions() {
    const [all, turnedAway, members, findings] = await Promise.all(["sessions", "refused-logons", "firms", "conduct"].map((each) => get(each)));
    conduct.update(findings);
    firms.update(members);
    list.update(all);
    refused.update(turnedAway);
    await Promise.all([refreshMessages(), upsets.refresh(all.map(nameOf))]);
  }

  decode(null);
  return {
    element: h("div.stack",
      card("Sessions", [], list.element),
      h("div.split", card(title, field("Pause", paused), log.element), card(decodedTitle, [], fields.element)),
      upsets.element,
      card("Conduct", [], conduct.element),
      card("Firms", [], firms.element),
      card("Refused Logons", [], refused.element)),
    refresh: refreshSessions,
  };
}

async function kill(firm) {
  if (!confirm(`Cancel all of ${firm}'s orders and quotes, and reject its new ones?`)) return `${firm} is left as it was`;
  await post(path`firms/${firm}/kill`);
  return `${firm} is blocked`;
}

async function resume(firm) {
  await post(path`firms/${firm}/resume`);
  return `${firm} may trade again`;
}

const nameOf = (session) => (session.role === "away" ? `away/${session.comp_id}` : session.comp_id);

function rejects(session) {
  const kinds = Object.entries(session.rejects);
  return h("span", { title: kinds.map(([code, n]) => `${n} ${code}`).join("\n") }, count(kinds.reduce((sum, [, n]) => sum + n, 0)));
}

const find = (message, wanted) => message.fields.find(([tag]) => tag === wanted) ?? [];
const kind = (message) => find(message, "35")[3] ?? find(message, "35")[2];
const body = (message) =>
  message.fields.filter(([tag]) => !ENVELOPE.includes(tag)).slice(0, 24).map(([tag, , value]) => `${tag}=${value}`).join(" ");
