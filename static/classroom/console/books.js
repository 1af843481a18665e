// Each symbol's state, and the chosen symbol's orders with their owners.

import { byId, el, oncePerFrame, setText, syncRows } from "../../markets/dom.js";
import { NOTHING, SIDES, change, price, shares } from "../../markets/format.js";
import { cautions, indicativeText, phaseBadge, setBadge } from "../phase.js";
import { chosenSymbol, mirror, take } from "./actions.js";

const cell = (symbol, name) => document.querySelector(`[data-symbol="${symbol}"] [data-cell=${name}]`);
const range = (ends) => (ends?.some(Boolean) ? ends.map(price).join(" / ") : NOTHING);
const figure = (text, kind = "") => el("td", { class: `num ${kind}` }, text);
const owner = ({ owner: name, mpid }) =>
  el("td", { class: "owner", title: `${name} (${mpid})` }, el("span", { class: "mono muted" }, mpid), " ", name);

function restingRow(order) {
  const buying = order.side === "buy";
  const limit = figure(`${order.note ? "* " : ""}${price(order.working)}`, buying ? "buy" : "sell");
  if (order.note) limit.title = `${order.note}. Its limit is ${order.price ?? "the market"}.`;
  const cells = [
    owner(order),
    el("td", {}, order.stp),
    order.hidden ? figure(shares(order.hidden), "hidden-size") : figure(""),
    figure(shares(order.shown)),
    limit,
  ];
  return el("tr", {}, buying ? cells : cells.reverse());
}

const offBookRow = (order) =>
  el("tr", {}, [
    owner(order),
    el("td", {}, SIDES[order.side]),
    figure(shares(order.open)),
    figure(order.price ? price(order.price) : "Market"),
    el("td", {}, order.note),
  ]);

function drawStatus(status) {
  const { symbol } = status;
  const warnings = [...cautions(status), ...(status.away_beyond_bands ? ["Away price beyond the bands: ignored"] : [])];
  syncRows(cell(symbol, "status"), [phaseBadge(status), ...warnings.map((text) => [text, "warning"])], {
    key: ([text]) => text,
    create: () => el("span"),
    update: setBadge,
  });
  setText(cell(symbol, "last"), price(status.last));
  setText(cell(symbol, "change"), change(status.previous_close, status.last));
  setText(cell(symbol, "volume"), shares(status.volume));
  setText(cell(symbol, "bands"), range(status.bands));
  setText(cell(symbol, "protection"), status.protection === null ? NOTHING : `${status.protection}%`);
  setText(cell(symbol, "away"), range(status.away));
}

export function showBooks(socket) {
  const [books, statuses] = [new Map(), new Map()];

  const drawOrders = oncePerFrame(() => {
    const book = books.get(chosenSymbol());
    if (!book) return;
    setText(byId("indicative"), indicativeText(book));
    byId("indicative").hidden = !byId("indicative").textContent;
    for (const [side, none] of [["bids", "No bids"], ["asks", "No offers"]]) {
      const empty = el("tr", {}, el("td", { colspan: 5, class: "empty" }, none));
      byId(side).replaceChildren(...(book[side].length ? book[side].map(restingRow) : [empty]));
    }
    byId("off-book").replaceChildren(...book.off_book.map(offBookRow));
    byId("off-book-orders").hidden = !book.off_book.length;
    byId("left-out").hidden = !book.left_out;
    setText(byId("left-out"), `And ${shares(book.left_out)} more behind these. The order log has them all.`);
  });

  function drawChosen(changed = false) {
    const status = statuses.get(chosenSymbol());
    for (const node of document.querySelectorAll("[data-chosen-symbol]")) setText(node, chosenSymbol());
    if (!status || !byId("price-test")) return;
    mirror(byId("price-test"), status.price_test, changed);
  }

  document.querySelector(".symbols").addEventListener("change", () => {
    drawChosen(true);
    drawOrders();
  });
  socket.on("status", (status) => {
    statuses.set(status.symbol, status);
    drawStatus(status);
    drawChosen();
  });
  socket.on("true-value", ({ prices }) => {
    for (const [symbol, value] of Object.entries(prices)) setText(cell(symbol, "value"), price(value));
    for (const node of document.querySelectorAll("[data-true-value]")) node.hidden = !Object.keys(prices).length;
  });
  socket.on("full-book", (book) => {
    books.set(book.symbol, book);
    if (book.symbol === chosenSymbol()) drawOrders();
  });
  socket.on("console", ({ symbols }) => {
    for (const [symbol, steps] of Object.entries(symbols)) {
      syncRows(cell(symbol, "steps"), steps, {
        key: (step) => step.action,
        create: (step) => {
          const onclick = (click) => take(click, step, { symbol });
          return el("button", { class: "small", "aria-label": step.label, onclick }, step.label.split(" ")[0]);
        },
      });
    }
  });
}
