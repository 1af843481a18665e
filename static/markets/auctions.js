// What every screen says of a halt's two ways out: its re-opening, and the close.

import { price } from "./format.js";

/** A status as it is shown in a round whose students are to work the price out themselves. */
export const withoutIndicative = (status) => ({
  ...status,
  indicative: null,
  other_indicative: null,
  extension: status.extension && { ...status.extension, price: null },
});

/** Why a re-opening would not trade now, or nothing. */
export function extensionText({ extension, next_auction: next }) {
  if (!extension) return "";
  const lead = next === "close" ? "If it is resumed, the halt will be extended" : "As orders stand, the halt will be extended";
  if (extension.reason === "market-order") return `${lead}: a market order would be left unfilled`;
  return `${lead}: ${extension.price ? price(extension.price) : "the price"} is beyond the collar of ${price(extension.collar)}`;
}

/** The price of the auction that is not expected, or nothing. */
export function otherAuctionText({ other_indicative: other, extension }) {
  if (!other || (other.auction === "reopen" && extension)) return "";
  return `If it ${other.auction === "close" ? "closes" : "re-opens"} first: ${price(other.price)}`;
}
