// A call round in words, for the trading screen and the projector.

import { money, shares } from "../markets/format.js";

const RULES = { "one-price": "Winners pay the highest losing bid.", "pay-as-bid": "Winners pay their own bids." };

export const isCalling = ({ call, stage }) => Boolean(call) && stage === "pre-open";

export function callText({ format, units, wanted }) {
  if (units === null) return "Orders clear once, all at one price.";
  return `The top ${shares(units)} of ${shares(wanted)} bids win. ${RULES[format]}`;
}

/** How a seat's private units came out of a call. */
export function outcomeText({ side, units }) {
  const traded = units.filter(({ price }) => price !== null);
  const verb = side === "buy" ? "bought" : "sold";
  if (!traded.length) return `You ${verb} nothing in this call.`;
  if (traded.length > 1) return `You ${verb} ${shares(traded.length)} units in this call.`;
  const [{ price, worth }] = traded;
  return `You ${verb} at ${money(price)} a unit that ${side === "buy" ? "was worth" : "cost you"} ${money(worth)}.`;
}
