// The top of the screen: symbols, clock, quote and auction.

import { clock } from "../connection.js";
import { byId, el, setAttribute, setText, syncRows } from "../dom.js";
import * as format from "../format.js";
import { book, chooseSymbol, state, status, watch } from "./store.js";

const { price, shares, toUnits } = format;
const PHASE_TONES = { "pre-open": "info", continuous: "success", halted: "warning", closed: "" };
const CONNECTIONS = { live: ["Live", "success"], lost: ["Reconnecting", "error"], ended: ["Disconnected", "error"] };

function put(id, text, classes) {
  setText(byId(id), text);
  if (classes !== undefined) setAttribute(byId(id), "class", classes);
}

const toneOf = (move) => (move > 0 ? "buy" : move < 0 ? "sell" : "");
const moveOf = ({ last, previous_close }) => toUnits(last) - toUnits(previous_close);

function drawSymbols() {
  byId("symbols").hidden = state.market.symbols.length < 2;
  syncRows(byId("symbols"), state.market.symbols, {
    key: (symbol) => symbol,
    create: (symbol) =>
      el("button", { type: "button", onclick: () => chooseSymbol(symbol) }, el("strong", {}, symbol), el("span")),
    update: (tab, symbol) => {
      const { last, phase } = state.statuses.get(symbol);
      setAttribute(tab, "aria-pressed", String(symbol === state.symbol));
      setText(tab.lastChild, phase === "halted" ? "Halted" : price(last));
    },
  });
}

function drawQuote() {
  const now = status();
  put("symbol", state.symbol);
  put("last", price(now.last));
  put("change", format.change(now.previous_close, now.last), toneOf(moveOf(now)));
  put("phase", now.pause ? "LULD pause" : format.PHASES[now.phase], `badge ${PHASE_TONES[now.phase]}`);
  put("volume", shares(now.volume));
  for (const side of ["bid", "ask"]) {
    const [best, size] = book()[`${side}s`][0] ?? [];
    put(side, price(best));
    put(`${side}-size`, size ? `× ${shares(size)}` : "");
  }
  const [bid, ask] = [book().bids[0], book().asks[0]];
  const spread = bid && ask ? toUnits(ask[0]) - toUnits(bid[0]) : null;
  put("spread", spread === null ? format.NOTHING : spread > 0 ? format.fromUnits(spread) : spread ? "Crossed" : "Locked");
  const range = state.ranges.get(state.symbol) ?? [];
  put("range", range.map((units) => price(format.fromUnits(units))).join(" – ") || format.NOTHING);
  for (const id of ["spread", "range"]) byId(id).parentElement.hidden = Boolean(now.indicative);
  byId("auction").hidden = !now.indicative;
  if (!now.indicative) return;
  put("auction-name", `${format.AUCTIONS[now.indicative.auction]}, indicative`);
  put("indicative", price(now.indicative.price));
  put("imbalance", imbalanceText(now.indicative));
}

export function imbalanceText({ paired, imbalance }) {
  const left = imbalance ? `${shares(Math.abs(imbalance))} ${imbalance > 0 ? "buy" : "sell"} imbalance` : "no imbalance";
  return `${shares(paired)} paired, ${left}`;
}

function drawNames() {
  const { seat, market } = state;
  put("market-name", market.name);
  put("rulebook", `Rulebook: ${market.rulebook_title}`);
  put("day", `Day ${market.day}${market.speed === 1 ? "" : ` · ${market.speed}×`}`);
  put("trader-name", seat.name);
  put("firm", seat.firm === seat.name ? "" : `${seat.firm} ·`);
  const codes = [`MPID ${seat.mpid}${seat.sub ? `/${seat.sub}` : ""}`, seat.client && `Client ID ${seat.client}`];
  put("codes", codes.filter(Boolean).join(" · "));
}

watch(["status", "market", "symbol"], drawSymbols);
watch(["status", "book", "range", "symbol"], drawQuote);
watch(["seat", "market"], drawNames);
watch(["connection"], () => {
  const [text, tone] = CONNECTIONS[state.connection.state];
  put("connection", text, `badge ${tone}`);
  document.body.classList.toggle("stale", state.connection.state !== "live");
});
clock.onTick((now) => put("clock", format.timeOfDay(now)));
