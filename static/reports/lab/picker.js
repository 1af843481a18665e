// The boxes that pick which rulebooks to compare, and the rulebooks' titles.

import { byId, el, pageData } from "../../markets/dom.js";

const TITLES = new Map(pageData("lab-data").rulebooks.map(({ name, title }) => [name, title]));
const boxes = [...byId("picks").querySelectorAll("input")];
const ticked = () => boxes.filter((box) => box.checked).map((box) => box.value);
let listener;

/** Some titles hold a comma. */
export const titles = (names) => names.map((name) => TITLES.get(name)).join(" · ");
export const drawNames = (names) => el("ul", { class: "names" }, names.map((name) => el("li", {}, TITLES.get(name))));

export function show(names) {
  for (const box of boxes) box.checked = names.includes(box.value);
  const count = names.length < boxes.length ? `${names.length} of` : "all";
  byId("picked").textContent = names.length ? `Comparing ${count} ${boxes.length} rulebooks` : "Tick the rulebooks to compare";
}

function pick(names) {
  show(names);
  listener(names);
}

export const onPick = (given) => (listener = given);
export const leaveOut = (names) => pick(ticked().filter((name) => !names.includes(name)));

byId("picks").addEventListener("change", () => pick(ticked()));
byId("pick-all").addEventListener("click", () => pick([...TITLES.keys()]));
byId("pick-none").addEventListener("click", () => pick([]));
