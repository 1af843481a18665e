// The line that tells what just happened, and the same for a screen reader.

import { byId } from "../dom.js";
import { onPress } from "./press.js";
import { changed, watch } from "./store.js";

const SPEAK_EVERY_MS = 700;
const SPOKEN_AT_ONCE = 3;
const WARNING_STAYS_MS = 4_000;
const FRESH_FOR_MS = 12_000;

let latest = { text: "", tone: "" };
let warnedAt = -Infinity;
let unspoken = [];
let ageTimer;

export function announce(text) {
  if (unspoken.push(text) > 1) return;
  setTimeout(() => {
    const skipped = unspoken.length - SPOKEN_AT_ONCE;
    const more = skipped > 0 ? [`${skipped} more in Activity.`] : [];
    byId("announcer").textContent = [...unspoken.slice(-SPOKEN_AT_ONCE), ...more].join(" ");
    unspoken = [];
  }, SPEAK_EVERY_MS);
}

/**
 * A `passing` notice, such as a re-price, does not push a fresh warning off the line.
 * With `why`, the notice has a "Why?" button that calls it.
 */
export function notify(text, tone = "", { passing = false, why = null } = {}) {
  announce(text);
  if (passing && performance.now() - warnedAt < WARNING_STAYS_MS) return;
  if (tone === "error" || tone === "warning") warnedAt = performance.now();
  latest = { text, tone, why };
  changed("notice");
}

/** A small screen shows only a fresh notice, and then has the room back. */
function setFresh(fresh) {
  clearTimeout(ageTimer);
  byId("notice").parentElement.classList.toggle("fresh", fresh);
  if (fresh) ageTimer = setTimeout(setFresh, FRESH_FOR_MS, false);
}

function askWhy(why) {
  setFresh(false);
  why?.();
}

onPress(byId("notice-why"), () => latest.why, askWhy);

watch(["notice"], () => {
  setFresh(true);
  byId("notice-why").hidden = !latest.why;
  byId("notice").textContent = byId("notice").title = latest.text;
  byId("notice").dataset.tone = latest.tone;
});
