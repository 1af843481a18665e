// One rulebook's book after a step: offers above bids, with the best prices in the middle.

import { el } from "../../markets/dom.js";
import { shares } from "../../markets/format.js";

const row = (side, tone) => ([id, qty, price, note]) =>
  el("tr", { class: side },
    el("th", { scope: "row", class: tone }, side),
    el("td", {}, id, note && el("span", { class: "muted" }, ` ${note}`)),
    el("td", { class: "num" }, shares(qty)),
    el("td", { class: "num" }, price));

export function drawBook({ bids, asks, aside, more, state }, title) {
  const rows = [...asks.map(row("ask", "sell")).reverse(), ...bids.map(row("bid", "buy"))];
  return el("div", { class: "book" },
    el("table", {},
      el("caption", {}, title),
      el("tbody", {}, rows.length ? rows : el("tr", {}, el("td", { class: "muted" }, "empty")))),
    [...aside, more > 0 && `and ${shares(more)} more`, state].map((text) => text && el("p", { class: "muted" }, text)));
}
