// How the console and the projector name a symbol's state, and the auction ahead of it.

import { extensionText, otherAuctionText } from "../markets/auctions.js";
import { setAttribute, setText } from "../markets/dom.js";
import { AUCTIONS, PHASES, closingImbalance, price, shares, timeOfDay } from "../markets/format.js";

const TONES = { "pre-open": "info", continuous: "success", halted: "error", closed: "" };

export function setBadge(node, [text, tone]) {
  setText(node, text);
  setAttribute(node, "class", `badge ${tone}`);
}

export function phaseBadge({ phase, pause, reopens_at: at }) {
  if (!pause && !at) return [PHASES[phase], TONES[phase]];
  return [`${pause ? "LULD pause" : PHASES[phase]} until ${at ? timeOfDay(at) : "the close"}`, "error"];
}

/** Whatever else holds a symbol's orders back. */
export const cautions = ({ limit_state, price_test, freeze }) =>
  [limit_state && "Limit state", price_test && "Price test", freeze && "Closing freeze"].filter(Boolean);

export function indicativeText(status) {
  const { indicative, freeze } = status;
  // The close's own indicative figures hold the imbalance already.
  const closing = freeze && indicative?.auction !== "close" && closingImbalance(freeze);
  return [indicative && auctionText(indicative), extensionText(status), otherAuctionText(status), closing].filter(Boolean).join(" · ");
}

function auctionText(indicative) {
  const { auction, paired, imbalance } = indicative;
  const left = imbalance ? `, ${shares(Math.abs(imbalance))} more to ${imbalance > 0 ? "buy" : "sell"}` : "";
  return `${AUCTIONS[auction]}: indicative ${price(indicative.price)}, ${shares(paired)} paired${left}`;
}

export const students = (count) => `${shares(count)} student${count === 1 ? "" : "s"}`;
