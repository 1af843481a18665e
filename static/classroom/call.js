// A call round in words, for the trading screen and the projector.

import { shares } from "../markets/format.js";

const RULES = { "one-price": "Winners pay the highest losing bid.", "pay-as-bid": "Winners pay their own bids." };

export const isCalling = ({ call, stage }) => Boolean(call) && stage === "pre-open";

export function callText({ format, units, wanted }) {
  if (units === null) return "Orders clear once, all at one price.";
  return `The top ${shares(units)} of ${shares(wanted)} bids win. ${RULES[format]}`;
}
