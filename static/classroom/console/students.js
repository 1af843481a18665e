// Who is here and how they stand. A hall's worth is searched rather than all drawn.

import { byId, el, oncePerFrame, setAttribute, setText, syncRows } from "../../markets/dom.js";
import { roundMoney, shares, toneOf } from "../../markets/format.js";
import { setBadge, students } from "../phase.js";
import { chosenSymbol, take } from "./actions.js";
import { drawProgress } from "./glance.js";
import { manage, refresh } from "./seat.js";

const DRAWN_ROWS = 100;
const DRAWN_ARRIVALS = 16;
const STANDINGS = {
  online: ["Online", "success"],
  offline: ["Offline", ""],
  expected: ["Not joined", ""],
  robot: ["Robot", "info"],
  removed: ["Removed", "error"],
};
const CLEAR_SEATS = {
  action: "clear-seats",
  label: "Clear unused seats",
  confirm: "Each seat that has sent no order and is not connected is deleted. Its student can join again.",
};
const { compare } = new Intl.Collator(undefined, { numeric: true });
const ORDERS = {
  name: (a, b) => compare(a.name, b.name),
  firm: (a, b) => compare(a.mpid, b.mpid) || compare(a.name, b.name),
  profit: (a, b) => b.profit - a.profit,
  score: (a, b) => (b.practice_score ?? b.score) - (a.practice_score ?? a.score),
};
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const hasJoined = (seat) => seat.standing === "online" || seat.standing === "offline";

export function showStudents(socket) {
  const seats = new Map();
  const arrivals = new Set();

  const create = ({ id, score }) =>
    el("tr", {}, [
      el("th", { scope: "row" }),
      el("td", {}, el("span"), el("span", { class: "badge warning" }, "Muted")),
      el("td", {}, el("span", { class: "mono" }), " ", el("span", { class: "muted" })),
      ...[0, 1, 2].map(() => el("td", { class: "num" })),
      el("td", { class: "num", hidden: score === null }),
      el("td", { class: "num" }, el("button", { class: "small", onclick: () => manage(seats.get(id)) }, "Manage")),
    ]);

  function update(row, seat) {
    const [name, standing, firm, orders, position, profit, score, actions] = row.cells;
    setText(name, seat.name);
    setBadge(standing.firstChild, STANDINGS[seat.standing]);
    standing.lastChild.hidden = !seat.muted;
    setText(firm.firstChild, seat.sub ? `${seat.mpid}/${seat.sub}` : seat.mpid);
    setText(firm.lastChild, seat.desk);
    setAttribute(firm, "title", seat.firm);
    setText(orders, shares(seat.orders));
    setText(position, shares(seat.positions[chosenSymbol()]));
    for (const [cell, amount] of [[profit, seat.profit], [score, seat.practice_score ?? seat.score ?? "0"]]) {
      setText(cell, roundMoney(amount));
      setAttribute(cell, "class", `num ${toneOf(amount)}`);
    }
    setAttribute(actions.firstChild, "aria-label", `Manage ${seat.name}`);
    actions.firstChild.hidden = seat.standing === "robot";
  }

  const draw = oncePerFrame(() => {
    const all = [...seats.values()];
    const [sought, withRobots] = [plain(byId("student-search").value.trim()), byId("with-robots").checked];
    const found = all
      .filter((seat) => withRobots || seat.standing !== "robot")
      .filter((seat) => !sought || plain(`${seat.name} ${seat.mpid} ${seat.firm} ${seat.desk}`).includes(sought))
      .sort(ORDERS[byId("student-order").value]);
    syncRows(byId("students"), found.slice(0, DRAWN_ROWS), { key: (seat) => seat.id, create, update });
    byId("student-list").hidden = !found.length;
    const none = sought ? "Nobody matches that." : "Nobody has joined yet.";
    const more = `Showing ${DRAWN_ROWS} of ${shares(found.length)}. Search to find the others.`;
    setText(byId("students-note"), found.length > DRAWN_ROWS ? more : found.length ? "" : none);

    drawProgress(all.filter(hasJoined));
    if (byId("score-title")) setText(byId("score-title"), all.some((seat) => seat.practice_score) ? "Practice score" : "Score");

    const online = all.filter((seat) => seat.standing === "online").length;
    setText(byId("head-count"), `${shares(arrivals.size)} joined, ${shares(online)} online`);
    setText(byId("arrived"), arrivals.size ? `${students(arrivals.size)} here.` : "Nobody is here yet.");
    syncRows(byId("arrivals"), [...arrivals].slice(-DRAWN_ARRIVALS).reverse(), {
      key: (id) => id,
      create: () => el("li", { class: "badge success" }),
      update: (chip, id) => setText(chip, seats.get(id).name),
    });
  });

  socket.on("seats", (message) => {
    if (message.whole) seats.clear();
    for (const seat of message.seats) {
      seats.set(seat.id, seat);
      if (hasJoined(seat)) arrivals.add(seat.id);
      refresh(seat);
    }
    for (const id of arrivals) if (!seats.has(id) || !hasJoined(seats.get(id))) arrivals.delete(id);
    draw();
  });
  for (const id of ["student-search", "student-order", "with-robots"]) byId(id).addEventListener("input", draw);
  byId("clear-seats").addEventListener("click", (click) => take(click, CLEAR_SEATS));
  document.querySelector(".symbols").addEventListener("change", draw);
}
