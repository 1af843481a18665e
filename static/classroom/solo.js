// A solo lesson's class, on the console and the projector: who is at each step, and the answers.

import { byId, el, setText } from "../markets/dom.js";

const EVERY_MS = 2_000;
let drawn = "";

function bar(total, ...parts) {
  const pieces = parts.map(([count, tone]) => {
    const piece = el("span", { class: tone });
    piece.style.width = `${total ? (100 * count) / total : 0}%`;
    return piece;
  });
  return el("span", { class: "solo-bar", "aria-hidden": "true" }, pieces);
}

function answerRow({ text, right, wrong }, students) {
  const counts = [right && el("b", { class: "buy" }, `✓ ${right} right`), " ", wrong && el("b", { class: "sell" }, `✗ ${wrong} wrong`)];
  return el("li", {}, el("span", {}, text), el("span", {}, counts.filter(Boolean)), bar(students, [right, "right"], [wrong, "wrong"]));
}

function stepRow({ title, students: here, names, answers }, students) {
  const given = (answers ?? []).filter(({ right, wrong }) => right + wrong);
  return el(
    "li",
    {},
    el("p", { class: "solo-count" }, el("strong", {}, title), bar(students, [here, "here"]), el("span", { class: "num" }, here ? `${here} here` : "")),
    el("p", { class: "solo-names muted small" }, names.map((name) => el("bdi", {}, name))),
    el("ul", { class: "solo-answers" }, given.map((answer) => answerRow(answer, students))),
  );
}

function draw({ students, shown, steps }) {
  byId("solo").classList.toggle("shown", shown);
  setText(byId("solo-title"), shown ? "How the class answered" : "Where the class is");
  byId("solo-steps").replaceChildren(...steps.map((step) => stepRow(step, students)));
  if (byId("solo-show")) byId("solo-show").hidden = shown;
}

async function look() {
  try {
    const text = await (await fetch(byId("solo").dataset.url)).text();
    if (text !== drawn) draw(JSON.parse(text));
    drawn = text;
  } catch {
    // The page's own connection says when the server is away, and the next look tries again.
  }
  setTimeout(look, EVERY_MS);
}

look();
