// The order ticket.

import { byId, setText } from "../dom.js";
import { SIDES, fromUnits, price as priceText, shares, toUnits } from "../format.js";
import { isPressed, onPress } from "./press.js";
import { replaceOrder, sendOrder } from "./sending.js";
import { book, changed, state, status, watch } from "./store.js";
import { auctionWords, clearTerms, onTheWire, readTerms, refusedKind, termFields, termWords } from "./terms.js";
import { checked, complain, orNull, readPrice, readShares, tickAbove, tickBelow, widerTick } from "./typed.js";
import { LEVELS, orderText } from "./wording.js";

const OWNERS = { mpid: "your MPID", client: "your Client ID", affiliate: "your firm or an affiliate" };

const form = byId("ticket");
const fields = form.elements;
const errorBox = byId("ticket-error");
/** What the student picked by hand. Until then the firm's defaults apply. */
const picked = {};
let pricedSymbol = null;
/** Whether the keyboard was used last, and not a pointer. */
let keyed = false;
/** Until the student chooses a price, it is the last sale. */
let priceChosen = fields.price.value !== "";

byId("terms").append(...termFields());

export function modifierOptions() {
  const { modifiers, modifier_words: words, rulebook_stp: byDefault } = state.seat;
  const named = (letter) => `${letter} ${words[letter].name}`;
  return [
    new Option(byDefault ? `Default: ${named(byDefault)}` : "None", ""),
    ...modifiers.map((letter) => new Option(named(letter), letter)),
  ];
}

export const levelOptions = () => state.seat.levels.map((level) => new Option(LEVELS[level], level));
export const chosenLevel = () => (state.seat.levels.includes(picked.level) ? picked.level : state.seat.default_level);

/** The modifier and level for an order with these terms. */
export function marks(terms = {}, market = false) {
  const { seat } = state;
  const refused = refusedKind(seat.refuses_stp_on, terms, market);
  const stp = picked.stp ?? (refused ? "" : seat.default_stp);
  return seat.modifiers.includes(stp) ? { stp, level: chosenLevel() } : {};
}

export function fillTicket({ side, price, qty }) {
  if (side) fields.side.value = side;
  if (qty !== undefined) fields.qty.value = qty;
  if (price) [fields.kind.value, fields.price.value] = ["limit", priceText(price)];
  priceChosen ||= Boolean(price);
  changed("ticket");
}

/** Choose the modifier and level as the student would have. */
export function pickMarks({ stp, level }) {
  Object.assign(picked, { stp, level });
  changed("ticket");
}

export function switchKind() {
  fields.kind.value = isMarket() ? "limit" : "market";
  changed("ticket");
}

const priceOnly = () => state.lesson.ticket === "price";
const isMarket = () => fields.kind.value === "market" && !priceOnly();

function stepPrice(step) {
  const typed = orNull(readPrice, fields.price);
  const from = toUnits(typed?.replace(/(\.\d{4})\d+/, "$1") ?? status().last);
  fillTicket({ price: fromUnits(Math.max(widerTick() || 1, step(from))) });
}

function stpHint(terms, { stp, level }) {
  const { seat } = state;
  const refused = refusedKind(seat.refuses_stp_on, terms, isMarket());
  const inAuction = "Auctions have no STP, so this order may trade there with your own firm.";
  const waits = ["pre-open", "halted"].includes(status().phase);
  if (terms.tif === "opg" || terms.tif === "cls" || (waits && isMarket() && !("stop" in terms))) return inAuction;
  if (terms.rpi) return "STP does not apply to a retail price improvement order.";
  if (refused) return `This rulebook allows no STP on ${refused} orders.`;
  if (seat.stp_note) return seat.stp_note;
  const [letter, at] = stp ? [stp, level] : [seat.rulebook_stp, seat.levels[0]];
  if (!letter) {
    const resting = seat.unmarked_resting ? " Once it rests, your firm’s STP orders can still cancel it." : "";
    return `No self-trade prevention: this order may trade with your own firm.${resting}`;
  }
  const met = `${seat.unmarked_resting ? "any order" : "an STP order"} from ${OWNERS[at] ?? `your ${at}`}`;
  const promise = `it meets ${met}, ${seat.modifier_words[letter].promise}.`;
  if (waits) return `Auctions have no STP. After this one, if ${promise}`;
  return `${stp ? "" : "STP is always on here. "}If ${promise}`;
}

function drawChoices() {
  fields.stp.replaceChildren(...modifierOptions());
  fields.stp.disabled = !state.seat.modifiers.length;
  fields.level.replaceChildren(...levelOptions());
}

function drawLimits() {
  const { short_sales, short_exempt, max_order_qty, max_position } = state.market.limits;
  for (const [side, allowed] of [["short", short_sales], ["exempt", short_sales && short_exempt]]) {
    form.querySelector(`[value=${side}]`).parentElement.hidden = !allowed;
    if (!allowed && fields.side.value === side) fields.side.value = "sell";
  }
  for (const button of byId("quick-qty").children) button.hidden = Boolean(max_order_qty) && readShares(button) > max_order_qty;
  if (max_order_qty && fields.qty.value === fields.qty.defaultValue && max_order_qty < 100) fillTicket({ qty: 1 });
  const limits = [max_order_qty && `Max order ${shares(max_order_qty)}`, max_position && `Max position ${shares(max_position)}`];
  setText(byId("limits"), limits.filter(Boolean).join("\n"));
}

