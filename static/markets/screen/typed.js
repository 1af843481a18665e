// Reading what a student types into a number field. The market judges the number itself.

import { CENT, DOLLAR, pricing, toUnits } from "../format.js";
import { state, status } from "./store.js";

const THOUSANDS = "[1-9]\\d{0,2}(?:,\\d{3})+";
const SHARES = new RegExp(`^(?:${THOUSANDS}|[1-9]\\d{0,2}(?: \\d{3})+|\\d+)$`);
const PRICE = new RegExp(`^(?:(?:${THOUSANDS}|\\d+)(?:\\.\\d*)?|\\.\\d+)$`);

export class TypingError extends Error {
  constructor(field, text) {
    super(text);
    this.field = field;
  }
}

const tidied = (field) => field.value.normalize("NFKC").trim().replace(/\s+/g, " ");

export function readShares(field) {
  const text = tidied(field);
  if (!SHARES.test(text)) {
    const problem = text ? `“${text.slice(0, 20)}” is not a whole number of shares.` : "Give a number of shares.";
    throw new TypingError(field, `${problem} Try 100 or 1,000.`);
  }
  const count = Number(text.replace(/[, ]/g, ""));
  if (!Number.isSafeInteger(count)) throw new TypingError(field, "That is too many shares. Try fewer.");
  return count;
}

/** "22,05" can only be 22.05. Whether "22,500" is 22.50 goes by the last sale. */
function hasDecimalComma(text) {
  if (!/^\d*,\d*$/.test(text)) return false;
  if (!PRICE.test(text)) return true;
  const ratio = Number(text.replace(",", ".")) / Number(status()?.last);
  return ratio > 0.1 && ratio < 10;
}

/** Gives decimal text with at least two decimals: `$22.5` is "22.50". */
export function readPrice(field) {
  const typed = tidied(field).replace(/^@? ?\$? ?/, "").replace(/ ?\. ?/, ".");
  const text = hasDecimalComma(typed) ? typed.replace(",", ".") : typed;
  if (!text) throw new TypingError(field, "Give a price, such as 22.50.");
  if (!PRICE.test(text) || text.length > 30) {
    throw new TypingError(field, `“${typed.slice(0, 20)}” is not a price. A price looks like 22.50.`);
  }
  const [dollars, decimals = ""] = text.replaceAll(",", "").split(".");
  return `${dollars.replace(/^0+/, "") || 0}.${decimals.replace(/0+$/, "").padEnd(2, "0")}`;
}

/** What `read` gives, or null while the field holds no number. */
export function orNull(read, field) {
  try {
    return read(field);
  } catch (error) {
    if (error instanceof TypingError) return null;
    throw error;
  }
}

/** Run `action`, and show a typing mistake in `box` with the focus on its field. */
export function checked(box, action) {
  complain(box, "");
  try {
    action();
  } catch (error) {
    if (!(error instanceof TypingError)) throw error;
    complain(box, error.message);
    error.field.closest("details")?.setAttribute("open", "");
    error.field.setAttribute("aria-invalid", "true");
    error.field.focus();
  }
}

export function complain(box, text) {
  for (const field of box.closest("form").querySelectorAll("[aria-invalid]")) field.removeAttribute("aria-invalid");
  box.textContent = text;
  box.hidden = !text;
}

/** The chosen symbol's wider tick in units, or 0 if it has the usual ticks. */
export function widerTick() {
  const now = state.statuses.get(state.symbol);
  return now?.wider_tick ? toUnits(now.tick) : 0;
}

const tickAt = (units) => widerTick() || (units < DOLLAR && !pricing.cents ? 1 : CENT);

export const tickAbove = (units) => units - (units % tickAt(units)) + tickAt(units);
export const tickBelow = (units) => units - 1 - ((units - 1) % tickAt(units - 1));
