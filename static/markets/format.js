// Numbers and names as people read them. Money is decimal text, or whole units of $0.0001.

export const DOLLAR = 10_000;
export const CENT = 100;
export const NOTHING = "–";

export const PHASES = { "pre-open": "Pre-open", continuous: "Open", halted: "Halted", closed: "Closed" };
export const SIDES = { buy: "Buy", sell: "Sell", short: "Short", exempt: "Short exempt" };
export const AUCTIONS = { open: "Opening auction", reopen: "Re-opening auction", close: "Closing auction" };

/** "22.5" gives 225000. Exact for every price; cash can be larger, so it stays text. */
export function toUnits(text) {
  const [dollars, decimals = ""] = text.split(".");
  return Number(dollars + decimals.padEnd(4, "0"));
}

/** 225000 gives "22.50", as the server writes it. */
export function fromUnits(units) {
  const digits = String(Math.abs(units)).padStart(5, "0");
  return `${units < 0 ? "-" : ""}${digits.slice(0, -4)}.${digits.slice(-4).replace(/0{1,2}$/, "")}`;
}

const grouped = (text) => text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
const withMinus = (text) => text.replace("-", "−");

/** 1 for "0.01", -1 for "-3.00", 0 for "0.00". */
export const sign = (text) => (/[1-9]/.test(text) ? (text.startsWith("-") ? -1 : 1) : 0);

/** A lesson for beginners trades in whole cents, even under a dollar. */
export const pricing = { cents: false };

/** "1022.50" gives "1,022.50". Under a dollar all four decimals show, so that columns line up. */
export function price(text) {
  if (text === null || text === undefined) return NOTHING;
  return text.startsWith("0.") && !pricing.cents ? text.padEnd(6, "0") : grouped(text);
}

/** "-1234.50" gives "−$1,234.50". */
export const money = (text) => withMinus(grouped(text).replace(/\d/, "$$$&"));
export const signedMoney = (text) => (sign(text) > 0 ? "+" : "") + money(text);

/** "-1234.5678" gives "-1234.57". Fees leave fractions of a cent, which a total need not show. */
export function toCents(text) {
  const [dollars, decimals] = text.replace("-", "").split(".");
  const cents = String((BigInt(dollars + (decimals ?? "").padEnd(4, "0")) + 50n) / 100n).padStart(3, "0");
  return `${text.startsWith("-") && Number(cents) ? "-" : ""}${cents.slice(0, -2)}.${cents.slice(-2)}`;
}

export const roundMoney = (text) => signedMoney(toCents(text));
/** The class that colours a gain or a loss. */
export const toneOf = (text) => ["sell", "", "buy"][sign(toCents(text)) + 1];

export const shares = (count) => withMinus(grouped(String(count)));
export const signedShares = (count) => (count > 0 ? "+" : "") + shares(count);

/** The move between two prices: "▲ 0.25 (1.14%)". */
export function change(from, to) {
  const move = toUnits(to) - toUnits(from);
  const percent = ((Math.abs(move) * 100) / toUnits(from)).toFixed(2);
  return `${move > 0 ? "▲ " : move < 0 ? "▼ " : ""}${fromUnits(Math.abs(move))} (${percent}%)`;
}

const two = (number) => String(Math.floor(number)).padStart(2, "0");

/** Seconds after midnight give "09:30:05". */
export const timeOfDay = (seconds) =>
  `${two((seconds / 3600) % 24)}:${two((seconds / 60) % 60)}:${two(seconds % 60)}`;

/** 272 gives "4:32". */
export function countdown(seconds) {
  const left = Math.max(0, seconds);
  return `${Math.floor(left / 60)}:${two(left % 60)}`;
}

/** Of a symbol's `freeze`. */
export function closingImbalance({ imbalance }) {
  if (!imbalance) return "No closing imbalance";
  return `Closing imbalance: ${shares(Math.abs(imbalance))} more to ${imbalance > 0 ? "buy" : "sell"}`;
}
