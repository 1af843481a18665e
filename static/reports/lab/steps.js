// The steps under four rulebooks. The current one opens, to show why and the books.

import { byId, el, pageData } from "../../markets/dom.js";
import { shares } from "../../markets/format.js";
import { drawBook } from "./book.js";
import { showStep } from "./editor.js";

const { rulebooks } = pageData("lab-data");
const [list, slider] = ["steps", "step"].map(byId);
let rows = [];
let current = -1;

const name = (index) => el("span", { class: "name" }, rulebooks[index].title);

function drawCell({ lines, book, group }, index, differs, open) {
  const outcome = ({ text, shared }) => el(shared ? "div" : "mark", { class: "outcome" }, text);
  const reason = ({ text, why }) => el("p", { class: "why" }, el("strong", {}, lines.length > 1 ? `${text}: ` : "Why: "), why);
  return el("div", { class: "cell" },
    el("div", { class: "said" },
      name(index),
      differs && el("span", { class: `badge group-${group}` }, `Outcome ${group}`),
      lines.length ? lines.map(outcome) : el("div", { class: "muted small" }, "No trade, cancel or reject")),
    open && [drawBook(book, "Book afterwards"), el("div", {}, lines.map(reason))]);
}

function drawRow({ line, text, cells, differs }, index) {
  const open = index === current;
  const acts = cells.some((cell) => cell.lines.length);
  return el("li", { class: `${differs ? "differs" : ""} ${open ? "open" : ""}` },
    el("button", { type: "button", class: "command", "aria-expanded": String(open), onclick: () => choose(index) },
      el("span", { class: "line" }, String(line)),
      el("span", { class: "mono" }, text),
      acts && el("span", { class: `badge ${differs ? "warning" : ""}` }, differs ? "≠ They differ" : "= All agree")),
    (open || acts) && el("div", { class: "cells" }, cells.map((cell, n) => drawCell(cell, n, differs, open))));
}

function drawControls() {
  slider.max = rows.length - 1;
  slider.value = current;
  slider.setAttribute("aria-valuetext", `${current + 1} of ${rows.length}: ${rows[current]?.text}`);
  byId("back").disabled = current <= 0;
  byId("forward").disabled = current >= rows.length - 1;
  byId("next-difference").disabled = !rows.some((row, index) => row.differs && index !== current);
  byId("controls").hidden = !rows.length;
  showStep(rows[current]?.line);
}

function go(index) {
  const before = current;
  current = index;
  for (const n of new Set([before, current])) list.children[n]?.replaceWith(drawRow(rows[n], n));
  drawControls();
  list.children[current].style.scrollMarginTop = `${list.previousElementSibling.offsetHeight}px`;
  list.children[current].scrollIntoView({ block: "nearest" });
}

function choose(index) {
  go(index);
  list.children[index].firstChild.focus({ preventScroll: true });
}

function summary(partial) {
  const differing = rows.filter((row) => row.differs).length;
  if (!rows.length) return "Type some orders, or choose from the gallery.";
  if (partial) return "The steps so far.";
  const steps = rows.length === 1 ? "1 step" : `${shares(rows.length)} steps`;
  return differing ? `The rulebooks differ at ${shares(differing)} of ${steps}.` : `All four rulebooks agree, over ${steps}.`;
}

const drawTotals = ({ traded, self_traded, prevented }, index) =>
  el("div", { class: "cell" }, name(index),
    el("dl", {}, [["Shares traded", traded], ["Self-traded", self_traded], ["Prevented", prevented]]
      .flatMap(([label, count]) => [el("dt", {}, label), el("dd", {}, shares(count))])));

/** Opens the step at or before `line`; without one, the first where the rulebooks differ. */
export function drawSteps(answer, line) {
  rows = answer.rows;
  const last = (test) => rows.map(test).lastIndexOf(true);
  const choices = line
    ? [last((row) => row.line <= line)]
    : [rows.findIndex((row) => row.differs), last((row) => row.cells[0].lines.length > 0)];
  current = choices.find((index) => index >= 0) ?? rows.length - 1;
  list.replaceChildren(...rows.map(drawRow));
  byId("totals").replaceChildren(...(rows.length && answer.totals ? answer.totals.map(drawTotals) : []));
  byId("summary").textContent = summary(!answer.totals);
  byId("comparison").hidden = !rows.length && !answer.totals;
  drawControls();
}

slider.addEventListener("input", () => go(slider.valueAsNumber));
byId("back").addEventListener("click", () => go(current - 1));
byId("forward").addEventListener("click", () => go(current + 1));
byId("next-difference").addEventListener("click", () => {
  const next = rows.findIndex((row, index) => row.differs && index > current);
  go(next >= 0 ? next : rows.findIndex((row) => row.differs));
});
