// A cluster's units, and what each of their gateways is doing.

import { get } from "./api.js";
import { badge, card, h } from "./dom.js";
import { table } from "./table.js";

export function units() {
  const list = table("Units", [
    ["Unit", ({ unit }) => h("b", unit.name)],
    ["Classes", ({ unit }) => unit.classes.join(", "), "wrap"],
    ["Gateway", ({ gateway }) => (gateway ? name(gateway) : h("span.dim", "None has been heard from"))],
    ["Role", ({ gateway }) => badge(gateway?.role ?? "down")],
    ["FIX", ({ gateway }) => (gateway ? address(gateway.host, gateway.fix_port) : "")],
    ["Trouble", ({ gateway }) => gateway?.trouble ?? "", "wrap"],
  ], {
    key: (_, at) => at,
    empty: "This venue is one process. With [cluster] in its config, it has units and standbys.",
  });

  return {
    element: card("Units", h("span.note", "The other views show this gateway's unit"), list.element),
    async refresh() {
      const all = await get("units");
      list.update(all.flatMap((unit) => (unit.gateways.length ? unit.gateways : [null]).map((gateway) => ({ unit, gateway }))));
    },
  };
}

const address = (host, port) => `${host.includes(":") ? `[${host}]` : host}:${port}`;

function name(gateway) {
  if (gateway.is_this) return [gateway.name, h("span.dim", " (this one)")];
  const href = `${location.protocol}//${address(gateway.host, gateway.http_port)}/#units`;
  return gateway.role === "down" ? gateway.name : h("a", { href, title: "Open its console" }, gateway.name);
}
