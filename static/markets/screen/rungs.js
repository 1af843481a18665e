// Which prices the ladder lists, and what stands at each.

import { toUnits } from "../format.js";
import { tickAbove, tickBelow } from "./typed.js";

const EACH_WAY = 50;
const AROUND_THE_QUOTE = 4;
const AROUND_AN_EMPTY_BOOK = 10;
const INSIDE_THE_QUOTE = 2;
const WIDEST_FILLED_GAP = 3;

/** One symbol's book, status and own orders, by price in units. */
export function survey(book, status, orders, colleagues = []) {
  const units = (text) => (text ? toUnits(text) : null);
  const sizes = (levels) => new Map(levels.map(([price, qty]) => [toUnits(price), qty]));
  const mine = [new Map(), new Map()];
  for (const order of orders) {
    const at = units(order.working ?? order.price);
    if (order.symbol !== book.symbol || at === null) continue;
    const side = mine[order.side === "buy" ? 0 : 1];
    if (!side.has(at)) side.set(at, []);
    side.get(at).push(order);
  }
  const depth = [sizes(book.bids), sizes(book.asks)];
  const best = [units(book.bids[0]?.[0]), units(book.asks[0]?.[0])];
  const [bands, away] = [(status.bands ?? []).map(units), status.away.map(units)];
  const [last, indicative] = [units(status.last), units(status.indicative?.price)];
  const quoted = best.filter(Boolean);
  const focus = indicative ? [indicative] : quoted.length ? quoted : [last];
  const colleague = colleagues.map((order) => ({ ...order, units: units(order.price) }));
  const marked = [...[...depth, ...mine].flatMap((side) => [...side.keys()]), ...colleague.map((order) => order.units), ...bands, ...away, last, indicative];
  return { depth, mine, colleague, best, bands, away, last, indicative, focus, marked: marked.filter(Boolean) };
}

function ticks(from, step, count) {
  const prices = [];
  for (let price = step(from); prices.length < count && price > 0; price = step(price)) prices.push(price);
  return prices;
}

/** Every tick near the quote, highest first. Further out, long empty stretches are left out. */
export function listPrices({ marked, focus }) {
  const [low, high] = [Math.min(...focus), Math.max(...focus)];
  // A thin book has room for more empty prices before its levels are pushed out of sight.
  const around = Math.max(AROUND_THE_QUOTE, AROUND_AN_EMPTY_BOOK - Math.floor(marked.length / 2));
  const wanted = new Set([
    ...marked,
    ...[...ticks(high, tickAbove, around), ...ticks(low, tickBelow, around)],
    ...[...ticks(high, tickBelow, INSIDE_THE_QUOTE), ...ticks(low, tickAbove, INSIDE_THE_QUOTE)],
  ]);
  const sorted = [...wanted].sort((a, b) => b - a);
  const prices = ticks(sorted[0], tickAbove, EACH_WAY).reverse();
  for (const [index, price] of sorted.entries()) {
    const next = sorted[index + 1];
    const below = ticks(price, tickBelow, next ? WIDEST_FILLED_GAP + 1 : EACH_WAY);
    const fills = !next || below.at(-1) <= next;
    prices.push(price, ...(fills ? below.filter((each) => each > (next ?? 0)) : []));
  }
  return prices.slice(Math.max(0, prices.indexOf(high) - EACH_WAY), prices.indexOf(low) + EACH_WAY + 1);
}

/** Whether something now stands at a price that the list skips. */
export function isStale(prices, { marked, focus }) {
  const listed = new Set(prices);
  const skipped = (price) => price < prices[0] && price > prices.at(-1) && !listed.has(price);
  return focus.some((price) => !listed.has(price)) || marked.some(skipped);
}
