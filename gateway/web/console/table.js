// A table whose rows keep their elements from one poll to the next, and so keep the focus.

import { h, show } from "./dom.js";

/**
 * A column is [heading, row => content, classes, pick]. A column's `pick` is called on a click or Enter in its cell;
 * the option `pick` does the same for a whole row. These share one Tab stop, and the arrow keys move between them.
 */
export function table(label, columns, { key, pick, empty = "", groups, classOf = () => "" }) {
  const body = h("tbody");
  const headings = h("tr", columns.map(([heading, , classes]) => h("th", { className: classes ?? "", scope: "col" }, heading)));
  const nothing = h("p.empty", { hidden: true }, empty);
  const element = h("div.scroll", h("table", { ariaLabel: label }, h("thead", groups, headings), body), nothing);
  const stops = () => [...body.querySelectorAll(".pick")];
  let lines = new Map();

  function newLine() {
    const line = h("tr", columns.map(([, , classes]) => h("td", { className: classes ?? "" })));
    columns.forEach(([, , , pickCell], at) => pickCell && arm(line.cells[at], () => pickCell(line.row)));
    if (pick) arm(line, () => pick(line.row));
    return line;
  }

  function arm(target, action) {
    target.classList.add("pick");
    target.tabIndex = -1;
    target.onclick = action;
    target.onfocus = () => stops().forEach((stop) => (stop.tabIndex = stop === target ? 0 : -1));
  }

  body.onkeydown = (event) => {
    const all = stops();
    const at = all.indexOf(event.target);
    if (at < 0) return;
    const width = all.length / body.rows.length;
    const to = { ArrowUp: at - width, ArrowDown: at + width, ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: all.length - 1 };
    if (event.key === "Enter" || event.key === " ") event.target.click();
    else if (event.key in to) all[to[event.key]]?.focus();
    else return;
    event.preventDefault();
  };

  function update(rows) {
    const old = lines;
    lines = new Map(rows.map((row, at) => [key(row, at), Object.assign(old.get(key(row, at)) ?? newLine(), { row })]));
    for (const [name, line] of old) if (!lines.has(name)) line.remove();
    [...lines.values()].forEach((line, at) => {
      if (body.rows[at] !== line) body.insertBefore(line, body.rows[at] ?? null);
      line.className = `${pick ? "pick " : ""}${classOf(line.row)}`;
      columns.forEach(([, content], column) => show(line.cells[column], [content(line.row)]));
    });
    nothing.hidden = rows.length > 0 || !empty;
    const all = stops();
    if (all.length && !all.some((stop) => stop.tabIndex === 0)) all[0].tabIndex = 0;
  }

  return { element, update };
}
