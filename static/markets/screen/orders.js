// The trader's open orders.

import { byId, el, setAttribute, setText, syncRows } from "../dom.js";
import { SIDES, price, shares } from "../format.js";
import { notify } from "./notices.js";
import { isPressed, onPress } from "./press.js";
import { openReplace } from "./replace.js";
import { cancelAll, cancelOrder, ownOrders } from "./sending.js";
import { hides, state, watch } from "./store.js";
import { termWords } from "./terms.js";
import { LEVELS, orderText } from "./wording.js";

const MOST_ROWS = 200;
const SETTLE_MS = 500; // a press this soon after a row has moved was aimed at another
const ACTIONS = { Replace: openReplace, Cancel: cancelOrder };
const drawnAs = new WeakMap();
const settling = new WeakMap();

function createRow({ side, symbol }) {
  const button = (text) => el("button", { type: "button", class: "small", value: text }, text);
  return el(
    "tr",
    {},
    el("th", { scope: "row" }, el("span", { class: side === "buy" ? "buy" : "sell" }, SIDES[side]), ` ${symbol}`),
    ["Open", "Limit", "Working"].map((name) => el("td", { class: "num", "data-name": name })),
    el("td", { class: "terms" }, el("span", { class: "muted" }), " ", el("span", { class: "note" })),
    el("td", { class: "num actions" }, Object.keys(ACTIONS).map(button)),
  );
}

function updateRow(row, order) {
  if (drawnAs.get(row) === order) return;
  drawnAs.set(row, order);
  const [, open, limit, working, terms, actions] = row.cells;
  setText(open, order.filled ? `${shares(order.open)} of ${shares(order.open + order.filled)}` : shares(order.open));
  setText(limit, order.price === null ? "Market" : price(order.price));
  setText(working, price(order.working));
  working.classList.toggle("differs", order.working !== null && order.working !== order.price);
  const stp = order.stp && !hides("stp") ? [`STP ${order.stp} (${LEVELS[order.level]})`] : [];
  setText(terms.firstChild, [...termWords({ ...order.terms, tif: order.tif }), ...stp].join(" · "));
  setText(terms.lastChild, order.note ?? "");
  for (const button of actions.children) {
    setAttribute(button, "aria-label", `${button.textContent}: ${orderText({ ...order, qty: order.open })}`);
  }
}

function holdOff(row) {
  const mark = (on) => row.querySelectorAll("button").forEach((button) => setAttribute(button, "aria-disabled", on && "true"));
  mark(true);
  clearTimeout(settling.get(row));
  settling.set(row, setTimeout(mark, SETTLE_MS, false));
}

function pressed(target) {
  const button = target.closest("button");
  // The keyboard's focus moves with its row, so only a pointer can miss.
  const moved = button?.hasAttribute("aria-disabled") && isPressed(button);
  return button && { action: button.value, id: drawnAs.get(button.closest("tr")).id, moved };
}

onPress(byId("orders"), pressed, (seen) => {
  if (seen?.moved) notify("Nothing was done, since the list had just moved. Press again.", "warning");
  else if (seen) ACTIONS[seen.action](seen.id);
});
onPress(byId("cancel-all"), ownOrders, cancelAll);

watch(["orders"], () => {
  const count = state.orders.size;
  const hadFocus = byId("orders-box").closest(".panel").contains(document.activeElement);
  // New orders go last, so that a Cancel button is not pushed from under the pointer.
  const orders = [...state.orders.values()].slice(-MOST_ROWS);
  const before = [...byId("orders").rows];
  syncRows(byId("orders"), orders, { key: (order) => order.id, create: createRow, update: updateRow });
  [...byId("orders").rows].forEach((row, index) => before[index] && before[index] !== row && holdOff(row));
  for (const id of ["order-count", "view-count"]) setText(byId(id), shares(count));
  byId("cancel-all").disabled = !count;
  byId("no-orders").hidden = count > 0 && count <= MOST_ROWS;
  setText(byId("no-orders"), count ? `These are the newest ${MOST_ROWS}.` : "No open orders. Use the ticket, or click the ladder.");
  const lostFocus = document.activeElement === document.body || document.activeElement.disabled;
  if (hadFocus && lostFocus) byId("orders-box").focus({ preventScroll: true });
});
