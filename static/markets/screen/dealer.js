// A dealer's bid and offer, sent in one act in the place of her last pair.

import { byId, setText } from "../dom.js";
import { fromUnits, price, shares, toUnits } from "../format.js";
import { isPressed, onPress } from "./press.js";
import { roundStep } from "./rungs.js";
import { cancelOrder, newId, sendOrder } from "./sending.js";
import { book, changed, state, status, watch } from "./store.js";
import { marks } from "./ticket.js";
import { TypingError, checked, complain, orNull, readPrice, readShares, tickAbove, tickBelow } from "./typed.js";

/** In an order's id, so that a quote is still known after a reload, or in another tab. */
const QUOTE = "quote-";
const STEPS_IN_A_SPREAD = 20;

const form = byId("dealer");
const { bid, offer, size } = form.elements;
const [button, errorBox] = [byId("dealer-send"), byId("dealer-error")];
let unanswered = 0;
/** Until she chooses prices in a round, they are suggested. */
let chosenFor = null;

const round = () => `${state.market.day} ${state.symbol}`;
const standing = () => [...state.orders.values()].filter(({ id, symbol }) => id.startsWith(QUOTE) && symbol === state.symbol);
const step = () => roundStep(toUnits(state.goal.spread) / STEPS_IN_A_SPREAD, toUnits(status().last));

function read() {
  const [low, high, qty] = [readPrice(bid), readPrice(offer), readShares(size)];
  if (Number(low) >= Number(high)) throw new TypingError(offer, "Your offer must be above your bid.");
  return [["buy", low], ["sell", high]].map(([side, limit]) => ({ symbol: state.symbol, side, qty, price: limit, ...marks() }));
}

function send(pair) {
  if (unanswered) return complain(errorBox, "Not sent: your last quote has had no answer yet.");
  complain(errorBox, "");
  chosenFor = round();
  const old = standing();
  // A side that has not changed keeps its place in the queue.
  const same = (order, wanted) =>
    (order.side === "buy") === (wanted.side === "buy") &&
    order.price === wanted.price &&
    order.open === wanted.qty &&
    (!wanted.stp || (order.stp === wanted.stp && order.level === wanted.level));
  const kept = pair.map((wanted) => old.find((order) => same(order, wanted)));
  // The cancels go first, or the new bid could meet the old offer.
  for (const order of old) if (!kept.includes(order)) cancelOrder(order.id);
  for (const order of pair.filter((_, side) => !kept[side])) {
    unanswered += 1;
    sendOrder({ ...order, id: QUOTE + newId() }, (problem) => {
      unanswered -= 1;
      const said = `${errorBox.textContent} Your ${order.side === "buy" ? "bid" : "offer"} is not in. ${problem}`;
      if (problem) complain(errorBox, said.trim());
    });
  }
}

function fill(low, high) {
  [bid.value, offer.value] = [low, high].map((units) => price(fromUnits(units)));
}

function suggest() {
  const hers = [true, false].map((buying) => standing().find(({ side }) => (side === "buy") === buying)?.price);
  const best = [book().bids[0]?.[0], book().asks[0]?.[0]];
  const last = toUnits(status().last);
  const half = Math.max(step(), Math.floor(toUnits(state.goal.spread) / 2 / step()) * step());
  const around = [tickAbove(tickBelow(Math.max(1, last - half))), tickBelow(tickAbove(last + half))];
  const known = [hers, best].find(([low, high]) => low && high && toUnits(low) < toUnits(high));
  fill(...(known?.map(toUnits) ?? around));
}

function draw() {
  const dealing = state.goal?.kind === "maker";
  form.hidden = !dealing;
  document.body.classList.toggle("dealing", dealing);
  if (!dealing || isPressed(button)) return;
  const aboutToSend = bid.value && (form.contains(document.activeElement) || form.matches(":hover"));
  if (chosenFor !== round() && !aboutToSend) {
    suggest();
    size.value = shares(state.goal.size);
  }
  const pair = orNull(read);
  setText(button, pair ? `Quote ${shares(pair[0].qty)} at ${price(pair[0].price)} – ${price(pair[1].price)}` : "Quote both sides");
  const apart = pair && toUnits(pair[1].price) - toUnits(pair[0].price);
  const earns = pair && apart <= toUnits(state.goal.spread) && pair[0].qty >= state.goal.size;
  setText(byId("dealer-spread"), pair ? `${fromUnits(apart)} apart${earns ? "" : ": no stipend"}` : "");
  for (const mover of byId("dealer-moves").children) {
    setText(mover, `Both ${mover.value > 0 ? "+" : "−"}${fromUnits(step())}`);
  }
}

byId("dealer-moves").addEventListener("click", ({ target }) =>
  checked(errorBox, () => {
    if (!target.value) return;
    const [low, high] = read().map((order) => toUnits(order.price) + target.value * step());
    if (low > 0) fill(low, high);
    chosenFor = round();
    changed("dealer");
  }),
);
form.addEventListener("input", () => {
  chosenFor = round();
  complain(errorBox, "");
  changed("dealer");
});
onPress(button, () => orNull(read), (pair) => (pair ? send(pair) : checked(errorBox, read)));
watch(["goal", "dealer", "book", "market", "symbol"], draw);
