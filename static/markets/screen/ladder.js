// The click-to-trade ladder. Its prices stay put while a pointer, finger or the keyboard is on it.

import { byId, el, setAttribute, setText, syncRows } from "../dom.js";
import { fromUnits, price, shares } from "../format.js";
import { notify } from "./notices.js";
import { onPress } from "./press.js";
import { isStale, listPrices, survey } from "./rungs.js";
import { cancelOrder, sendOrder } from "./sending.js";
import { book, changed, hides, state, status, watch } from "./store.js";
import { fillTicket, marks } from "./ticket.js";
import { TypingError, readShares, tickBelow, widerTick } from "./typed.js";
import { show } from "./views.js";

// Safari before 15.4 throws on a selector that it does not know.
const KEYBOARD_FOCUS = CSS.supports("selector(:focus-visible)") ? ":focus-visible" : ":not(*)";
const HOLD_AFTER_TOUCH_MS = 4_000;
const SETTLE_MS = 350; // a tap this soon after a move was aimed at the old price
const [MY_BUYS, BIDS, PRICE, OFFERS, MY_SELLS] = [0, 1, 2, 3, 4];
const SIDE = ["buy", "sell"];

const box = byId("ladder-box");
const body = byId("ladder");
const rungs = new WeakMap();
let prices = [];
let seen = null;
let listedSymbol = null;
let listedTick = 0;
let mustCentre = true;
let [touchedAt, movedAt, tappedEarly] = [-Infinity, -Infinity, false];
let hovered = false;
let releaseTimer;
let tabStop = null;

const label = (units) => price(fromUnits(units));
const rowAt = (units) => body.rows[prices.indexOf(units)];
const keyboardFocus = () => box.querySelector(KEYBOARD_FOCUS);
const isHeld = () => hovered || performance.now() - touchedAt < HOLD_AFTER_TOUCH_MS || keyboardFocus() !== null;

export function centre() {
  mustCentre = true;
  changed("ladder");
}

export function focusLadder() {
  show("ladder");
  if (seen) moveFocus((rowAt(seen.focus[0]) ?? tabStop.parentElement).cells[BIDS]);
}

function createRow(units) {
  const cell = (name, ...children) => el("td", { class: name, tabindex: -1 }, children);
  const size = (name) => cell(name, el("small"), el("span"));
  const row = el("tr", { "data-price": fromUnits(units) });
  row.append(cell("mine buys"), size("bids"), cell("price", label(units)), size("offers"), cell("mine sells"));
  rungs.set(row, { units, drawn: "" });
  return row;
}

function updateRow(row, units, largest, gap) {
  const sides = [0, 1].map((side) => ({
    size: seen.depth[side].get(units) ?? 0,
    own: (seen.mine[side].get(units) ?? []).reduce((sum, order) => sum + order.open, 0),
    tags: [units === seen.bands[side] && "band", units === seen.away[side] && "away"].filter(Boolean).join(" "),
    theirs: seen.colleague.filter((order) => order.side === SIDE[side] && order.units === units),
    best: units === seen.best[side],
    bar: Math.ceil((20 * (seen.depth[side].get(units) ?? 0)) / largest) * 5,
  }));
  const kinds = Object.entries({
    gap,
    last: units === seen.last,
    indicative: units === seen.indicative,
    prevented: units === seen.prevented,
    "lower-band": units === seen.bands[0],
    "upper-band": units === seen.bands[1],
    beyond: units < seen.bands[0] || units > seen.bands[1],
  }).flatMap(([name, holds]) => (holds ? [name] : []));
  const drawn = JSON.stringify([sides, kinds]);
  if (rungs.get(row).drawn === drawn) return;
  rungs.get(row).drawn = drawn;
  setAttribute(row, "class", kinds.join(" "));
  for (const [side, { size, own, tags, theirs, best, bar }] of sides.entries()) {
    const [cell, mine] = side ? [row.cells[OFFERS], row.cells[MY_SELLS]] : [row.cells[BIDS], row.cells[MY_BUYS]];
    const colleague = theirs.map(({ open, hidden, stp }) => `Colleague\n${shares(open)}${stp ? ` ${stp}` : ""}${hidden ? " hidden" : ""}`).join(" ");
    setText(cell.firstChild, `${tags} ${colleague}`.trim());
    cell.classList.toggle("colleague", theirs.length > 0);
    cell.classList.toggle("unseen", theirs.some((order) => order.hidden));
    setText(cell.lastChild, size ? shares(size) : "");
    cell.classList.toggle("best", best);
    cell.style.setProperty("--bar", `${bar}%`);
    const shown = `${shares(size)} ${side ? "offered" : "bid"} ${cell.firstChild.textContent}`.trim();
    setAttribute(cell, "aria-label", `${side ? "Sell" : "Buy"} at ${label(units)}, ${shown}`);
    setText(mine, own ? shares(own) : "");
    const cancels = own ? `Cancel your ${SIDE[side]} of ${shares(own)} at ${label(units)}` : null;
    for (const name of ["aria-label", "title"]) setAttribute(mine, name, cancels);
  }
}

