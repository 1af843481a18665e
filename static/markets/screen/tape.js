// Time and sales.

import { byId, el, syncRows } from "../dom.js";
import { price, shares, timeOfDay, toUnits } from "../format.js";
import { state, watch } from "./store.js";

const MOVES = [["▼", "sell", "Lower"], ["", "", "Unchanged"], ["▲", "buy", "Higher"]];
const TAKERS = { buy: "a buyer took", sell: "a seller took" };

function createRow({ trade, before }) {
  const [arrow, tone, move] = MOVES[Math.sign(toUnits(trade.price) - toUnits(before)) + 1];
  const meaning = `${move}; ${TAKERS[trade.taker] ?? "auction"}`;
  const mark = el("small", { role: "img", "aria-label": meaning, title: meaning }, trade.taker ? arrow : "◆");
  return el(
    "tr",
    {},
    el("td", { class: "muted" }, timeOfDay(trade.time)),
    el("td", { class: `num ${tone}` }, mark, ` ${price(trade.price)}`),
    el("td", { class: "num" }, shares(trade.qty)),
  );
}

watch(["trades", "symbol"], () => {
  const trades = state.trades.get(state.symbol) ?? [];
  const rows = trades.map((trade, n) => ({ trade, before: (trades[n + 1] ?? trade).price }));
  syncRows(byId("tape"), rows, { key: ({ trade }) => `${state.symbol} ${trade.n}`, create: createRow });
  byId("no-tape").hidden = trades.length > 0;
});
