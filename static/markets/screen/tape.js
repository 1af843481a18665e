// Time and sales.

import { byId, el, syncRows } from "../dom.js";
import { price, shares, timeOfDay } from "../format.js";
import { state, watch } from "./store.js";

const TAKERS = { buy: ["▲", "A buyer took"], sell: ["▼", "A seller took"], auction: ["◆", "Auction"] };

function createRow(trade) {
  const [mark, meaning] = TAKERS[trade.taker ?? "auction"];
  const taker = el("small", { role: "img", "aria-label": meaning, title: meaning }, mark);
  return el(
    "tr",
    {},
    el("td", { class: "muted" }, timeOfDay(trade.time)),
    el("td", { class: `num ${trade.taker ?? ""}` }, taker, ` ${price(trade.price)}`),
    el("td", { class: "num" }, shares(trade.qty)),
  );
}

watch(["trades", "symbol"], () => {
  const trades = state.trades.get(state.symbol) ?? [];
  syncRows(byId("tape"), trades, { key: (trade) => `${state.symbol} ${trade.n}`, create: createRow });
  byId("no-tape").hidden = trades.length > 0;
});
