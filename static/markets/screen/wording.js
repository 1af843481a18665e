// Orders and their outcomes in words.

import { SIDES, money, price, shares, sign } from "../format.js";

export const LEVELS = {
  firm: "Firm",
  mpid: "MPID",
  client: "Client ID",
  affiliate: "Affiliate",
  session: "Session",
  party: "Party",
};

const CANCELLED_FOR = {
  user: "",
  ioc: "immediate or cancel",
  minimum: "its minimum size was not there",
  "would-take": "post-only, and it would have traded",
  "no-liquidity": "nothing left to trade with",
  away: "the away quote was in its way",
  unfilled: "not filled in the auction",
  collar: "beyond the auction collar",
  expired: "expired at the close",
  "off-tick": "its price is off the new tick",
};

const MOVED_BY = {
  peg: "its peg",
  "short-sale": "the short-sale price test",
  tick: "the last sale",
  band: "the LULD band",
  collar: "the trading collar",
  phase: "the start of trading",
};

const LIQUIDITY = {
  took: "took liquidity",
  provided: "provided liquidity",
  auction: "in the auction",
  away: "on the away market",
  tender: "by tender",
};

const at = (limit) => (limit === null ? "at market" : `at ${price(limit)}`);

const PEGGED = { mid: "at the midpoint", primary: "with a primary peg", market: "with a market peg" };

/** A peg works at the price that it follows. Its limit is only as far as it will go. */
const priced = (limit, peg) => (peg && limit ? `${PEGGED[peg]}, limit ${price(limit)}` : at(limit));

export const orderText = ({ side, qty, symbol, price: limit, terms, stop = terms?.stop, peg = terms?.peg }) =>
  [SIDES[side], shares(qty), symbol, limit !== "?" && priced(limit, peg), stop && `(stop ${price(stop)})`].filter(Boolean).join(" ");

function metText({ met }) {
  const meeting = `met an own ${met.side} ${at(met.price)} (${LEVELS[met.level]} ${met.identifier}, STP ${met.modifier})`;
  return met.ends_balance ? `${meeting}, and may go no further than that price` : meeting;
}

const feeText = (fee) => sign(fee) && `${sign(fee) > 0 ? "fee" : "rebate"} ${money(fee.replace("-", ""))}`;
const defaultText = ({ rulebook_stp: letter }) => letter && `STP ${letter}, the rulebook’s default`;

function cancelText({ reason, collar }) {
  return collar ? `stopped at the trading collar, ${price(collar)}` : (CANCELLED_FOR[reason] ?? reason);
}

/**
 * An outcome as `{ title, detail, tone, why }`. `order` is the order in words, where it is known;
 * `why` says whether the server has more to tell. A lesson may keep a self-trade for the debrief.
 */
export function describe(message, order = message.symbol ?? "", quietOnStp = false) {
  const told = (title, details, tone = "", why = true) => ({
    ...{ title, tone, why },
    detail: details.filter(Boolean).join(" · "),
  });
  const { qty, met } = message;
  switch (message.type) {
    case "accepted": {
      const marked = message.marked_short && "marked short: more than the shares that you have free";
      return told("Accepted", [orderText(message), marked, defaultText(message)], "", false);
    }
    case "fill": {
      const buying = message.side === "buy";
      const selfTrade = message.self_trade && !quietOnStp;
      const details = [
        `${shares(qty)} ${message.symbol} ${at(message.price)}`,
        LIQUIDITY[message.liquidity],
        feeText(message.fee ?? "0"),
        selfTrade && "self-trade",
        message.open && `${shares(message.open)} still open`,
      ];
      const why = selfTrade || ["auction", "away"].includes(message.liquidity);
      return told(buying ? "Bought" : "Sold", details, buying ? "buy" : "sell", why);
    }
    case "cancelled":
      if (met) return told(message.text, [order, `${shares(qty)} cancelled`, metText(message)], "warning");
      return told("Cancelled", [order, `${shares(qty)} unfilled`, cancelText(message)]);
    case "met":
      return told("Met an own order, and lost nothing", [order, metText(message)], "info");
    case "reduced":
      return told(`Reduced – ${message.text}`, [order, `${shares(message.open)} left`, metText(message)], "warning");
    case "rejected": {
      if (message.reason === "withdrawn") {
        return told(message.side ? "Not placed" : "Not replaced", [message.side ? orderText(message) : order, message.text], "error", false);
      }
      const title = { cancel: "Cancel rejected", replace: "Replace rejected" }[message.action] ?? "Rejected";
      return told(title, [message.side ? orderText(message) : order, message.text, met && metText(message)], "error");
    }
    case "replaced":
      return told("Replaced", [order, `${shares(message.open)} open`, defaultText(message)], "", false);
    case "repriced":
      return told("Re-priced", [order, `moved to ${price(message.price)} by ${MOVED_BY[message.reason]}`], "info");
    case "parked":
      return told("Parked", [order, message.text.replace(/^Parked:? /, "")], "info");
    case "routed":
      return told("Routed", [order, `${shares(qty)} sent to the away market ${at(message.price)}`], "info");
    case "returned":
      return told("Returned", [order, `${shares(qty)} back from the away market`], "info");
    case "elected":
      return told("Stop elected", [order], "info");
    case "ends-on-return":
      return told("Cancel pending", [order, "it ends when the away market returns it"], "info");
    default:
      return told("Not placed", [message.text], "error", false);
  }
}

export const OUTCOMES = [
  ...["accepted", "rejected", "fill", "cancelled", "reduced", "replaced"],
  ...["repriced", "parked", "routed", "returned", "elected", "ends-on-return"],
];
