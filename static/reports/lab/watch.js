// The open step in frames, under one of the rulebooks that give each outcome.

import { showFrames } from "../../lab/frames.js";
import { el } from "../../markets/dom.js";
import { titles } from "./picker.js";

const SLIDING_PAUSE_MS = 120;
let fetchFrames = null;

/** `fetcher(step, rulebook)` gives the server's answer. */
export function framesFrom(fetcher) {
  fetchFrames = fetcher;
}

export function drawWatch(row, step) {
  const box = el("div");
  const rulebooks = row.groups.map((group) => group.rulebooks[0]);
  async function load() {
    const chosen = menu.selectedIndex;
    if (!box.isConnected) return;
    const { frames, error } = await fetchFrames(step, rulebooks[chosen]);
    if (chosen !== menu.selectedIndex) return;
    if (error) box.replaceChildren(el("p", { class: "muted" }, error.text));
    else showFrames(box, frames);
  }
  const menu = el("select", { "aria-label": "Outcome to watch", onchange: load },
    rulebooks.map((name, n) => el("option", {}, `Outcome ${n + 1}, under ${titles([name])}`)));
  setTimeout(load, SLIDING_PAUSE_MS);
  return el("div", { class: "watch" }, rulebooks.length > 1 && menu, box);
}