/** From the style sheet, since the first list is made before there is a row to measure. */
function rowHeight() {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  return rem * parseFloat(getComputedStyle(box).getPropertyValue("--row"));
}

/** How far the middle of the quote is from the middle of the box, in pixels. */
function offCentre() {
  const rows = seen.focus.map(rowAt);
  if (rows.includes(undefined)) return Infinity;
  const middle = rows.reduce((sum, row) => sum + row.offsetTop, 0) / rows.length;
  return middle - box.scrollTop - box.clientHeight / 2;
}

function draw() {
  if (!box.clientHeight) return;
  seen = survey(book(), status(), state.orders.values(), state.colleague);
  mustCentre ||= listedSymbol !== state.symbol || listedTick !== widerTick();
  [listedSymbol, listedTick] = [state.symbol, widerTick()];
  const room = Math.floor(box.clientHeight / rowHeight());
  const adrift = Math.abs(offCentre()) > box.clientHeight * 0.3;
  const stale = isStale(prices, seen, room);
  const moves = mustCentre || (!isHeld() && (stale || adrift));
  const anchor = moves && !mustCentre && !adrift && rowAt(seen.focus[0]);
  const anchorWasAt = anchor && anchor.offsetTop - box.scrollTop;
  const focused = keyboardFocus();
  if (moves) prices = listPrices(seen, room);
  box.style.setProperty("--digits", Math.max(label(prices[0]).length, label(prices.at(-1)).length));

  const largest = Math.max(1, ...seen.depth.flatMap((side) => [...side.values()]));
  const gaps = new Set(prices.filter((units, index) => prices[index + 1] < tickBelow(units)));
  const update = (row, units) => updateRow(row, units, largest, gaps.has(units));
  syncRows(body, prices, { key: (units) => units, create: createRow, update });

  if (moves) {
    box.scrollTop = anchor ? anchor.offsetTop - anchorWasAt : box.scrollTop + offCentre();
    movedAt = mustCentre ? -Infinity : performance.now();
    mustCentre = false;
    setTabStop(rowAt(seen.focus[0]).cells[focused?.cellIndex ?? BIDS]);
    if (focused) tabStop.focus({ preventScroll: true });
  }
  byId("centre").classList.toggle("primary", !moves && (stale || adrift));
  for (const [id, side, band, away] of [["ladder-above", 1, "Upper", "offer"], ["ladder-below", 0, "Lower", "bid"]]) {
    const parts = [
      seen.bands[side] && `${band} band ${label(seen.bands[side])}`,
      seen.away[side] && `Away ${away} ${label(seen.away[side])}`,
    ];
    setText(byId(id), parts.filter(Boolean).join(" · ") || depthText(side));
  }
}

function depthText(side) {
  const sizes = [...seen.depth[side].values()];
  if (!sizes.length) return side ? "No offers" : "No bids";
  const total = shares(sizes.reduce((sum, size) => sum + size));
  return `${total} ${side ? "offered" : "bid"} at the best ${sizes.length > 1 ? `${sizes.length} prices` : "price"}`;
}

