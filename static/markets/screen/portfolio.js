// Each symbol's position, beside the open orders that would change it.

import { byId, el, setText, syncRows } from "../dom.js";
import { NOTHING, shares } from "../format.js";
import { state, watch } from "./store.js";

watch(["account", "orders"], () => {
  byId("portfolio-panel").hidden = state.market.symbols.length < 2;
  const rows = new Map(state.market.symbols.map((symbol) => [symbol, { symbol, buying: 0, selling: 0 }]));
  for (const { symbol, side, open } of state.orders.values()) {
    rows.get(symbol)[side === "buy" ? "buying" : "selling"] += open;
  }
  syncRows(byId("portfolio"), rows.values(), {
    key: (row) => row.symbol,
    create: ({ symbol }) => el("tr", {}, el("th", { scope: "row" }, symbol), [1, 2, 3].map(() => el("td", { class: "num" }))),
    update: ({ cells }, { symbol, buying, selling }) => {
      const counts = [state.account.positions[symbol], buying, selling];
      counts.forEach((count, index) => setText(cells[index + 1], count ? shares(count) : NOTHING));
    },
  });
});
