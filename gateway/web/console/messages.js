// The message log: each session's bytes as they were on the wire, with search and download.

import { download, get, path } from "./api.js";
import { button, card, count, field, form, h, input, offer, select, show, submit } from "./dom.js";
import { refresh } from "./live.js";
import { table } from "./table.js";

const OFF = "The message log is off. Set message_log = true in [exchange].";
const STANDBY = "This gateway is a standby. It has only what it logged while it was the primary.";

export function messages() {
  let wanted = "";
  let before = null; // where the page begins; null is the newest line
  let more = null;
  let shown = null; // what the table answers, so that an unchanged log is not searched again

  const names = select("log");
  const paused = input("paused", { type: "checkbox" });
  const [state, extent] = [h("p.note"), h("span.note")];
  const lines = table("Message log", [
    ["Time, UTC", (line) => h("code", line.time), "dim"],
    ["Message", (line) => [h("code", visible(line.text)), !line.is_whole && h("span.dim", " (cut short; the download has it all)")], "bytes wide"],
  ], { key: (line) => line.id, empty: "No message is found." });

  const turnTo = (place) => {
    [before, shown, paused.checked] = [place, null, false];
  };
  names.onchange = () => {
    turnTo(null);
    refresh();
  };
  const search = form((given) => {
    wanted = given.search;
    turnTo(null);
  }, field("Log", names), field("Containing", input("search", { type: "search", maxLength: 200, placeholder: "|35=8|" })), submit("Search"));
  const older = button("Older", () => turnTo(more), { disabled: true });
  const newest = button("Newest", () => turnTo(null), { disabled: true });
  const save = button("Download", () => download(path`message-logs/${names.value}/download`, `${names.value}.log`));

  async function refreshLog() {
    const { is_on, is_standby, logs } = await get("message-logs");
    show(state, !is_on ? OFF : is_standby && STANDBY);
    offer(names, logs.map((each) => each.name));
    const log = logs.find((each) => each.name === names.value);
    save.disabled = !log;
    if (!log) return lines.update([]);
    const question = () => path`message-logs/${names.value}?search=${wanted}` + (before ? `&before=${before}` : "");
    const asked = question();
    const version = `${asked} ${before ?? log.bytes}`;
    if (version === shown || (paused.checked && shown)) return;
    const found = await get(asked);
    if (asked !== question()) return;
    [shown, more] = [version, found.more];
    lines.update(found.messages);
    [older.disabled, newest.disabled] = [!more, !before];
    show(extent, `${count(log.bytes)} bytes are kept. Newest first; | is SOH.${more ? " Older lines have not been searched yet." : ""}`);
  }

  return {
    element: card("Message log", [search, field("Pause", paused), save], state, lines.element,
      h("div.bar.foot", extent, h("div.tools", newest, older))),
    refresh: refreshLog,
  };
}

/** SOH as |, and any other control character as its Unicode picture. */
const visible = (text) => text.replace(/[\0-\x1f]/g, (each) => (each === "\x01" ? "|" : String.fromCharCode(0x2400 + each.charCodeAt(0))));
