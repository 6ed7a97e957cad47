// The venue's HTTP API. The token is kept until the tab closes, and is sent only in a header.

export class Refusal extends Error {
  constructor(status, { code, detail }) {
    super(`${code}: ${detail}`);
    this.status = status;
  }
}

export const token = {
  get: () => sessionStorage.getItem("token"),
  set: (value) => sessionStorage.setItem("token", value),
  forget: () => sessionStorage.removeItem("token"),
};

const PATIENCE_MS = 30_000;

/** A tagged template that escapes each value: path`book/${symbol}`. */
export const path = (parts, ...values) => String.raw(parts, ...values.map(encodeURIComponent));

export const get = async (route) => (await request("GET", route)).json();
export const post = async (route, body = {}) => (await request("POST", route, JSON.stringify(body))).json();
export const remove = async (route) => (await request("DELETE", route)).json();

/** Save a route's response as a file. A plain link could not send the token. */
export async function download(route, name) {
  const href = URL.createObjectURL(await (await request("GET", route)).blob());
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), PATIENCE_MS);
}

/** Any response at all. `url` is relative to the console's page. */
export function send(method, url, body) {
  const headers = body ? { "content-type": "application/json" } : {};
  if (token.get()) headers.authorization = `Bearer ${utf8(token.get())}`;
  return fetch(url, { method, headers, body, signal: AbortSignal.timeout(PATIENCE_MS) });
}

const request = async (method, route, body) => accepted(await send(method, `api/${route}`, body), route);

export async function accepted(response, route) {
  if (response.ok) return response;
  throw new Refusal(response.status, await response.json().catch(() => ({ code: response.status, detail: route })));
}

const utf8 = (text) => String.fromCharCode(...new TextEncoder().encode(text));
