// Sending what she asks for, once. Each request is kept until it has an answer, through a lost line
// or a reload.

import { clock, code, seatId, socket } from "../connection.js";
import { recordUnplaced, stopReading } from "./activity.js";
import { notify } from "./notices.js";
import { catchUp } from "./past.js";
import { state } from "./store.js";
import { orderText } from "./wording.js";

const RESEND_WITHIN_MS = 10_000; // any later, the market has moved on
const RETRY_MS = 2_000;
const IDS_BYTES = 3_500; // a frame holds 4 KB
const OFFLINE = "Not sent: there is no connection. Send it again once you are back.";
const WAITING = "Not sent twice: the first is still on its way.";
const STORED_AS = `unanswered ${code} ${seatId}`;

function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(STORED_AS)) ?? {};
  } catch {
    return {};
  }
}

/** Orders by their id, and replaces by their `act`. Those from before a reload are never resent. */
const unanswered = new Map((stored().messages ?? []).map((message) => [message.act ?? message.id, { message, sentAt: 0 }]));
const cancelling = new Set(stored().cancelling);
let passing = stored().passing ?? null;
let connectedBefore = false;

function store() {
  const messages = [...unanswered.values()].map(({ message }) => message);
  try {
    sessionStorage.setItem(STORED_AS, JSON.stringify({ messages, cancelling: [...cancelling], passing }));
  } catch {
    // A browser that forbids storage still trades. Only a reload forgets.
  }
}

export function newId() {
  const bytes = crypto.getRandomValues(new Uint8Array(8));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

function send(message, answered) {
  if (socket.send(message)) {
    stopReading();
    return true;
  }
  notify(OFFLINE, "error");
  answered?.(OFFLINE);
  return false;
}

/** While a request has no answer, another with the same `what` is the same tap again. */
function sendOnce(message, what, words, answered) {
  if (socket.state === "live" && [...unanswered.values()].some((sent) => sent.what === what)) {
    notify(WAITING);
    answered?.(WAITING);
    return;
  }
  if (!send(message, answered)) return;
  const sent = { message, answered, sentAt: Date.now() };
  unanswered.set(message.act ?? message.id, sent);
  queueMicrotask(() => (sent.what = what)); // one press may mean several orders that are alike
  store();
  notify(`Sending: ${words}`);
}

/** `answered(problem)` is called once: with "" if the order was accepted. */
export function sendOrder(order, answered) {
  const message = { type: "order", id: newId(), saw: state.market.day, ...order };
  sendOnce(message, JSON.stringify(order), orderText(order), answered);
}

/** An open order as a replace's `saw` describes it. */
export const asSeen = ({ open, filled, price, stp, level }) => ({ qty: open + filled, price, stp, level });

export function replaceOrder(id, changes, answered, saw = asSeen(state.orders.get(id))) {
  sendOnce({ type: "replace", id, act: newId(), saw, ...changes }, id, "the change to your order", answered);
}

function sendCancel(message, ids) {
  if (!send(message)) return;
  for (const id of ids) cancelling.add(id);
  store();
  notify("Cancelling…", "", { passing: true });
}

export function cancelOrder(id) {
  if (!cancelling.has(id)) sendCancel({ type: "cancel", id }, [id]);
}

/** The ids of her orders: those that are open, and those on their way. */
export const ownOrders = () => [...new Set([...state.orders.keys(), ...[...unanswered.values()].map(({ message }) => message.id)])];

export function cancelAll(ids = ownOrders()) {
  const frames = [];
  let room = 0;
  const live = new Set(ownOrders());
  for (const id of ids.filter((each) => live.has(each) && !cancelling.has(each))) {
    const size = new TextEncoder().encode(JSON.stringify(id)).length + 1;
    if (size > room) {
      frames.push([]);
      room = IDS_BYTES;
    }
    room -= size;
    frames.at(-1).push(id);
  }
  for (const saw of frames) sendCancel({ type: "cancel_all", saw }, saw);
}

export function passRound(day) {
  if (passing === day || !send({ type: "pass", saw: day })) return;
  passing = day;
  store();
}

function settle(key, problem) {
  const sent = unanswered.get(key);
  if (!unanswered.delete(key)) return;
  store();
  sent.answered?.(problem);
  if (sent.doubtful) catchUp([sent.message.id]);
}

const settleCancel = (id) => cancelling.delete(id) && store();

function settlePass() {
  passing = null;
  store();
}

/** The market answers an id that it has seen with the first outcome, so this cannot double. */
function askAgain(key) {
  const sent = unanswered.get(key);
  if (!sent) return;
  sent.doubtful = true;
  socket.send(Date.now() - sent.sentAt < RESEND_WITHIN_MS ? sent.message : { ...sent.message, withdraw: true });
}

socket.on("accepted", ({ id }) => settle(id, ""));
socket.on("replaced", ({ act }) => settle(act, ""));
socket.on("rejected", ({ id, act, action, reason, text }) => {
  const problem = reason === "withdrawn" ? `${act ? "Not replaced" : "Not placed"}. ${text}` : text;
  if (action !== "replace") settleCancel(id);
  if (action !== "cancel") settle(action === "order" ? id : act, problem);
});
socket.on("cancelled", ({ id, act }) => {
  settleCancel(id);
  settle(act, "");
});
socket.on("ends-on-return", ({ id }) => settleCancel(id));
socket.on("fill", ({ id, open }) => open || settleCancel(id));
socket.on("passed", settlePass);

function takeRateLimit({ id, act, text }) {
  const sent = unanswered.get(act ?? id);
  // This copy was turned away, but the first may have arrived, or may yet.
  if (sent?.doubtful) setTimeout(askAgain, RETRY_MS, act ?? id);
  if (sent && !sent.doubtful && !act) recordUnplaced(id, `${orderText(sent.message)} · ${text}`, clock.now());
  else notify(text, "error");
  if (!sent?.doubtful) settle(act ?? id, text);
  if (!sent) cancelling.clear();
  if (!id) settlePass();
}

socket.on("error", (error) => {
  if (error.reason === "rate-limit") return takeRateLimit(error);
  if (error.action === "pass") settlePass();
  // An error with no reason is a frame that could not be read. It is answered at once.
  if (!error.reason) settle([...unanswered.keys()].at(-1), error.text);
  return notify(error.text, "error");
});

function mend() {
  for (const key of unanswered.keys()) askAgain(key);
  const ended = [...cancelling].filter((id) => !state.orders.has(id) && !unanswered.has(id));
  const wanted = [...cancelling].filter((id) => !ended.includes(id));
  cancelling.clear();
  cancelAll(wanted);
  if (passing !== null) socket.send({ type: "pass", saw: passing });
  store();
  catchUp(ended, connectedBefore);
  connectedBefore = true;
}

socket.on("connection", ({ state: now }) => now === "live" && mend());
