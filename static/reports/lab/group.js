// One outcome of a step: who gives it, its lines, and when the step is open, why and the book.

import { el } from "../../markets/dom.js";
import { drawBook } from "./book.js";
import { drawNames, titles } from "./picker.js";

export const NOTHING = "No trade, cancel or reject";

const why = (label, text) => el("p", { class: "why" }, el("strong", {}, `${label}: `), text);
const more = (label, ...children) => el("details", { class: "more" }, el("summary", {}, label), ...children);

export const drawGist = (text, under) => why(under ? `Why (${titles([under])})` : "Why", text);
export const drawWhys = (lines) => lines.map((line) => why(line.text, line.why));
export const fullExplanation = (...children) => more("Full explanation", ...children);

/** Each rulebook cites its own source, so one is shown at a time. */
function drawExplanation({ rulebooks, lines, gist }, explanations) {
  const text = el("div");
  const show = (n) => text.replaceChildren(...drawWhys(lines.map((line) => ({ text: line.text, why: explanations[line.whys[n]] }))));
  const menu = el("select", { "aria-label": "Explain under", onchange: () => show(menu.selectedIndex) },
    rulebooks.map((name) => el("option", { selected: name === gist.under }, titles([name]))));
  const varies = lines.some((line) => new Set(line.whys).size > 1);
  const details = fullExplanation(varies && menu, text);
  details.addEventListener("toggle", () => show(menu.selectedIndex));
  return details;
}

function drawBooks([first, ...others]) {
  if (!others.length) return [drawBook(first.book, "Book afterwards")];
  const named = ({ rulebooks, book }) => drawBook(book, `Book under ${titles(rulebooks)}`);
  return [named(first), more(others.length === 1 ? "1 other book" : `${others.length} other books`, others.map(named))];
}

/** `number` is false where all agree. */
export function drawGroup(group, { number, open, explanations }) {
  const { rulebooks, lines, gist, books } = group;
  const outcome = ({ text, shared }) => el(shared ? "div" : "mark", { class: "outcome" }, text);
  return el("div", { class: "cell" },
    number && [el("span", { class: `badge group-${number}` }, `Outcome ${number}`), drawNames(rulebooks)],
    el("div", {}, lines.length ? lines.map(outcome) : el("span", { class: "muted small" }, NOTHING)),
    open && gist && [drawGist(gist.text, gist.under), drawExplanation(group, explanations)],
    open && drawBooks(books));
}
