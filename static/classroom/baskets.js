// Each basket's bid and offer, beside what its parts would fetch and cost.

import { byId, el, setText, syncRows } from "../markets/dom.js";
import { CENT, NOTHING, fromUnits, price, toUnits } from "../markets/format.js";
import { state, watch } from "../markets/screen/store.js";

function best(parts, side) {
  const prices = Object.entries(parts).map(([symbol, weight]) => {
    const shown = state.books.get(symbol)?.[side][0]?.[0];
    return shown ? weight * toUnits(shown) : NaN;
  });
  const sum = prices.reduce((one, other) => one + other);
  return Number.isNaN(sum) ? NOTHING : price(fromUnits(Math.round(sum / CENT) * CENT));
}

const quote = (parts) => `${best(parts, "bids")} / ${best(parts, "asks")}`;
const label = (parts) => Object.entries(parts).map(([symbol, weight]) => (weight === 1 ? symbol : `${weight} ${symbol}`)).join(" + ");

watch(["book", "market"], () => {
  const baskets = Object.entries(state.market.baskets ?? {});
  byId("baskets").hidden = !document.body.classList.toggle("baskets", baskets.length > 0);
  const cells = (name) => [el("th", { scope: "row" }, name), el("td", { class: "num", title: "Bid / offer" })];
  syncRows(byId("basket-rows"), baskets, {
    key: ([name]) => name,
    create: ([name, parts]) => el("tr", {}, cells(name), cells(label(parts))),
    update: (row, [name, parts]) => {
      setText(row.cells[1], quote({ [name]: 1 }));
      setText(row.cells[3], quote(parts));
    },
  });
});
