// The trader's own fills and other outcomes, each with its "Why?".

import { code, socket } from "../connection.js";
import { byId, el, setText, syncRows } from "../dom.js";
import { timeOfDay } from "../format.js";
import { notify } from "./notices.js";
import { changed, hides, state, watch } from "./store.js";
import { show } from "./views.js";
import { OUTCOMES, describe, orderText } from "./wording.js";
import { watchButton } from "./why-frames.js";

const KEPT_LINES = 200;
const KEPT_ORDERS = 3000;

/** Newest first. Fills have a list of their own, so that a busy peg cannot crowd them out. */
const lists = { all: [], fills: [] };
const placed = new Map();
const lastLines = new Map();
let lastSeq = 0;
let shown = "all";
/** The row whose explanation is being read. Newer lines do not push it out of sight. */
let pinned = null;

// In a trade between two orders of one trader, both have the same event.
const keyOf = ({ seq, n, id }) => `${seq}/${n}/${id}`;

function remember(id, value, map = placed) {
  map.set(id, value);
  if (map.size > KEPT_ORDERS) map.delete(map.keys().next().value);
}

const isOlder = (one, other) => (one.seq - other.seq || one.n - other.n) < 0;

function insert(list, line) {
  let index = 0;
  for (; index < list.length; index++) {
    if (list[index].key === line.key) return false;
    if (isOlder(list[index], line)) break;
  }
  if (index >= KEPT_LINES) return false;
  list.splice(index, 0, line);
  if (list.length > KEPT_LINES) list.splice(list.findLastIndex((old) => !old.reading), 1);
  return true;
}

/** Add an outcome, from the socket or from the past. Gives its line, unless that was known. */
export function record(message) {
  const { type, id, seq, n, day, time } = message;
  if (type === "accepted") remember(id, message);
  if (type === "replaced" && placed.has(id)) remember(id, { ...placed.get(id), qty: message.qty, price: message.price });
  const line = { key: keyOf(message), seq, n, id, day, time, ...describe(message, orderOf(id), hides("stp")) };
  line.pictured = line.why && (type !== "rejected" || Boolean(message.met));
  lastSeq = Math.max(lastSeq, seq);
  if (!lastLines.has(id) || isOlder(lastLines.get(id), line)) remember(id, line, lastLines);
  changed("activity");
  if (type === "fill") insert(lists.fills, line);
  return insert(lists.all, line) ? line : null;
}

function orderOf(id) {
  const open = state.orders.get(id);
  const order = placed.get(id) ?? (open && { ...open, qty: open.open + open.filled });
  return order && orderText({ ...order, terms: open?.terms });
}

/** Tell of an order that the market has no record of. */
export function recordUnplaced(id, text, time) {
  tell(record({ type: "unplaced", id, text, time, seq: lastSeq, n: Number.MAX_SAFE_INTEGER }));
}

export function tell(line, passing = false) {
  if (line) notify(`${line.title}: ${line.detail}`, line.tone, { passing, why: line.why && (() => goToAnswer(line)) });
}

export const tellLast = (id) => tell(lastLines.get(id));

const isPassing = ({ type, liquidity }) => type === "repriced" || type === "parked" || liquidity === "provided";

for (const type of OUTCOMES) {
  socket.on(type, (message) => {
    const line = record(message);
    // A repeat is an old answer, and more may have happened since.
    if (!message.repeat) tell(line, isPassing(message));
  });
}

socket.on("met", (message) => (message.past ? record(message) : tell(record(message))));

function pin(row) {
  pinned = row;
  byId("work").classList.toggle("reading", row !== null);
}

/** A student who trades on has finished reading. Her program's orders do not say that. */
export function stopReading() {
  if (pinned) byId("activity-box").scrollTop = 0;
  pin(null);
}

function goToAnswer({ key }) {
  const line = [...lists.all, ...lists.fills].find((each) => each.key === key);
  show("orders");
  if (!lists[shown].includes(line)) shown = lists.all.includes(line) ? "all" : "fills";
  byId("activity-filter").querySelector(`[value=${shown}]`).checked = true;
  draw();
  const button = byId("activity").children[lists[shown].indexOf(line)]?.querySelector("button");
  if (button?.getAttribute("aria-expanded") === "false") button.click();
  button?.focus();
}

async function explain(line, button, answer) {
  line.reading = answer.hidden;
  answer.hidden = !line.reading;
  button.setAttribute("aria-expanded", line.reading);
  pin(line.reading ? answer.parentElement : null);
  if (!line.reading) return;
  setText(answer, "Asking…");
  try {
    const response = await fetch(`/m/${code}/why/${line.seq}/${line.n}/?id=${encodeURIComponent(line.id)}`);
    setText(answer, (await response.json()).text);
  } catch {
    setText(answer, "The explanation did not arrive. Close this and ask again.");
  }
  answer.parentElement.scrollIntoView({ block: "nearest" });
}

function createRow(line) {
  const answer = line.why && el("p", { class: "answer", "aria-live": "polite", hidden: true });
  const ask = (event) => explain(line, event.currentTarget, answer);
  return el(
    "li",
    { "data-tone": line.tone },
    el("span", { class: "muted" }, timeOfDay(line.time)),
    el("span", {}, el("strong", {}, line.title), " ", line.detail),
    line.why && el("button", { type: "button", class: "small quiet", "aria-expanded": "false", onclick: ask }, "Why?"),
    answer,
    line.pictured && watchButton(line),
  );
}

byId("activity-filter").addEventListener("change", ({ target }) => {
  shown = target.value;
  changed("activity");
});

/** Each day starts at 09:30, so without these the times would seem to run backwards. */
function markEarlierDays() {
  let above = state.market?.day;
  lists[shown].forEach(({ day = above }, index) => {
    const { dataset } = byId("activity").children[index];
    if (day < above) dataset.heading = `Day ${day}`;
    else delete dataset.heading;
    above = day;
  });
}

function draw() {
  const wasAt = pinned?.getBoundingClientRect().top;
  syncRows(byId("activity"), lists[shown], { key: (line) => line.key, create: createRow });
  markEarlierDays();
  byId("no-activity").hidden = lists[shown].length > 0;
  if (pinned?.isConnected) byId("activity-box").scrollTop += pinned.getBoundingClientRect().top - wasAt;
}

watch(["activity", "market"], draw);
