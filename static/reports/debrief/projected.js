// The debrief on a projector, a step at a time. A clicker sends arrow keys or Page Up and Down.

import { showFrames } from "../../lab/frames.js";
import { byId, pageData, setText } from "../../markets/dom.js";
import "./address.js";
import { DayChart } from "./day-chart.js";
import { drawEquilibrium } from "./equilibrium.js";
import { drawFinding } from "./findings.js";

const MOVES = { ArrowRight: 1, ArrowDown: 1, PageDown: 1, " ": 1, ArrowLeft: -1, ArrowUp: -1, PageUp: -1, Home: -Infinity, End: Infinity };
const data = pageData("projected-data");
const all = (selector) => [...document.querySelectorAll(selector)];

for (const box of all(".day-chart")) {
  const day = data.days[box.dataset.day];
  const auctions = day.symbols[box.dataset.symbol].marks.filter((mark) => mark.auction);
  new DayChart(box, box.nextElementSibling, () => {}).show(box.dataset.symbol, [day], auctions.map((mark) => ({ ...mark, day: day.number })));
}
for (const box of all(".equilibrium")) drawEquilibrium(box, data.rounds[box.dataset.round]);
for (const box of all(".finding")) drawFinding(box, data.findings[box.dataset.finding]);

/** Each frame of a meeting is a step of its own. */
const steps = all(".slide").flatMap((slide) => {
  const box = slide.querySelector(".pictured");
  if (!box) return [{ slide }];
  const { frames } = data.meetings[box.dataset.meeting];
  const player = showFrames(box, frames, { large: true, controls: false });
  return frames.map((_, frame) => ({ slide, player, frame }));
});
let at = 0;

function go(wanted) {
  at = Math.max(0, Math.min(steps.length - 1, wanted));
  const { slide, player, frame } = steps[at];
  for (const each of all(".slide")) each.hidden = each !== slide;
  player?.go(frame);
  setText(byId("step"), `${at + 1} of ${steps.length}`);
  history.replaceState(null, "", `#${at + 1}`);
}

addEventListener("keydown", (event) => {
  const pressesButton = event.key === " " && event.target.closest("button");
  if (!(event.key in MOVES) || pressesButton || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  go(at + MOVES[event.key]);
});
byId("back").addEventListener("click", () => go(at - 1));
byId("next").addEventListener("click", () => go(at + 1));
go((parseInt(location.hash.slice(1), 10) || 1) - 1);
