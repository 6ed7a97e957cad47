// Switching between views. Each is built once, so that it keeps its state while another is shown.

import { admin } from "./admin.js";
import { token } from "./api.js";
import { certification } from "./certification.js";
import { chain } from "./chain.js";
import { day } from "./day.js";
import { card, field, form, h, input, submit } from "./dom.js";
import { floor } from "./floor.js";
import { linkage } from "./linkage.js";
import { watch } from "./live.js";
import { market } from "./market.js";
import { messages } from "./messages.js";
import { obligations } from "./obligations.js";
import { quoters } from "./quoters.js";
import { routes } from "./routes.js";
import { sessions } from "./sessions.js";
import { tape } from "./tape.js";
import { units } from "./units.js";

const VIEWS = { Chain: chain, Tape: tape, Sessions: sessions, Floor: floor, Linkage: linkage, Day: day, Certification: certification, Units: units, Obligations: obligations, Admin: admin, Market: market, Quoters: quoters, Messages: messages, API: routes };
const KEYS = [..."1234567890"];

const main = document.querySelector("main");
const links = Object.keys(VIEWS).map((name, at) =>
  h("a", { href: `#${name.toLowerCase()}`, ...(at < KEYS.length && { title: `Press ${KEYS[at]}`, ariaKeyShortcuts: KEYS[at] }) }, name),
);
const made = {};

function go() {
  const link = links.find((each) => each.hash === location.hash) ?? links[0];
  const name = link.textContent;
  for (const each of links) each.ariaCurrent = each === link ? "page" : null;
  document.title = `${name} · Hybrid console`;
  made[name] ??= VIEWS[name]();
  main.replaceChildren(made[name].element);
  main.focus({ preventScroll: true });
  watch(made[name]);
}

function askForToken() {
  const secret = input("token", { type: "password", required: true });
  const unlock = (given) => {
    token.set(given.token.trim());
    go();
  };
  const why = token.get() ? "That token was refused." : "This venue has an http_token.";
  token.forget();
  main.replaceChildren(h("div.lock", card("Sign in", [], h("p.note", why), form(unlock, field("Token", secret), submit("Sign in")))));
  secret.focus();
  watch(null);
}

addEventListener("keydown", (event) => {
  const isLeavingMain = event.key === "ArrowDown" && event.target === main;
  if (event.key === "Escape" || isLeavingMain) (main.querySelector('.pick[tabindex="0"]') ?? main).focus();
  if (event.key === "Enter" && event.repeat) event.preventDefault(); // a held key would pick a price, and then send orders
  const isTyping = event.target.matches("input, select, textarea");
  if (!isTyping && !event.ctrlKey && !event.metaKey && !event.altKey) links[KEYS.indexOf(event.key)]?.click();
});
addEventListener("hashchange", go);
addEventListener("locked", askForToken);
document.querySelector("nav").append(...links);
go();
