// The screen at the front of the room. It is sent only what the whole class may see.

import { withoutIndicative } from "../markets/auctions.js";
import { PriceChart } from "../markets/chart.js";
import { MarketClock } from "../markets/clock.js";
import { byId, el, oncePerFrame, setAttribute, setText, syncRows } from "../markets/dom.js";
import { PHASES, change, price, pricing, roundMoney, shares, signedMoney, timeOfDay, toneOf } from "../markets/format.js";
import { MarketSocket } from "../markets/socket.js";
import { callText, isCalling } from "./call.js";
import { drawCurves } from "./curves.js";
import { followFrames } from "./projector-frames.js";
import { showQuestion } from "./questions/projector.js";
import { resultText, showRound } from "./round.js";
import { cautions, indicativeText, phaseBadge, setBadge, students } from "./phase.js";

const LEVELS = 6;
const LONG_HEADLINE = 100;
const TURN_MS = 15_000;
const TOOLS_MS = 3_000;

const page = byId("projector");
const socket = new MarketSocket(page.dataset.code, { as: "room" });
const chart = new PriceChart(byId("chart"), socket, byId("chart-key"));
const clock = new MarketClock(socket);
const latest = { status: new Map(), book: new Map(), curves: new Map() };
const state = { market: null, room: null, symbol: null, pinned: false, scene: null, trouble: "", newsDay: 0, lesson: {}, round: null };
const tone = (amount) => ["sell", "", "buy"][Math.sign(amount) + 1];

function drawBook({ bids, asks }) {
  const [buys, sells] = [bids.slice(0, LEVELS), asks.slice(0, LEVELS)];
  const most = Math.max(...[...buys, ...sells].map(([, qty]) => qty));
  const row = (level, buying, index) => {
    const size = el("td", { class: buying ? "num" : "offered" }, level && shares(level[1]));
    size.style.setProperty("--share", `${level ? (100 * level[1]) / most : 0}%`);
    const cells = [size, el("td", { class: `price ${buying ? "buy" : "sell"}` }, level ? price(level[0]) : "\u00a0"), el("td")];
    return el("tr", { class: buying && !index && "best-bid" }, buying ? cells : cells.reverse());
  };
  const side = (levels, buying) => Array.from({ length: LEVELS }, (_, n) => row(levels[n], buying, n));
  byId("book").replaceChildren(...side(sells, false).reverse(), ...side(buys, true));
}

function drawQuote(status) {
  setBadge(byId("phase"), phaseBadge(status));
  setText(byId("symbol"), status.symbol);
  setText(byId("last"), price(status.last));
  setText(byId("change"), status.volume ? change(status.previous_close, status.last) : "previous close");
  setAttribute(byId("change"), "class", status.volume ? tone(status.last - status.previous_close) : "muted");
  setText(byId("indicative"), [...cautions(status), indicativeText(status)].filter(Boolean).join(" · "));
}

function drawTickers(symbols) {
  syncRows(byId("symbols"), symbols.length > 1 ? symbols : [], {
    key: (symbol) => symbol,
    create: (symbol) => {
      const onclick = () => update({ symbol, pinned: !(state.pinned && state.symbol === symbol) });
      return el("button", { type: "button", onclick });
    },
    update: (button, symbol) => {
      const { last, phase } = latest.status.get(symbol);
      setText(button, `${symbol} ${phase === "halted" ? PHASES.halted : price(last)}`);
      setAttribute(button, "aria-pressed", String(symbol === state.symbol));
    },
  });
}

/** After a round's close, its results and its point take the place of the way in. */
function drawOutcome() {
  const { lesson, round } = state;
  const closed = lesson.stage === "review" || lesson.stage === "finished";
  page.classList.toggle("closed", closed);
  if (!closed) return;
  setText(byId("outcome-title"), lesson.stage === "finished" ? "The lesson is over" : `Round ${lesson.round} is over`);
  setText(byId("point"), lesson.point);
  const figures = round && `In round ${lesson.round} the best score was ${roundMoney(round.best)}, and the median ${roundMoney(round.median)}. ${round.ahead} of ${students(round.students)} scored above zero.`;
  setText(byId("outcome-figures"), figures ?? "");
}

