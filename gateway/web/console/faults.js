// Injecting faults into a session, and calling them off.

import { get, path, post } from "./api.js";
import { button, card, count, field, form, h, input, offer, problem, select, submit, whole } from "./dom.js";
import { table } from "./table.js";

// Each fault's label, and the fields that it takes.
const FAULTS = {
  delay: ["Delay all that it is sent", "seconds", "jitter"],
  "lose-incoming": ["Lose its messages", "count", "msg_type"],
  "lose-outgoing": ["Lose ours", "count", "msg_type"],
  "garble-outgoing": ["Garble ours", "count", "msg_type"],
  "duplicate-outgoing": ["Duplicate ours", "count", "msg_type"],
  gap: ["Skip sequence numbers", "count"],
  "resend-request": ["Send a ResendRequest", "count"],
  heartbeat: ["Send a Heartbeat"],
  "test-request": ["Send a TestRequest"],
  drop: ["Drop the connection"],
};

export function faults() {
  const duration = (name, value) => input(name, { type: "number", min: 0, step: "any", value, required: true });
  const fields = {
    seconds: field("Delay, s", duration("seconds", 0.2)),
    jitter: field("Jitter, s", duration("jitter", 0)),
    count: field("How many", whole("count", { value: 1, required: true })),
    msg_type: field("Only MsgType", input("msg_type", { placeholder: "Any", size: 6 })),
  };
  const target = select("session");
  const kind = select("fault", Object.fromEntries(Object.entries(FAULTS).map(([name, [label]]) => [name, label])));
  const terms = h("span");
  terms.style.display = "contents";
  kind.onchange = () => terms.replaceChildren(...FAULTS[kind.value].slice(1).map((name) => fields[name]));
  kind.onchange();
  const controls = form(inject, field("Session to upset", target), field("Fault", kind), terms, submit("Inject"), problem());
  controls.className = "padded";

  const standing = table("Standing faults", [
    ["Session", (each) => h("b", each.session)],
    ["Fault", (each) => each.fault],
    ["Terms", (each) => (each.fault === "delay"
      ? `${each.seconds} s, and up to ${each.jitter} s more`
      : `${count(each.count)} more${each.msg_type ? ` of 35=${each.msg_type}` : ""}`), "wide"],
    ["", (each) => button("Clear", () => clear(each.session), { ariaLabel: `Clear the faults of ${each.session}` }), "number"],
  ], { key: (each) => `${each.session} ${each.fault}`, empty: "No fault is standing." });
  standing.element.classList.add("short");

  return {
    element: card("Faults", [], controls, standing.element),
    choose: (name) => (target.value = name),
    async refresh(names) {
      offer(target, names);
      standing.update(await get("faults"));
    },
  };
}

async function inject({ session, fault, msg_type, ...numbers }) {
  const terms = Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, Number(value)]));
  await post(path`sessions/${session}/faults`, { fault, msg_type: msg_type || null, ...terms });
  return `${session} has the fault ${fault}`;
}

async function clear(session) {
  await post(path`sessions/${session}/faults`, { fault: "clear" });
  return `${session} has no faults`;
}