function drawTerms() {
  const { stp } = marks();
  if (document.activeElement !== byId("ladder-qty")) byId("ladder-qty").value = byId("qty").value;
  const click = byId("one-click").checked ? `a click, day limit${hides("stp") ? "" : stp ? `, STP ${stp}` : ", no STP"}` : "· a click fills in the ticket";
  setText(byId("ladder-terms"), `shares ${click}`);
}

function pressed(target) {
  const cell = target.closest("td");
  if (!cell) return null;
  const { units } = rungs.get(cell.parentElement);
  const side = cell.cellIndex < PRICE ? 0 : 1;
  const own = seen.mine[side].get(units) ?? [];
  return { column: cell.cellIndex, limit: fromUnits(units), side, own, symbol: listedSymbol, saw: state.market.day };
}

function act({ column, limit, side, own, symbol, saw }) {
  if (column === MY_BUYS || column === MY_SELLS) {
    for (const order of own) cancelOrder(order.id);
  } else if (column === PRICE || !byId("one-click").checked) {
    fillTicket({ price: limit, side: column === PRICE ? null : SIDE[side] });
    show("trade");
  } else {
    try {
      sendOrder({ symbol, side: SIDE[side], qty: readShares(byId("qty")), price: limit, ...marks(), saw });
    } catch (error) {
      if (!(error instanceof TypingError)) throw error;
      notify(`Not sent: ${error.message}`, "error");
    }
  }
}

function setTabStop(cell) {
  if (tabStop) tabStop.tabIndex = -1;
  tabStop = cell;
  cell.tabIndex = 0;
}

function moveFocus(cell) {
  if (!cell) return;
  setTabStop(cell);
  cell.focus({ preventScroll: true, focusVisible: true });
  cell.scrollIntoView({ block: "nearest" });
}

onPress(body, pressed, (cell) => {
  if (tappedEarly) notify("Not sent: the ladder had just moved. Tap again.", "warning");
  else if (cell) act(cell);
  tappedEarly = false;
});

// A clicked cell takes no focus, or a stray Enter would send its order again.
body.addEventListener("mousedown", (event) => event.preventDefault());

body.addEventListener("keydown", (event) => {
  const cell = event.target;
  const move = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1], PageUp: [-10, 0], PageDown: [10, 0] }[event.key];
  if (move) moveFocus(body.rows[cell.parentElement.sectionRowIndex + move[0]]?.cells[cell.cellIndex + move[1]]);
  else if (event.key !== "Enter" && event.key !== " ") return;
  else if (!event.repeat) cell.click();
  event.preventDefault();
});

function touch() {
  touchedAt = performance.now();
  clearTimeout(releaseTimer);
  releaseTimer = setTimeout(changed, HOLD_AFTER_TOUCH_MS + 50, "ladder");
}

box.addEventListener("pointerdown", ({ pointerType }) => {
  tappedEarly = pointerType === "touch" && performance.now() - movedAt < SETTLE_MS;
});
for (const type of ["touchstart", "touchmove"]) box.addEventListener(type, touch, { passive: true });
box.addEventListener("pointerenter", ({ pointerType }) => (hovered = pointerType !== "touch"));
box.addEventListener("pointerleave", () => {
  hovered = false;
  changed("ladder");
});
box.addEventListener("focusout", () => changed("ladder"));
byId("centre").addEventListener("click", centre);
byId("one-click").addEventListener("change", () => changed("ticket"));
byId("ladder-qty").addEventListener("input", ({ target }) => fillTicket({ qty: target.value }));
new ResizeObserver(() => changed("ladder")).observe(box);
// A turned phone has other rows in sight, so there is nothing to hold still.
let width = innerWidth;
addEventListener("resize", () => {
  if (innerWidth !== width) centre();
  width = innerWidth;
});

watch(["book", "status", "orders", "symbol", "ladder"], draw);
watch(["ticket", "seat"], drawTerms);
