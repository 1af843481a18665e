// Whatever changes how orders are treated just now.

import { extensionText, otherAuctionText } from "../auctions.js";
import { clock, code, socket } from "../connection.js";
import { byId, el, setText, syncRows } from "../dom.js";
import { AUCTIONS, closingImbalance, countdown, price } from "../format.js";
import { announce } from "./notices.js";
import { imbalanceText } from "./quote.js";
import { hides, state, status, watch } from "./store.js";

const LIMIT_STATE_SECONDS = 15;
/** Set for an instructor who is trying their own market as a student. */
const CONSOLE = byId("banners").dataset.console;

function* connectionBanners() {
  const { state: now, text } = state.connection;
  if (now === "lost") {
    yield ["error", "Connection lost", "Reconnecting. These prices are old, and your open orders are still in the market."];
  } else if (now === "ended") {
    yield ["error", "Disconnected", text, ["Join again", `/j/${code}/`]];
  }
}

function preOpenText() {
  if (state.lesson.call && state.lesson.stage === "pre-open") return "Send your order now. All orders are cleared together when the round ends.";
  const opener = "solo" in byId("banners").dataset ? "" : CONSOLE ? "You teach this market, so you open it." : "Your instructor opens the market.";
  const when = state.secondsLeft === null ? ` ${opener}` : "";
  if (state.hasUnits || state.lesson.ticket === "price") return `Orders are taken once the round opens.${when}`;
  const stp = hides("stp") ? "" : ", where STP does not apply";
  return `Orders wait for the opening auction${stp}.${when}`;
}

function haltText(now) {
  const { symbol, pause, extension, extensions, next_auction: next, reopens_at: at } = now;
  const when = at ? ` in ${countdown(at - clock.now())}` : "";
  const reopens = extension ? `is due to re-open${when}` : `${pause ? "re-opens" : "will re-open"} by auction${when}`;
  const end = next === "close" ? `${pause ? "is paused" : "is halted"} until the closing auction` : reopens;
  const first = `${symbol} ${end}${extensions ? " (extended, with a wider collar)" : ""}`;
  return [first, extensionText(now), otherAuctionText(now)].filter(Boolean).join(". ");
}

function* marketBanners() {
  const { symbol, phase, pause, limit_state, price_test, indicative, freeze } = status();
  const left = (time) => countdown(time - clock.now());
  const noStp = hides("stp") ? "" : " Auctions have no STP.";
  const { paused } = state.market;
  if (paused !== null) yield ["warning", "solo" in byId("banners").dataset ? "Paused" : "Paused by the instructor", `${paused ? `“${paused}” ` : ""}You can still cancel.`];
  if (state.seat.muted) yield ["warning", "You are muted", "You can cancel orders, but not send them."];
  if (pause) {
    yield ["warning", "LULD pause", `${haltText(status())}. Orders wait for the auction.${noStp}`];
  } else if (phase === "halted") {
    yield ["warning", "Halted", `${haltText(status())}.${noStp} You can send and cancel orders.`];
  } else if (phase === "pre-open" && state.lesson.stage === "finished") {
    yield ["info", "Ended", "The lesson was ended before this round opened.", ["See your report", `/m/${code}/report/`]];
  } else if (phase === "pre-open") {
    yield ["info", "Pre-open", preOpenText(), CONSOLE && ["Go to its console", CONSOLE]];
  } else if (phase === "closed") {
    yield ["info", "Closed", `${state.lesson.stage ? "" : `${symbol} has finished trading for the day.`}${noStp}`, ["See your report", `/m/${code}/report/`]];
  }
  if (limit_state) {
    const where = limit_state.side === "bid" ? "bid is at the upper" : "offer is at the lower";
    yield ["warning", "Limit state", `The best ${where} band. ${symbol} pauses in ${left(limit_state.since + LIMIT_STATE_SECONDS)} unless that changes.`];
  }
  if (freeze) {
    const rule = "On-close orders cannot be cancelled or replaced, and a new one must offset the imbalance.";
    yield ["warning", "Closing freeze", `${closingImbalance(freeze)}.${noStp} ${rule}`];
  }
  if (price_test) yield ["info", "Short-sale price test", `Short sales of ${symbol} must be priced above the best bid.`];
  // A large screen has room for this in the quote.
  if (indicative) yield ["info small-only", AUCTIONS[indicative.auction], `${price(indicative.price)} indicative, ${imbalanceText(indicative)}`];
}

function createBanner([tone, title, text, link]) {
  announce(`${title}. ${text}`);
  return el("p", { class: `banner ${tone}` }, el("strong", {}, title), " ", el("span"), " ", link && el("a", { href: link[1] }, link[0]));
}

function draw() {
  syncRows(byId("banners"), [...connectionBanners(), ...(status() ? marketBanners() : [])], {
    key: ([, title]) => title,
    create: createBanner,
    update: (banner, [, , text]) => setText(banner.children[1], text),
  });
}

let wasOpen = null;
watch(["status", "market", "seat", "symbol"], () => {
  draw();
  const open = status().phase === "continuous";
  if (open && wasOpen === false) announce(`${state.symbol} is open for trading.`);
  wasOpen = open;
});
socket.on("connection", draw); // at once: without a first snapshot, nothing else is drawn
clock.onTick(() => (status()?.reopens_at || status()?.limit_state) && draw());
// A phone shows the start of the first banner and the others' titles, until they are tapped.
byId("banners").parentElement.addEventListener("click", ({ currentTarget, target }) => {
  if (!target.closest("a, summary")) byId("unfold").setAttribute("aria-expanded", currentTarget.classList.toggle("unfolded"));
});
