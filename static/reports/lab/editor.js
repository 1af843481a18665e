// The scenario's text box, with line numbers that mark the current step and an error.

import { byId, el } from "../../markets/dom.js";

const [box, gutter, error] = ["text", "gutter", "error"].map(byId);
const MAX_NUMBERS = 5000;

function number() {
  const count = Math.min(box.value.split("\n").length, MAX_NUMBERS);
  while (gutter.children.length > count) gutter.lastChild.remove();
  for (let n = gutter.children.length + 1; n <= count; n++) gutter.append(el("div", {}, String(n)));
  box.rows = Math.min(Math.max(count + 1, 6), 18);
  gutter.scrollTop = box.scrollTop;
}

function mark(line, name) {
  gutter.querySelector(`.${name}`)?.classList.remove(name);
  gutter.children[line - 1]?.classList.add(name);
}

function reveal(line) {
  const top = gutter.children[line - 1]?.offsetTop ?? box.scrollTop;
  if (top < box.scrollTop || top > box.scrollTop + box.clientHeight - 30) box.scrollTop = top - box.clientHeight / 2;
}

function select(line) {
  const lines = box.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  box.focus();
  box.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
  reveal(line);
}

export const text = () => box.value;
export const focus = () => box.focus();
export const onEdit = (listener) => box.addEventListener("input", listener);

export function setText(value) {
  if (box.value !== value) box.value = value;
  number();
}

export function showStep(line) {
  mark(line, "current");
  if (document.activeElement !== box) reveal(line);
}

/** `problem` is `{line, text}`, or nothing. */
export function showError(problem) {
  const line = problem?.line;
  mark(line, "wrong");
  box.setAttribute("aria-invalid", Boolean(problem));
  error.hidden = !problem;
  const pointer = line ? [el("button", { type: "button", class: "link", onclick: () => select(line) }, `Line ${line}`), ": "] : [];
  error.replaceChildren(...pointer, problem?.text ?? "");
}

box.addEventListener("input", number);
box.addEventListener("scroll", () => (gutter.scrollTop = box.scrollTop));
