// The trader's open orders.

import { byId, el, setAttribute, setText, syncRows } from "../dom.js";
import { SIDES, price, shares } from "../format.js";
import { openReplace } from "./replace.js";
import { cancelAll, cancelOrder } from "./sending.js";
import { hides, state, watch } from "./store.js";
import { termWords } from "./terms.js";
import { LEVELS, orderText } from "./wording.js";

const MOST_ROWS = 200;
const drawnAs = new WeakMap();

function createRow({ id, side, symbol }) {
  const button = (text, onclick) => el("button", { type: "button", class: "small", onclick }, text);
  return el(
    "tr",
    {},
    el("th", { scope: "row" }, el("span", { class: side === "buy" ? "buy" : "sell" }, SIDES[side]), ` ${symbol}`),
    ["Open", "Limit", "Working"].map((name) => el("td", { class: "num", "data-name": name })),
    el("td", { class: "terms" }, el("span", { class: "muted" }), " ", el("span", { class: "note" })),
    el("td", { class: "num actions" }, button("Replace", () => openReplace(id)), button("Cancel", () => cancelOrder(id))),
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

byId("cancel-all").addEventListener("click", cancelAll);

watch(["orders"], () => {
  const count = state.orders.size;
  const hadFocus = byId("orders-box").closest(".panel").contains(document.activeElement);
  // New orders go last, so that a Cancel button is not pushed from under the pointer.
  const orders = [...state.orders.values()].slice(-MOST_ROWS);
  syncRows(byId("orders"), orders, { key: (order) => order.id, create: createRow, update: updateRow });
  for (const id of ["order-count", "view-count"]) setText(byId(id), shares(count));
  byId("cancel-all").disabled = !count;
  byId("no-orders").hidden = count > 0 && count <= MOST_ROWS;
  setText(byId("no-orders"), count ? `These are the newest ${MOST_ROWS}.` : "No open orders. Use the ticket, or click the ladder.");
  const lostFocus = document.activeElement === document.body || document.activeElement.disabled;
  if (hadFocus && lostFocus) byId("orders-box").focus({ preventScroll: true });
});
