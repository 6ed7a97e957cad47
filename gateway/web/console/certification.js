// Certification: start a suite on a session, and follow its checklist.

import { download, get, path, post } from "./api.js";
import { badge, button, card, field, form, h, input, offer, select, show, submit } from "./dom.js";
import { refresh } from "./live.js";
import { table } from "./table.js";

export function certification() {
  let chosen = null;
  let suites = null;
  let followed = null; // the row of the current case
  const [sessions, suite] = [select("session"), select("suite")];
  const [about, title, reports] = [h("p.note"), h("span", "Checklist"), h("span.tools", { hidden: true })];
  const [features, remarks] = [h("div.features"), h("div")];

  const runs = table("Runs", [
    ["Session", (run) => run.session],
    ["Suite", (run) => run.suite, "wrap"],
    ["Result", (run) => badge(run.verdict)],
  ], {
    key: (run) => run.id,
    pick(run) {
      chosen = run.id;
      refresh();
    },
    classOf: (run) => (run.id === chosen ? "chosen" : ""),
    empty: "No suite has been run.",
  });

  const move = (label, verb, { run, index, name }) =>
    button(label, async () => void (await post(path`certifications/${run}/cases/${index}/${verb}`)), { ariaLabel: `${label} ${name}` });
  const cases = table("Cases", [
    ["", (each) => each.index + 1, "number dim"],
    ["Case", described, "wrap wide"],
    ["Status", (each) => badge(each.isCurrent && each.status === "waiting" ? "running" : each.status)],
    ["Actions", (each) => h("span.tools",
      ["failed", "skipped"].includes(each.status) && move("Retry", "retry", each),
      each.status === "waiting" && move("Skip", "skip", each)), "number"],
  ], {
    key: (each) => `${each.run} ${each.index}`,
    classOf: (each) => (each.isCurrent ? "chosen" : ""),
    empty: "Start a suite, or pick a run.",
  });

  const save = (label, file) => button(label, () => download(path`certifications/${chosen}/${file}`, `certification-${chosen}-${file}`));
  reports.append(save("HTML report", "report.html"), save("JUnit XML", "junit.xml"));
  suite.onchange = () => {
    const picked = suites.find((each) => each.name === suite.value);
    show(about, picked?.description);
    show(features, picked?.features.length > 0 && h("details", h("summary", "Features that the client uses"),
      picked.features.map((name) => h("label.feature", h("input", { type: "checkbox", value: name, checked: true }), name))));
  };

  async function start(given) {
    const names = (text) => text.match(/[^\s,]+/g);
    const uses = [...features.querySelectorAll(":checked")].map((box) => box.value);
    chosen = (await post("certifications", { ...given, cases: names(given.cases), skip: names(given.skip), uses })).id;
  }

  async function refreshRuns() {
    if (!suites) {
      offer(sessions, [...new Set((await get("sessions")).map((each) => each.comp_id))]);
      suites = await get("suites");
      offer(suite, suites.map((each) => each.name));
      suite.onchange();
    }
    const before = chosen;
    const all = await get("certifications");
    if (before === chosen && !all.some((each) => each.id === chosen)) chosen = all.find((each) => !each.finished)?.id ?? null;
    runs.update(all);
    const id = chosen;
    const run = id != null && (await get(path`certifications/${id}`));
    const listed = run ? run.cases : [];
    const passed = listed.filter((each) => each.status === "passed").length;
    reports.hidden = !run;
    show(title, run ? [`${run.session}, ${run.suite}: ${passed} of ${listed.length} passed `, badge(run.verdict)] : "Checklist");
    cases.update(listed.map((each, index) => ({ ...each, run: id, index, isCurrent: !run.finished && index === run.current })));
    show(remarks, run && [leftOut(run), run.conduct.map(finding)]);
    const current = cases.element.querySelector(".chosen");
    if (current !== followed) current?.scrollIntoView({ block: "nearest" });
    followed = current;
  }

  const starter = form(start, field("Session", sessions), field("Suite", suite),
    field("Only these cases", input("cases", { placeholder: "all" })), field("Leave out", input("skip")), submit("Start"));
  return {
    element: h("div.split.narrow", card("Certification", [], h("div.fields", starter), about, features, runs.element), card(title, reports, remarks, cases.element)),
    refresh: refreshRuns,
  };
}

const finding = (each) =>
  h("p.note", `Conduct: ${each.code} (${each.serious ? "serious" : "warning"}, count ${each.count}) during ${each.case}. ${each.detail}`);

function leftOut({ left_out: all }) {
  return [...new Set(all.map((each) => each.why))].map((why) =>
    h("p.note", `Left out (${why}): ${all.filter((each) => each.why === why).map((each) => each.name).join(", ")}`));
}

function described({ name, required, instruction, failure, reason, isCurrent }) {
  const facts = failure && [["Tag", failure.tag], ["Expected", failure.expected], ["Got", failure.got], ["Message", failure.message]];
  return [
    h("b", name),
    !required && h("span.dim", " optional"),
    (isCurrent || failure) && h("p.instruction", instruction),
    reason !== "" && h("p.instruction.reason", reason),
    facts && h("dl.failure", facts.filter(([, value]) => value != null && value !== "").map(([term, value]) =>
      [h("dt", term), h("dd", h("code", String(value).replaceAll("\x01", "|")))])),
  ];
}