const draw = oncePerFrame(() => {
  const { market, room, symbol, trouble } = state;
  const notice = trouble || (market?.paused ? `Paused. ${market.paused}` : "");
  byId("notice").hidden = !notice;
  setText(byId("notice"), notice);
  if (state.signIn) byId("notice").append(" ", el("a", { href: state.signIn }, "Sign in"));
  if (!room) return;
  byId("news").hidden = state.newsDay !== market.day;

  const [sent, curves] = [latest.status.get(symbol), latest.curves.get(symbol)];
  const status = state.lesson.hide?.includes("indicative") ? withoutIndicative(sent) : sent;
  const auction = curves.demand.length + curves.supply.length > 0;
  page.dataset.scene = state.scene ?? (room.gathering ? (auction ? "gathering" : "joining") : "market");
  setText(byId("scene"), page.dataset.scene === "market" ? "Show how to join" : "Show the market");
  setText(byId("joined"), `${students(room.students)}${room.locked ? ", room locked" : " joined"}`);
  drawQuote(status);
  drawOutcome();
  drawTickers(market.symbols);
  drawBook(latest.book.get(symbol));
  byId("depth").hidden = latest.book.get(symbol).hidden || [...latest.status.values()].every(({ phase }) => phase === "closed");
  chart.show(symbol);
  byId("chart-key").hidden = byId("chart").hidden = auction && !status.volume;
  byId("curves").hidden = !auction;
  if (auction && byId("curves").clientHeight) drawCurves(byId("curves"), curves, status);
});

function update(changes) {
  Object.assign(state, changes);
  draw();
}

/** From $100 up the cents give way to the name. */
function shortMoney(amount) {
  const dollars = Math.abs(Number(amount));
  return dollars < 100 ? roundMoney(amount) : signedMoney(String(Math.sign(amount) * Math.round(dollars)));
}

function drawLeaders({ mode, leaders, held_back, practice, round = null }) {
  update({ round });
  setText(byId("leaders-title"), practice ? "Leaders in this practice round" : "Leaders");
  byId("leaderboard").hidden = mode === "off";
  setText(byId("no-leaders"), held_back ? "Shown at the close." : leaders.length ? "" : "Nobody yet.");
  const row = ({ rank, name, profit, score = profit }) =>
    el("li", {}, [
      el("span", { class: "rank" }, score ? rank : ""),
      el("span", { class: "who" }, name),
      score && el("span", { class: `num ${toneOf(score)}` }, shortMoney(score)),
    ]);
  // With no names, students who are tied make one row.
  const shown = leaders.filter(({ name, rank }, index) => name || rank !== leaders[index - 1]?.rank);
  byId("leaders").replaceChildren(...shown.map(row));
}

for (const [type, bySymbol] of Object.entries(latest)) {
  socket.on(type, (message) => {
    bySymbol.set(message.symbol, message);
    draw();
  });
}
socket.on("market", (market) => update({ market, symbol: state.symbol ?? market.symbols[0] }));
socket.on("room", (room) => update({ room, scene: room.gathering === state.room?.gathering ? state.scene : null }));
socket.on("leaderboard", drawLeaders);
socket.on("lesson", (lesson) => {
  const { stage, round_brief, flow, results } = lesson;
  pricing.cents = lesson.ticket !== "full";
  update({ lesson });
  setText(byId("flow"), flow === "synthetic" ? " (synthetic)" : "");
  setText(byId("brief"), stage === "pre-open" ? `${round_brief.trim()} ${isCalling(lesson) ? callText(lesson.call) : ""}`.trim() : "");
  setText(byId("result"), results.length ? resultText(results.at(-1)) : "");
});
socket.on("news", ({ items }) => {
  const { day, time, symbol, text } = items.at(-1);
  byId("news").replaceChildren(el("small", {}, timeOfDay(time), symbol && ` ${symbol}`), text);
  byId("news").classList.toggle("long", text.length > LONG_HEADLINE);
  update({ newsDay: day });
});
showRound(socket);
followFrames(socket);
showQuestion(socket);
byId("address").style.setProperty("--letters", byId("address").textContent.length);
socket.on("connection", ({ state: line, text, signIn }) =>
  update({ signIn, trouble: line === "live" ? "" : text || "The connection is lost. Reconnecting…" }),
);
clock.onTick((now) => setText(byId("clock"), timeOfDay(now)));
new ResizeObserver(draw).observe(byId("curves"));

// Several symbols take turns, until one is clicked.
setInterval(() => {
  const symbols = state.market?.symbols;
  if (symbols && !state.pinned) update({ symbol: symbols[(symbols.indexOf(state.symbol) + 1) % symbols.length] });
}, TURN_MS);

let toolsTimer;
addEventListener("pointermove", () => {
  byId("tools").classList.add("awake");
  clearTimeout(toolsTimer);
  toolsTimer = setTimeout(() => byId("tools").classList.remove("awake"), TOOLS_MS);
});
byId("scene").addEventListener("click", () => update({ scene: page.dataset.scene === "market" ? "joining" : "market" }));
byId("full-screen").hidden = !document.fullscreenEnabled;
byId("full-screen").addEventListener("click", () =>
  document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen(),
);

socket.open();
