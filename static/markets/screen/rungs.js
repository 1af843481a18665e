// Which prices the ladder lists, and what stands at each.

import { toUnits } from "../format.js";
import { state } from "./store.js";
import { tickAbove, tickBelow } from "./typed.js";

const EACH_WAY = 50;
const AROUND_THE_QUOTE = 4;
const AROUND_AN_EMPTY_BOOK = 10;
const INSIDE_THE_QUOTE = 1;
const WIDEST_FILLED_GAP = 3;
const FEWEST_STEPS = 3;
/** The quote's own rows, a tick inside each, and a little to spare. */
const ROWS_BESIDE_THE_STEPS = 8;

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
  const prevented = state.prevented?.symbol === book.symbol ? units(state.prevented.price) : null;
  const quoted = best.filter(Boolean);
  const focus = indicative ? [indicative] : quoted.length ? quoted : [last];
  const colleague = colleagues.map((order) => ({ ...order, units: units(order.price) }));
  const marked = [...[...depth, ...mine].flatMap((side) => [...side.keys()]), ...colleague.map((order) => order.units), ...bands, ...away, last, indicative, prevented];
  return { depth, mine, colleague, best, bands, away, last, indicative, prevented, focus, marked: marked.filter(Boolean) };
}

/** The smallest round number of ticks, at a price, that is at least `least` units. */
export function roundStep(least, price) {
  for (let power = tickAbove(price) - tickBelow(tickAbove(price)); ; power *= 10) {
    const step = [1, 2, 5].find((each) => each * power >= least);
    if (step) return step * power;
  }
}

/** Round prices across the spread, and a few beyond it, so that a wide one fits in `rows`. */
function steps(focus, rows) {
  const [low, high] = [Math.min(...focus), Math.max(...focus)];
  const tick = roundStep(0, high);
  const everyTickFits = (high - low) / tick <= Math.max(ROWS_BESIDE_THE_STEPS, rows - FEWEST_STEPS);
  const step = everyTickFits ? tick : roundStep((high - low) / Math.max(FEWEST_STEPS, rows - ROWS_BESIDE_THE_STEPS), high);
  const [first, last] = [Math.floor(low / step) - FEWEST_STEPS, Math.ceil(high / step) + FEWEST_STEPS];
  return Array.from({ length: last - first + 1 }, (_, n) => (first + n) * step).filter((price) => price > 0 && tickBelow(tickAbove(price)) === price);
}

function ticks(from, step, count) {
  const prices = [];
  for (let price = step(from); prices.length < count && price > 0; price = step(price)) prices.push(price);
  return prices;
}

/** Every tick near the quote, highest first. Further out, long empty stretches are left out. */
export function listPrices({ marked, focus }, rows) {
  const [low, high] = [Math.min(...focus), Math.max(...focus)];
  // A thin book has room for more empty prices before its levels are pushed out of sight.
  const around = Math.max(AROUND_THE_QUOTE, AROUND_AN_EMPTY_BOOK - Math.floor(marked.length / 2));
  const wanted = new Set([
    ...marked,
    ...steps(focus, rows),
    ...[...ticks(high, tickAbove, around), ...ticks(low, tickBelow, around)],
    ...[...ticks(high, tickBelow, INSIDE_THE_QUOTE), ...ticks(low, tickAbove, INSIDE_THE_QUOTE)],
  ]);
  const sorted = [...wanted].sort((a, b) => b - a);
  const prices = ticks(sorted[0], tickAbove, EACH_WAY).reverse();
  for (const [index, price] of sorted.entries()) {
    const next = sorted[index + 1];
    const below = ticks(price, tickBelow, next ? WIDEST_FILLED_GAP + 1 : EACH_WAY);
    const inside = price <= high && next >= low; // there the steps have used the room
    const fills = !next || (!inside && below.at(-1) <= next);
    prices.push(price, ...(fills ? below.filter((each) => each > (next ?? 0)) : []));
  }
  return prices.slice(Math.max(0, prices.indexOf(high) - EACH_WAY), prices.indexOf(low) + EACH_WAY + 1);
}

/** Whether something now stands at a price that the list skips. */
export function isStale(prices, { marked, focus }, rows) {
  const listed = new Set(prices);
  const skipped = (price) => price < prices[0] && price > prices.at(-1) && !listed.has(price);
  return focus.some((price) => !listed.has(price)) || [...marked, ...steps(focus, rows)].some(skipped);
}
