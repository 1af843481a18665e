// Sending orders and cancels, and finding out what became of them when the line drops.

import { clock, code, socket } from "../connection.js";
import { record, recordUnplaced, tell } from "./activity.js";
import { notify } from "./notices.js";
import { state } from "./store.js";
import { orderText } from "./wording.js";

const RESEND_WITHIN_MS = 10_000; // any later, the market has moved on
const RETRY_MS = 3_000;
const OFFLINE = "Not sent: there is no connection. Send it again once you are back.";

const unanswered = new Map();
const cancelling = new Set();
const replacing = new Map();
let connections = 0;

export function newId() {
  const bytes = crypto.getRandomValues(new Uint8Array(8));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

function send(message, answered) {
  if (socket.send(message)) return true;
  notify(OFFLINE, "error");
  answered?.(OFFLINE);
  return false;
}

/** `answered(problem)` is called once: with "" if the order was accepted. */
export function sendOrder(order, answered) {
  const message = { type: "order", id: newId(), ...order };
  if (!send(message, answered)) return;
  unanswered.set(message.id, { message, answered, sentAt: Date.now(), connection: connections });
  notify(`Sending: ${orderText(order)}`);
}

export function replaceOrder(id, changes, answered) {
  if (send({ type: "replace", id, ...changes }, answered)) replacing.set(id, answered);
}

export function cancelOrder(id) {
  if (send({ type: "cancel", id })) cancelling.add(id);
}

export function cancelAll() {
  if (send({ type: "cancel_all" })) for (const id of state.orders.keys()) cancelling.add(id);
}

function settleOrder(id, problem) {
  unanswered.get(id)?.answered?.(problem);
  unanswered.delete(id);
}

function settleReplace(id, problem) {
  replacing.get(id)?.(problem);
  replacing.delete(id);
}

function takeAnswer({ type, id, action, text }) {
  if (type === "accepted") settleOrder(id, "");
  else if (type === "rejected" && action === "order") settleOrder(id, text);
}

socket.on("accepted", takeAnswer).on("rejected", takeAnswer);
socket.on("rejected", ({ id, action, text }) => {
  if (action === "replace") settleReplace(id, text);
  if (action === "cancel") cancelling.delete(id);
});
socket.on("replaced", ({ id }) => settleReplace(id, ""));
socket.on("cancelled", ({ id }) => {
  cancelling.delete(id);
  settleReplace(id, "");
});
socket.on("error", ({ id, reason, text }) => {
  // After any other error the order's fate is unknown until the next connection.
  if (reason !== "rate-limit") return notify(text, "error");
  if (unanswered.has(id)) recordUnplaced(id, `${orderText(unanswered.get(id).message)} · ${text}`, clock.now());
  settleOrder(id, text);
  settleReplace(id, text);
});

/** The journal's word on this seat, or null if the server cannot be reached. */
async function fetchHistory(ids = []) {
  try {
    const response = await fetch(`/m/${code}/history/?${new URLSearchParams(ids.map((id) => ["id", id]))}`);
    const { messages, text } = await response.json();
    if (response.status === 403) socket.end(text);
    return messages ?? null;
  } catch {
    return null;
  }
}

async function catchUp(connection) {
  if (connection !== connections || socket.state !== "live") return;
  const doubtful = [...unanswered.keys()].filter((id) => unanswered.get(id).connection < connection);
  const messages = await fetchHistory(doubtful);
  if (!messages) return setTimeout(catchUp, RETRY_MS, connection);
  for (const message of messages) {
    const line = record(message);
    if (doubtful.includes(message.id)) tell(line);
    takeAnswer(message);
  }
  for (const id of doubtful.filter((each) => unanswered.has(each))) {
    const order = orderText(unanswered.get(id).message);
    const text = `${order} had not reached the market when the connection came back. Send it again if you still want it.`;
    recordUnplaced(id, text, clock.now());
    settleOrder(id, text);
  }
}

function mend() {
  connections += 1;
  for (const sent of unanswered.values()) {
    // The market answers an id that it has seen with the first outcome, so this cannot double.
    if (Date.now() - sent.sentAt < RESEND_WITHIN_MS && socket.send(sent.message)) sent.connection = connections;
  }
  for (const id of [...cancelling]) {
    if (state.orders.has(id)) cancelOrder(id);
    else cancelling.delete(id);
  }
  for (const id of [...replacing.keys()]) {
    settleReplace(id, "The connection dropped before the answer. The order now stands as shown above.");
  }
  catchUp(connections);
}

let losses = 0;
socket.on("connection", ({ state: now }) => {
  losses = now === "lost" ? losses + 1 : 0;
  if (now === "live") mend();
  // A browser is not told why a socket was refused, so ask whether the seat is still there.
  else if (losses % 3 === 2) fetchHistory();
});
