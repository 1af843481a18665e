// The steps, each with its different outcomes. The current one opens, to show why and the books.

import { byId, el } from "../../markets/dom.js";
import { shares } from "../../markets/format.js";
import { showStep } from "./editor.js";
import { drawGroup } from "./group.js";
import { drawNames, leaveOut, titles } from "./picker.js";
import { drawWatch } from "./watch.js";

const [list, slider] = ["steps", "step"].map(byId);
let rows = [];
let played = {};
let current = -1;

const differs = (row) => row.groups.length > 1;
const acts = (row) => row.groups.some((group) => group.lines.length);

function drawRow(row, index) {
  const open = index === current;
  const several = played.rulebooks.length > 1;
  const verdict = differs(row) ? `≠ ${row.groups.length} outcomes` : "= All agree";
  const drawn = (group, n) => drawGroup(group, { number: differs(row) && n + 1, open, explanations: played.explanations });
  return el("li", { class: `${differs(row) ? "differs" : ""} ${open ? "open" : ""}` },
    el("button", { type: "button", class: "command", "aria-expanded": String(open), onclick: () => choose(index) },
      el("span", { class: "line" }, String(row.line)),
      el("span", { class: "mono" }, row.text),
      several && acts(row) && el("span", { class: `badge ${differs(row) ? "warning" : ""}` }, verdict)),
    (open || acts(row)) && el("div", { class: "cells" }, row.groups.map(drawn)),
    open && played.endings && drawWatch(row, index));
}

function drawControls() {
  slider.max = rows.length - 1;
  slider.value = current;
  slider.setAttribute("aria-valuetext", `${current + 1} of ${rows.length}: ${rows[current]?.text}`);
  byId("back").disabled = current <= 0;
  byId("forward").disabled = current >= rows.length - 1;
  byId("next-difference").disabled = !rows.some((row, index) => differs(row) && index !== current);
  byId("controls").hidden = !rows.length;
  showStep(rows[current]?.line);
}

function go(index) {
  const before = current;
  current = index;
  for (const n of new Set([before, current])) list.children[n]?.replaceWith(drawRow(rows[n], n));
  drawControls();
  list.children[current].style.scrollMarginTop = `${byId("stepper").offsetHeight}px`;
  list.children[current].scrollIntoView({ block: "nearest" });
}

function choose(index) {
  go(index);
  list.children[index].firstChild.focus({ preventScroll: true });
}

function summary({ rulebooks, endings }) {
  if (!rows.length) return "Type some orders, or choose from the gallery.";
  if (!endings) return "The steps so far.";
  const steps = rows.length === 1 ? "1 step" : `${shares(rows.length)} steps`;
  if (rulebooks.length === 1) return `${steps} under ${titles(rulebooks)}.`;
  if (endings.length === 1) return `${rulebooks.length === 2 ? "Both" : `All ${rulebooks.length}`} rulebooks agree, over ${steps}.`;
  return `${endings.length} different outcomes. The rulebooks part at ${shares(rows.filter(differs).length)} of ${steps}.`;
}

const drawTotals = (endings) =>
  el("table", { class: "compact" },
    el("thead", {},
      el("tr", {},
        el("th", { scope: "col" }, endings.length > 1 ? "Rulebooks that agree throughout" : "In all"),
        ["Shares traded", "Self-traded", "Prevented"].map((label) => el("th", { scope: "col", class: "num" }, label)))),
    el("tbody", {}, endings.map(({ rulebooks, totals }) =>
      el("tr", {},
        el("th", { scope: "row" }, drawNames(rulebooks)),
        [totals.traded, totals.self_traded, totals.prevented].map((count) => el("td", { class: "num" }, shares(count)))))));

/** Opens the step at or before `line`; without one, the first with the most outcomes. */
export function drawSteps(answer, line) {
  [played, rows] = [answer, answer.steps];
  const last = (test) => rows.map(test).lastIndexOf(true);
  const most = Math.max(2, ...rows.map((row) => row.groups.length));
  const choices = line ? [last((row) => row.line <= line)] : [rows.findIndex((row) => row.groups.length === most), last(acts)];
  current = choices.find((index) => index >= 0) ?? rows.length - 1;
  list.replaceChildren(...rows.map(drawRow));
  byId("totals").replaceChildren(...(rows.length && answer.endings ? [drawTotals(answer.endings)] : []));
  byId("summary").textContent = summary(answer);
  byId("refusing").hidden = !answer.refusing?.length;
  byId("refusing").firstChild.textContent = `An STP marking here is rejected by ${titles(answer.refusing ?? [])}.`;
  byId("comparison").hidden = !rows.length && !answer.endings;
  drawControls();
}

byId("leave-out").addEventListener("click", () => leaveOut(played.refusing));
slider.addEventListener("input", () => go(slider.valueAsNumber));
byId("back").addEventListener("click", () => go(current - 1));
byId("forward").addEventListener("click", () => go(current + 1));
byId("next-difference").addEventListener("click", () => {
  const next = rows.findIndex((row, index) => differs(row) && index > current);
  go(next >= 0 ? next : rows.findIndex(differs));
});
