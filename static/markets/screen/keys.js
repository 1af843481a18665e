// Keyboard shortcuts. None acts while the student types, and none sends an order.

import { byId, el } from "../dom.js";
import { centre, focusLadder } from "./ladder.js";
import { cancelAll } from "./sending.js";
import { chooseSymbol, state } from "./store.js";
import { fillTicket, switchKind } from "./ticket.js";
import { show } from "./views.js";

function goTo(view, id) {
  show(view);
  byId(id).focus();
  byId(id).select?.();
}

function start(side) {
  fillTicket({ side });
  goTo("trade", "qty");
}

/** Leaves the focus on the ticket's button, so that Enter sends it. */
function switchAndAim() {
  switchKind();
  goTo("trade", "send");
}

function nextSymbol() {
  const { symbols } = state.market;
  chooseSymbol(symbols[(symbols.indexOf(state.symbol) + 1) % symbols.length]);
}

const SHORTCUTS = {
  B: ["Start a buy", () => start("buy")],
  S: ["Start a sell", () => start("sell")],
  P: ["Go to the limit price", () => goTo("trade", "price")],
  M: ["Switch between limit and market", switchAndAim],
  L: ["Go to the ladder", focusLadder],
  C: ["Centre the ladder", centre],
  O: ["Go to open orders", () => goTo("orders", "orders-box")],
  A: ["Go to activity", () => goTo("orders", "activity-box")],
  N: ["Next symbol", nextSymbol],
  "Shift X": ["Cancel all your orders", () => cancelAll()],
  "?": ["Show this list", () => byId("keys-dialog").showModal()],
};

for (const [keys, [text]] of Object.entries(SHORTCUTS)) {
  const caps = keys.split(" ").flatMap((key) => [el("kbd", {}, key), " "]);
  byId("keys").append(el("tr", {}, el("td", {}, caps), el("td", {}, text)));
}
byId("show-keys").addEventListener("click", SHORTCUTS["?"][1]);

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat || !event.key) return;
  if (document.querySelector("dialog[open]")) return;
  if (event.key === "Escape") return event.target.form?.id === "ticket" && event.target.id !== "send" ? byId("send").focus() : event.target.blur?.();
  const typing = event.target.matches("textarea, select, input:not([type=radio], [type=checkbox])");
  if (typing || !state.market || !byId("keys-on").checked) return;
  const key = event.key.toUpperCase();
  const shortcut = (event.shiftKey && SHORTCUTS[`Shift ${key}`]) || SHORTCUTS[key];
  if (!shortcut) return;
  event.preventDefault();
  shortcut[1]();
});
