// Polling for the visible view, and showing the result of a user's action.

import { Refusal } from "./api.js";

const POLL_MS = 1000;
const WAIT_PER_POLL = 10; // a venue that is slow to answer is asked less often
const LONGEST_WAIT_MS = 10_000;
const NOTICE_MS = 6000;

const pulse = document.getElementById("pulse");
const notice = document.getElementById("notice");
let view, timer, noticeTimer;
let isPolling = false;
let isWanted = false;

export function watch(newView) {
  view = newView;
  notice.textContent = "";
  return refresh();
}

/** One poll runs at a time, so that an old response never overwrites a newer one. */
export async function refresh() {
  clearTimeout(timer);
  isWanted = isPolling;
  if (isPolling || document.hidden || !view?.refresh) return;
  isPolling = true;
  const startMs = performance.now();
  try {
    await view.refresh();
    beat("Live", "good");
  } catch (error) {
    if (error.status === 401) {
      beat("Locked", "warn");
      dispatchEvent(new Event("locked"));
    } else {
      beat(error instanceof Refusal ? error.message : "No answer from the venue", "bad");
      if (!(error instanceof Refusal)) console.warn(error);
    }
  }
  isPolling = false;
  const waitMs = Math.min(Math.max(POLL_MS, WAIT_PER_POLL * (performance.now() - startMs)), LONGEST_WAIT_MS);
  timer = setTimeout(refresh, isWanted ? 0 : waitMs);
}

/** Run a user's action, and show the text that it returns or the reason that it failed. A failure goes in `place`, if there is one. */
export async function act(action, place) {
  if (place) place.textContent = "";
  try {
    tell((await action()) ?? "", "good");
  } catch (error) {
    const why = error instanceof Refusal ? error.message : `It may not have been done: ${error.message}`;
    tell(place ? "" : why, "bad");
    if (place) place.textContent = why;
  }
  refresh();
}

function tell(text, tone) {
  clearTimeout(noticeTimer);
  Object.assign(notice, { textContent: text, className: tone });
  if (tone === "good") noticeTimer = setTimeout(() => (notice.textContent = ""), NOTICE_MS);
}

function beat(text, tone) {
  if (pulse.textContent !== text) Object.assign(pulse, { textContent: text, className: tone });
}

notice.onclick = () => (notice.textContent = "");
document.addEventListener("visibilitychange", refresh);
