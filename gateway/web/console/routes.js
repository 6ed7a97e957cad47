// Browsing the HTTP API, from the venue's own /openapi.json, and trying a route.

import { accepted, send } from "./api.js";
import { badge, card, field, form, h, input, problem, show, submit } from "./dom.js";
import { table } from "./table.js";

const ANSWER_CHARACTERS = 100_000;
const DEEPEST = 4; // levels of nested fields
const BOUNDS = { minimum: "from", exclusiveMinimum: "over", maximum: "to", maxLength: "length up to", default: "default" };

export function routes() {
  let all = null;
  let schemas = {};
  let chosen = null;
  const filter = input("filter", { type: "search", oninput: list });
  const detail = h("div", card("Route", [], h("p.empty", "Pick a route to see what it takes and gives, and to try it.")));
  const listed = table("Routes", [
    ["Method", (route) => badge(route.method)],
    ["Path", (route) => h("code", route.path), "wrap wide"],
    ["Subject", (route) => route.tags?.[0], "dim"],
  ], { key: (route) => `${route.method} ${route.path}`, pick, classOf: (route) => (route === chosen ? "chosen" : ""), empty: "No route fits." });

  function list() {
    const words = filter.value.toLowerCase().split(/\s+/);
    const fits = (route) => words.every((word) => [route.method, route.path, route.tags, route.description].join(" ").toLowerCase().includes(word));
    listed.update((all ?? []).filter(fits));
  }

  /** A schema with its reference followed, and without the alternative of null. */
  function plain(schema = {}) {
    const { $ref, anyOf, ...own } = schema;
    if ($ref) return { ...plain(schemas[$ref.split("/").at(-1)]), ...own };
    const choices = anyOf?.filter((each) => each.type !== "null");
    return choices?.length === 1 ? { ...plain(choices[0]), ...own } : schema;
  }

  function typeOf(given) {
    const schema = plain(given);
    const values = schema.enum ?? ("const" in schema ? [schema.const] : null);
    if (values) return values.map((each) => JSON.stringify(each)).join(", ");
    if (schema.anyOf) return schema.anyOf.map(typeOf).join(" or ");
    if (schema.type === "array") return `list of ${schema.prefixItems ? "values" : typeOf(schema.items)}`;
    const bounds = Object.entries(BOUNDS).filter(([key]) => schema[key] != null).map(([key, word]) => `${word} ${JSON.stringify(schema[key])}`);
    return [schema.format ?? schema.type ?? "anything", ...bounds].join(", ");
  }

  /** One row for each field, with nested ones named by their path. */
  function rowsOf(given, prefix = "", depth = 0) {
    const schema = plain(given);
    if (depth > DEEPEST) return [];
    if (schema.items) return rowsOf(schema.items, `${prefix.replace(/\.$/, "")}[].`, depth + 1);
    return Object.entries(schema.properties ?? {}).flatMap(([name, each]) => [
      { name: prefix + name, schema: each, required: schema.required?.includes(name), description: each.description },
      ...rowsOf(each, `${prefix}${name}.`, depth + 1),
    ]);
  }

  function section(label, rows) {
    const fields = table(label, [
      ["Name", (row) => h("code", row.name)],
      ["Type", (row) => typeOf(row.schema), "wrap"],
      ["Notes", (row) => [label !== "Gives" && row.required && "Required. ", row.description], "dim wrap"],
    ], { key: (row) => row.name });
    fields.update(rows);
    return rows.length > 0 && [h("h3", label), fields.element];
  }

  /** A body to start from, with the fields that are required. */
  function example(given) {
    const schema = plain(given);
    if (schema.properties) return Object.fromEntries((schema.required ?? []).map((name) => [name, example(schema.properties[name])]));
    return schema.examples?.[0] ?? schema.enum?.[0] ?? { array: [], object: {}, integer: 0, number: 0, boolean: false }[schema.type] ?? "";
  }

  function pick(route) {
    chosen = route;
    const parameters = route.parameters ?? [];
    const [takes, gives] = [route.requestBody, route.responses[200]].map((each) => each?.content?.["application/json"]?.schema);
    const answer = h("pre", { ariaLabel: "Answer", hidden: true });
    const trial = form((given) => attempt(route, given, answer),
      parameters.map((each) => field(each.name, input(each.name, { required: each.required }))),
      takes && field("Body", h("textarea", { name: "$body", value: JSON.stringify(example(takes), null, 2), spellcheck: false })),
      submit(`Send ${route.method}`), problem());
    trial.className = "padded";
    detail.replaceChildren(card(`${route.method} ${route.path}`, [], h("p.note", route.description ?? route.summary),
      section("Parameters", parameters), section("Takes", rowsOf(takes)), section("Gives", rowsOf(gives)),
      h("h3", "Try it on this venue"), trial, answer));
    list();
  }

  async function load() {
    if (all) return;
    const description = await (await accepted(await send("GET", "openapi.json"), "openapi.json")).json();
    schemas = description.components.schemas;
    all = Object.entries(description.paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, route]) => ({ ...route, path, method: method.toUpperCase() })));
    list();
  }

  return { element: h("div.split.even", card("Routes", field("Filter", filter), listed.element), detail), refresh: load };
}

async function attempt(route, given, answer) {
  const path = route.path.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(given[name]));
  const query = (route.parameters ?? []).filter((each) => each.in === "query" && given[each.name]).map((each) => [each.name, given[each.name]]);
  const response = await send(route.method, `.${path}${query.length ? `?${new URLSearchParams(query)}` : ""}`, given.$body);
  let text = await response.text();
  if (response.headers.get("content-type") === "application/json") text = JSON.stringify(JSON.parse(text), null, 2);
  show(answer, `${response.status}\n${text.slice(0, ANSWER_CHARACTERS)}${text.length > ANSWER_CHARACTERS ? "\n(cut short)" : ""}`);
  answer.hidden = false;
}
