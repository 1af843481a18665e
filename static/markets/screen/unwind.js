// One act that takes a desk with no client's order back to the position that it was dealt.

import { byId, setText } from "../dom.js";
import { shares } from "../format.js";
import { notify } from "./notices.js";
import { isPressed, onPress } from "./press.js";
import { cancelOrder, sendOrder } from "./sending.js";
import { changed, state, watch } from "./store.js";
import { marks } from "./ticket.js";

/** More at once could pass the market's limit on messages. */
const MOST_ORDERS = 10;

const button = byId("unwind-send");
let unanswered = 0;
let shown = null;

const signOf = ({ side }) => (side === "buy" ? 1 : -1);

function plan() {
  const { account, goal, market, symbol } = state;
  const open = [...state.orders.values()].filter((order) => order.symbol === symbol);
  // A market order that waits for an auction will trade, so its shares are not sent again.
  const waiting = open.filter((order) => order.price === null && !order.terms.stop && !order.terms.peg);
  const coming = waiting.reduce((sum, order) => sum + signOf(order) * order.open, 0);
  const gap = goal.dealt - (account.positions[symbol] ?? 0) - coming;
  const each = market.limits.max_order_qty || Math.abs(gap);
  const inTheWay = open.filter((order) => signOf(order) * gap < 0 && order.working !== null).map((order) => order.id);
  return { symbol, side: gap > 0 ? "buy" : "sell", qty: Math.min(Math.abs(gap), each * MOST_ORDERS), each, inTheWay, coming };
}

function send({ symbol, side, qty, each, inTheWay }) {
  if (unanswered) return notify("Not sent: your last press has had no answer yet.", "warning");
  for (const id of inTheWay) if (state.orders.has(id)) cancelOrder(id);
  for (let left = qty; left > 0; left -= each) {
    unanswered += 1;
    sendOrder({ symbol, side, qty: Math.min(left, each), price: null, ...marks({}, true) }, () => (unanswered -= 1));
  }
}

function draw() {
  const { goal } = state;
  const offered = ["own", "maker"].includes(goal?.kind) && goal.dealt !== undefined;
  byId("unwind").hidden = !offered;
  if (!offered || isPressed(button)) return;
  shown = plan();
  const { symbol, side, qty, inTheWay, coming } = shown;
  const back = goal.dealt ? `Back to ${shares(goal.dealt)}` : "Go flat";
  button.disabled = !qty;
  setText(button, qty ? `${back}: ${side} ${shares(qty)} ${symbol} at market` : back);
  const first = inTheWay.length ? `This first cancels your ${side === "buy" ? "offers" : "bids"}.` : "That is the position that you were dealt.";
  setText(byId("unwind-note"), qty ? first : coming ? "Your market order is waiting for an auction." : "You hold what you were dealt.");
}

onPress(button, () => shown, send);
for (const type of ["pointerup", "pointercancel"]) addEventListener(type, () => changed("dealer"));
watch(["account", "orders", "goal", "market", "symbol", "dealer"], draw);