/** An order may be a click or a key away, so its price must hold still. */
const aboutToSend = () =>
  [fields.qty, fields.price].includes(document.activeElement) ||
  isPressed(byId("send")) ||
  (keyed && document.activeElement === byId("send")) ||
  (matchMedia("(hover)").matches && byId("send").matches(":hover"));

/** The last sale may be a midpoint, or from before the tick was widened. */
function lastOnTick() {
  const [last, tick] = [status().last, widerTick()];
  return tick ? fromUnits(Math.max(1, Math.round(toUnits(last) / tick)) * tick) : last;
}

function suggestPrice() {
  const switched = pricedSymbol !== state.symbol;
  if (switched && pricedSymbol) [priceChosen, fields.stop.value] = [false, ""];
  pricedSymbol = state.symbol;
  if (priceOnly()) return; // there the price is the whole of the decision
  if (!priceChosen && (switched || !aboutToSend())) fields.price.value = priceText(lastOnTick());
}

function draw() {
  const terms = readTerms(form, orNull);
  const chosen = marks(terms, isMarket());
  fields.stp.value = chosen.stp ?? "";
  fields.level.value = chosenLevel();
  fields.level.disabled = !chosen.stp;
  fields.price.disabled = isMarket();
  setText(byId("tick"), widerTick() ? `Prices move in ticks of ${status().tick}.` : "");
  byId("tick").hidden = !widerTick();
  setText(byId("stp-hint"), stpHint(terms, chosen));
  const words = termWords(terms);
  setText(byId("terms-set"), words.join(", "));
  byId("terms-set").hidden = byId("clear-terms").hidden = !words.length;
  const [side, qty, limit] = [fields.side.value, orNull(readShares, fields.qty), orNull(readPrice, fields.price)];
  const whole = qty !== null && (limit || isMarket());
  const order = { side, qty, symbol: state.symbol, price: isMarket() ? null : limit, terms };
  setText(byId("send"), whole ? orderText(order) + auctionWords(terms) : `${SIDES[side]} ${state.symbol}`);
  byId("send").className = side === "buy" ? "buy" : "sell";
}

function readOrder() {
  const qty = readShares(fields.qty);
  const price = isMarket() ? null : readPrice(fields.price);
  const terms = readTerms(form);
  return { symbol: state.symbol, side: fields.side.value, qty, price, ...onTheWire(terms), ...marks(terms, isMarket()) };
}

/** Null while the ticket holds no whole order. */
const shownOrder = () => state.seat && orNull(() => ({ ...readOrder(), saw: state.market.day }));

function send(order) {
  const answered = (problem) => complain(errorBox, problem);
  const [standing] = priceOnly() ? state.orders.keys() : [];
  answered(state.seat ? "" : "Not sent: the screen is still connecting.");
  if (!order) return state.seat && checked(errorBox, readOrder);
  return standing ? replaceOrder(standing, { price: order.price }, answered) : sendOrder(order, answered);
}

// Enter in a field presses the button too.
onPress(byId("send"), shownOrder, send);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  byId("send").click();
});
for (const type of ["keydown", "pointerdown"]) addEventListener(type, () => (keyed = type === "keydown"), true);

for (const type of ["input", "change"]) {
  form.addEventListener(type, ({ target }) => {
    if (target === fields.stp || target === fields.level) picked[target.name] = target.value;
    if (target === fields.price) priceChosen = true;
    if (type === "input") complain(errorBox, "");
    changed("ticket");
  });
}

form.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.repeat) event.preventDefault(); // a held key is one order
  const step = { ArrowUp: tickAbove, ArrowDown: tickBelow }[event.key];
  if (!step || event.target !== fields.price) return;
  event.preventDefault();
  stepPrice(step);
});

byId("quick-qty").addEventListener("click", ({ target }) => fillTicket({ qty: target.value }));
byId("quick-price").addEventListener("click", ({ target: { value } }) => {
  if (value === "up" || value === "down") stepPrice(value === "up" ? tickAbove : tickBelow);
  else if (value) fillTicket({ price: book()[`${value}s`][0]?.[0] });
});
byId("clear-terms").addEventListener("click", () => {
  clearTerms(form);
  byId("send").focus();
});

let day = null;
watch(["market"], () => {
  if (day !== null && day !== state.market.day) {
    clearTerms(form);
    complain(errorBox, "");
    priceChosen = false;
    if (priceOnly()) fields.price.value = "";
  }
  day = state.market.day;
});
watch(["seat"], drawChoices);
watch(["market"], drawLimits);
watch(["status", "symbol"], suggestPrice);
watch(["ticket", "seat", "status", "symbol"], draw);
