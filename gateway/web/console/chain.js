// The option chain, a page of one expiry at a time, beside the series that is picked in it.

import { get, path } from "./api.js";
import { badge, button, card, count, field, form, h, offer, price, select, show } from "./dom.js";
import { refresh } from "./live.js";
import { underlying } from "./market.js";
import { series } from "./series.js";
import { table } from "./table.js";

const PAGE = 20;
const RELIST_MS = 10_000; // how often to reload the classes, since certification adds and removes some

export function chain() {
  const panel = series();
  const [roots, expiries] = [select("root"), select("expiry")];
  const [state, place] = [h("span"), h("span.note")];
  let wanted = { expiry: "", offset: 0 };
  let shown = { offset: 0, strikes: 0 };
  let listedMs = -Infinity;
  let moving = []; // the roots of the classes that move
  let centred = ""; // the class and expiry whose page was last turned to the money
  const plot = underlying("low");
  plot.element.hidden = true;

  function turn(change) {
    wanted = { expiry: wanted.expiry, offset: 0, ...change };
    refresh();
  }
  const back = () => turn({ offset: Math.max(wanted.offset - PAGE, 0) });
  const on = () => turn({ offset: wanted.offset + (wanted.offset + PAGE < shown.strikes ? PAGE : 0) });
  roots.onchange = () => {
    panel.forget();
    turn({ expiry: "" });
  };
  expiries.onchange = () => turn({ expiry: expiries.value });

  function columns(right) {
    const national = (which) => (row) => {
      const top = row[right]?.[which];
      return top?.national && h(top.national === top.price ? "span" : "span.away", top.national);
    };
    const size = (which) => (row) => count(row[right]?.[which].size || null);
    const ours = (which) => (row) => row[right] && (row[right][which].price ?? h("span.dim", "–"));
    const take = (which) => (row) => row[right] && panel.pick(row[right].symbol, which, row[right][which].price);
    const quote = [
      ["Size", size("bid"), "number dim"],
      ["Bid", ours("bid"), `number bid ${right}`, take("bid")],
      ["Offer", ours("offer"), `number offer ${right}`, take("offer")],
      ["Size", size("offer"), "number dim"],
    ];
    const nbbo = [["NBB", national("bid"), "number dim"], ["NBO", national("offer"), "number dim"]];
    return right === "call" ? [...nbbo, ...quote] : [...quote, ...nbbo];
  }

  const isShut = (row) => shown.state === "open" && [row.call, row.put].some((each) => each && each.state !== "open");
  const strike = (row) => [row.strike, isShut(row) && [" ", badge("rotation")]];
  const grid = table("Chain", [...columns("call"), ["Strike", strike, "strike"], ...columns("put")], {
    key: (_, at) => at,
    groups: h("tr.groups", h("th", { colSpan: 6 }, "Calls"), h("th.strike"), h("th", { colSpan: 6 }, "Puts")),
    classOf: (row) => ["call", "put"].filter((right) => row[right] && row[right].symbol === panel.symbol()).map((right) => `chosen-${right}`).join(),
    empty: "No series are listed.",
  });
  grid.element.onkeydown = (event) => {
    const page = { PageUp: back, PageDown: on }[event.key];
    if (page) event.preventDefault();
    page?.();
  };

  function startAgainIfDelisted(error) {
    if (error.status !== 404) throw error;
    [wanted, listedMs] = [{ expiry: "", offset: 0 }, -Infinity];
    panel.forget();
  }

  async function refreshChain() {
    if (performance.now() - listedMs > RELIST_MS) {
      const root = roots.value;
      const classes = await get("classes");
      offer(roots, classes.map((each) => each.root));
      moving = classes.filter((each) => each.moving).map((each) => each.root);
      listedMs = performance.now();
      if (root && root !== roots.value) roots.onchange();
    }
    if (!roots.value) return grid.update([]);
    plot.element.hidden = !moving.includes(roots.value);
    const market = plot.element.hidden ? null : await plot.update(roots.value);
    const isNew = market && centred !== `${roots.value} ${wanted.expiry}`;
    const asked = wanted;
    const read = (where) => get(`${path`classes/${roots.value}/chain`}?${new URLSearchParams({ ...where, limit: PAGE })}`);
    const money = isNew ? await read({ expiry: asked.expiry, strike: market.underlying }) : null;
    const page = await read(money ? { expiry: asked.expiry, offset: Math.max(money.offset - PAGE / 2, 0) } : asked);
    if (asked !== wanted) return;
    centred = `${roots.value} ${page.expiry}`;
    shown = page;
    wanted = { expiry: page.expiry ?? "", offset: page.offset };
    const [row] = (money ?? page).rows;
    const first = row?.call ?? row?.put;
    if (first && !panel.symbol()) panel.choose(first.symbol);
    offer(expiries, page.expiries, page.expiry);
    show(state, badge(page.state));
    show(place, `Strikes ${page.offset + 1}–${page.offset + page.rows.length} of ${count(page.strikes)} · ${count(page.series)} series in the class`);
    grid.update(page.rows);
    await panel.refresh();
  }

  const jump = form(({ strike }) => turn(strike ? { strike } : {}), field("From strike", price("strike", { size: 6 })));
  const legend = h("span.note", h("span.away", "NBBO"), " an away market is better");
  const footer = h("div.bar.foot", place, h("div.tools", legend, button("Previous", back), button("Next", on)));
  const tools = [field("Class", roots), field("Expiry", expiries), jump];
  return {
    element: h("div.split.chain", h("div.stack", plot.element, card(["Chain ", state], tools, grid.element, footer)), panel.element),
    refresh: () => refreshChain().catch(startAgainIfDelisted),
  };
}
