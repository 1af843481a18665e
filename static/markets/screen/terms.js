// The ticket's less common terms, each with its hint.

import { el } from "../dom.js";
import { price, shares } from "../format.js";
import { readPrice, readShares } from "./typed.js";

const LIFETIMES = {
  "": ["Day", "Lasts until the close."],
  gtc: ["Good till cancelled", "Stays from one day to the next."],
  ioc: ["Immediate or cancel", "Trades what it can now; the rest goes."],
  opg: ["At the open", "Only for the next opening auction."],
  cls: ["At the close", "Only for the closing auction."],
};

const PEGS = {
  "": ["None", "A peg follows the quote, up to your limit."],
  primary: ["Primary", "Follows the best price on your own side."],
  market: ["Market", "Follows the other side’s best price, unseen."],
  mid: ["Midpoint", "Halfway between bid and offer, unseen."],
};

/** `name` is the field on the wire, and `short` is how an open order shows it. */
const TERMS = [
  { name: "tif", label: "Time in force", choices: LIFETIMES, short: (tif) => tif.toUpperCase() },
  { name: "peg", label: "Peg", choices: PEGS, short: (peg) => `${PEGS[peg][0]} peg` },
  { name: "offset", label: "Peg offset", read: readPrice, short: (by) => `offset ${by}`, hint: "How far a peg stays back, such as 0.01." },
  { name: "stop", label: "Stop price", read: readPrice, short: (at) => `stop ${price(at)}`, hint: "Sleeps until a trade at or through this." },
  { name: "show", label: "Display size", read: readShares, short: (n) => (n ? `show ${shares(n)}` : "hidden"), hint: "Shows this many at a time; 0 hides all." },
  { name: "min", label: "Minimum size", read: readShares, short: (n) => `min ${shares(n)}`, hint: "Trades at least this many now, or none." },
  { name: "fok", label: "Fill or kill", hint: "Trades in full now, or not at all." },
  { name: "post", label: "Post only", hint: "Only rests; never takes liquidity." },
  { name: "tick", label: "Buy minus, sell plus", hint: "Never buys on an uptick or sells on a downtick." },
  { name: "noroute", label: "Do not route", hint: "Never sent to the away market." },
  { name: "rpi", label: "Retail price improvement", hint: "Unseen, for retail orders; tenths of a cent." },
  { name: "retail", label: "Retail", hint: "Immediate, and may meet RPI orders." },
  { name: "retail_only", label: "Retail only", hint: "Immediate, and meets RPI orders alone." },
  { name: "agency", label: "Agency", hint: "For a customer. STP applies all the same." },
  { name: "floor", label: "Floor broker", hint: "Labels it as sent to a floor broker." },
  { name: "dmm", label: "DMM", hint: "Labels it as the market maker’s." },
];

export function termFields() {
  return TERMS.map(({ name, label, choices, read, hint }) => {
    const help = el("p", { class: "helptext", id: `${name}-hint` }, hint ?? choices[""][1]);
    const shared = { name, id: `term-${name}`, "aria-describedby": help.id };
    const onchange = ({ target }) => (help.textContent = choices[target.value][1]);
    const field = choices
      ? el("select", { ...shared, onchange }, Object.entries(choices).map(([value, [text]]) => new Option(text, value)))
      : el("input", { ...shared, ...(read ? { inputmode: "decimal" } : { type: "checkbox" }) });
    return el("div", { class: "term" }, el("label", { for: shared.id }, label), field, help);
  });
}

/** The terms that are set. `reading(read, field)` reads each number. */
export function readTerms(form, reading = (read, field) => read(field)) {
  const terms = {};
  for (const { name, read } of TERMS) {
    const field = form.elements[name];
    if (field.type === "checkbox" ? !field.checked : !field.value.trim()) continue;
    terms[name] = read ? reading(read, field) : field.type === "checkbox" || field.value;
  }
  return terms;
}

/** Retail Only has a box of its own on the ticket, and is `retail: "only"` on the wire. */
export const onTheWire = ({ retail_only: only, ...terms }) => (only ? { ...terms, retail: "only" } : terms);

export function clearTerms(form) {
  for (const { name } of TERMS) {
    const field = form.elements[name];
    field[field.type === "checkbox" ? "checked" : "value"] = "";
    field.dispatchEvent(new Event("change", { bubbles: true }));
  }
}

export const termWords = (terms) =>
  TERMS.filter(({ name }) => (terms[name] ?? null) !== null).map(({ name, label, short }) => short?.(terms[name]) ?? label);

/** The kind of order that this is, if the rulebook refuses STP on it. See `Rulebook.refused_trait`. */
export function refusedKind(refused, terms, market) {
  if (terms.rpi || terms.tif === "opg" || terms.tif === "cls") return null;
  const kinds = {
    market: market && "market",
    stop: "stop" in terms && "stop",
    gtc: terms.tif === "gtc" && "GTC",
    minimum: (terms.fok || "min" in terms) && "minimum-size",
    floor: terms.floor && "floor-broker",
    dmm: terms.dmm && "DMM",
    hidden: (terms.show === 0 || terms.peg === "market" || terms.peg === "mid") && "hidden",
  };
  return refused.map((trait) => kinds[trait]).find(Boolean) ?? null;
}

/** What the button must say, since such an order does not trade now. */
export const auctionWords = ({ tif }) => (tif === "opg" || tif === "cls" ? `, ${LIFETIMES[tif][0].toLowerCase()}` : "");
