// The best few prices, beside the ticket on a screen that has no room for the ladder too.

import { byId, el, setText } from "../dom.js";
import { price, shares } from "../format.js";
import { book, watch } from "./store.js";

const LEVELS = 5;

const cells = () => [el("td"), el("td", { class: "buy" }), el("td", { class: "sell" }), el("td")];
const rows = Array.from({ length: LEVELS }, () => el("tr", {}, cells()));
byId("depth-rows").append(...rows);

watch(["book", "symbol"], () => {
  const { bids, asks } = book();
  rows.forEach((row, n) => {
    const words = (level, none) => (level ? [price(level[0]), shares(level[1])] : [n ? "" : none, ""]);
    const texts = [...words(bids[n], "No bids").reverse(), ...words(asks[n], "No offers")];
    texts.forEach((text, column) => setText(row.cells[column], text));
  });
});
