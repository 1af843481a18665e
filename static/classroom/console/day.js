// The bar at the top: the clock, where the day stands, and the next step.

import { MarketClock } from "../../markets/clock.js";
import { byId, el, setText, syncRows } from "../../markets/dom.js";
import { PHASES, price, timeOfDay } from "../../markets/format.js";
import { phaseBadge, setBadge } from "../phase.js";
import { efficiency, predictedPrice, showRound } from "../round.js";
import { take } from "./actions.js";

const LOST = "The connection is lost, so this page is out of date. Reconnecting…";
const FLOWS = { file: " · Your order flow", synthetic: " · Synthetic order flow" };

function resultRow(result) {
  const figures = [result.trades, result.quantity, price(result.mean_price), predictedPrice(result), efficiency(result)];
  return el("tr", {}, el("th", { scope: "row" }, result.round), figures.map((each) => el("td", { class: "num" }, each)));
}

export function showDay(socket) {
  const statuses = new Map();
  const button = byId("next-step");
  let [market, next] = [null, null];

  function drawPhase() {
    const all = [...statuses.values()];
    if (!market || !all.length) return;
    const phases = [...new Set(all.map((status) => PHASES[status.phase]))];
    const badge = phases.length > 1 ? [phases.join(" / "), "warning"] : phaseBadge(all[0]);
    setBadge(byId("phase"), market.paused === null ? badge : ["Paused", "warning"]);
  }

  new MarketClock(socket).onTick((now) => setText(byId("clock"), timeOfDay(now)));
  button.addEventListener("click", (click) => take(click, next));

  socket.on("market", (message) => {
    market = message;
    setText(byId("day"), `Day ${market.day}`);
    byId("day").dataset.day = market.day;
    byId("pause").hidden = market.paused !== null;
    drawPhase();
  });
  socket.on("status", (status) => {
    statuses.set(status.symbol, status);
    drawPhase();
  });
  socket.on("console", (view) => {
    next = view.next;
    setText(button, next.label);
    setText(byId("hint"), view.hint);
    byId("waiting-room").hidden = !view.gathering;
    syncRows(byId("other-steps"), view.end ? [...view.others, view.end] : view.others, {
      key: (step) => step.label,
      create: (step) => el("button", { type: "button", onclick: (click) => take(click, step) }, step.label),
    });
  });
  showRound(socket);
  socket.on("lesson", ({ flow }) => setText(byId("flow"), FLOWS[flow] ?? ""));
  socket.on("predictions", ({ results }) => {
    byId("results-card").hidden = false;
    byId("results").replaceChildren(...results.map(resultRow));
  });
  socket.on("connection", ({ state, text, signIn }) => {
    button.disabled = state !== "live";
    byId("connection").hidden = state === "live";
    setText(byId("connection"), text || LOST);
    if (signIn) byId("connection").append(" ", el("a", { href: signIn }, "Sign in"));
  });
}
