// What the server has told this screen, and which parts to draw again when it changes.

import { withoutIndicative } from "../auctions.js";
import { socket } from "../connection.js";
import { oncePerFrame } from "../dom.js";
import { pricing, toUnits } from "../format.js";

const KEPT_TRADES = 50;

export const state = {
  market: null,
  seat: null,
  account: null,
  goal: null,
  /** The symbol and price of her latest self-trade prevention today. */
  prevented: null,
  connection: { state: "connecting", text: "" },
  /** What a lesson asks of the screen. */
  lesson: { stage: null, ticket: "full", hide: [] },
  secondsLeft: null,
  hasUnits: false,
  /** In a scripted step, the open orders of the student's colleague. */
  colleague: [],
  symbol: null,
  statuses: new Map(),
  books: new Map(),
  trades: new Map(),
  ranges: new Map(),
  orders: new Map(),
};

export const hides = (what) => state.lesson.hide.includes(what) || (what === "stp" && state.lesson.ticket !== "full");

export function status() {
  const now = state.statuses.get(state.symbol);
  return now && hides("indicative") ? withoutIndicative(now) : now;
}

export const book = () => state.books.get(state.symbol);

const BENCHMARKS = { vwap: "VWAP", arrival: "Arrival price", open: "Opening price", close: "Closing price" };

/** What her client's order is measured against, if she has one. Its price may not be known yet. */
export function benchmark() {
  const { benchmark: kind, benchmark_price: price, symbol } = state.goal ?? {};
  return kind ? { name: BENCHMARKS[kind], price, symbol } : null;
}

const watchers = [];
let topics = new Set();

const drawSoon = oncePerFrame(() => {
  const due = topics;
  topics = new Set();
  for (const { watched, draw } of watchers) if (watched.some((topic) => due.has(topic))) draw();
});

/** Have `draw` run once in any frame in which one of the topics changed. */
export const watch = (watched, draw) => watchers.push({ watched, draw });

export function changed(topic) {
  topics.add(topic);
  if (status() && book()) drawSoon();
}

export function chooseSymbol(symbol) {
  state.symbol = symbol;
  history.replaceState(null, "", `#${symbol}`);
  changed("symbol");
}

function on(type, topic, take) {
  socket.on(type, (message) => {
    take(message);
    changed(topic);
  });
}

for (const type of ["seat", "account", "connection", "goal"]) on(type, type, (message) => (state[type] = message));

on("market", "market", (market) => {
  if (state.market && market.day !== state.market.day) {
    state.trades.clear();
    state.prevented = null;
    changed("trades");
  }
  state.market = market;
  state.symbol ??= market.symbols.find((symbol) => `#${symbol}` === location.hash) ?? market.symbols[0];
});
on("lesson", "status", (lesson) => {
  changed("lesson");
  state.lesson = { hide: [], ...lesson };
  state.secondsLeft = lesson.seconds_left;
  pricing.cents = lesson.ticket !== "full";
  document.body.dataset.ticket = lesson.ticket;
  document.body.dataset.stage = lesson.stage ?? "";
  document.body.classList.toggle("no-stp", hides("stp"));
});
socket.on("countdown", (message) => (state.secondsLeft = message.seconds_left));
on("units", "status", () => (state.hasUnits = true));
on("status", "status", (message) => state.statuses.set(message.symbol, message));
on("book", "book", (message) => state.books.set(message.symbol, message));
on("trades", "trades", ({ symbol, trades }) => {
  const known = state.trades.get(symbol) ?? [];
  const fresh = trades.filter((trade) => trade.n > (known[0]?.n ?? 0)).reverse();
  state.trades.set(symbol, [...fresh, ...known].slice(0, KEPT_TRADES));
});
on("chart", "range", ({ symbol, since, bars }) => {
  const known = (since !== null && state.ranges.get(symbol)) || [];
  const prices = [...known, ...bars.flatMap(([, , high, low]) => [toUnits(high), toUnits(low)])];
  state.ranges.set(symbol, prices.length ? [Math.min(...prices), Math.max(...prices)] : []);
});

on("snapshot", "orders", ({ orders }) => {
  state.orders = new Map(orders.map((order) => [order.id, order]));
  state.trades.clear();
});
// Ahead of the lines below, while a resting order that was cancelled is still known.
for (const type of ["cancelled", "reduced", "rejected"]) {
  on(type, "ladder", ({ id, symbol, met }) => {
    if (met) state.prevented = { symbol, price: met.decided_by === "yours" ? met.price : (state.orders.get(id)?.working ?? met.price) };
  });
}
on("open", "orders", (order) => state.orders.set(order.id, order));
on("cancelled", "orders", ({ id }) => state.orders.delete(id));
on("fill", "orders", ({ id, open }) => open || state.orders.delete(id));
