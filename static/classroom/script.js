// A scripted step on the trading screen: what to send, where it is on the ticket, and what came of it.

import { showFrames } from "../lab/frames.js";
import { code, socket } from "../markets/connection.js";
import { byId, el, setAttribute, setText } from "../markets/dom.js";
import { price, shares } from "../markets/format.js";
import { changed, state, watch } from "../markets/screen/store.js";
import { clearTerms } from "../markets/screen/terms.js";
import { orNull, readPrice, readShares } from "../markets/screen/typed.js";
import { show } from "../markets/screen/views.js";

const LOOK_FIRST_MS = 1_200;
const WAITING = { sent: "Your order is in.", question: "Now say what will happen.", playing: "Watch the ladder…" };
const form = byId("ticket");
const dialog = byId("script-dialog");
let goal = null;
let answers = [];

function control({ field, value }) {
  if (field === "side") return form.querySelector(`[name=side][value=${value}]`);
  if (field === "price" && value === null) return form.querySelector("[name=kind][value=market]");
  return form.elements[value === "only" ? "retail_only" : field];
}

/** Only for the tick beside it. The server says whether an order is the one asked for. */
function isSet(row) {
  const field = control(row);
  if (["radio", "checkbox"].includes(field.type)) return field.checked;
  if (field.tagName === "SELECT") return field.value === row.value;
  const typed = orNull(typeof row.value === "number" ? readShares : readPrice, field);
  return !field.disabled && typed !== null && Number(typed) === Number(row.value);
}

function lead(row) {
  const field = control(row).disabled && row.field === "price" ? form.querySelector("[name=kind]") : control(row);
  show("trade");
  if (byId("more").contains(field)) byId("more").open = true;
  field.closest("label, .field, .term").scrollIntoView({ block: "center" });
  field.focus({ preventScroll: true });
  if (field.type === "text") field.select();
}

function drawTicks() {
  for (const box of form.querySelectorAll(".wanted")) box.classList.remove("wanted");
  goal?.script?.ticket.forEach((row, n) => {
    const [button, set] = [byId("script-ticket").children[n].firstChild, isSet(row)];
    button.classList.toggle("set", set);
    setAttribute(button, "aria-label", `${row.label}: ${row.words}. ${set ? "Set." : "Not set yet. Go to it."}`);
    if (set) return;
    control(row).closest("label, .field, .term").classList.add("wanted");
    if (byId("more").contains(control(row))) byId("more").firstElementChild.classList.add("wanted");
  });
}

function colleagueText(orders) {
  const words = ({ side, open, price: at, hidden, stp }) =>
    [`${side === "buy" ? "bids for" : "offers"} ${shares(open)} at ${at ? price(at) : "the market"}`, hidden && "hidden", stp && `STP ${stp}`].filter(Boolean).join(", ");
  return orders.length ? `Your colleague ${orders.map(words).join("; ")}.` : "";
}

/** A prediction is judged here, once she has seen what happened. */
function drawVerdict(answer) {
  byId("script-verdict").hidden = !answer?.said;
  if (!answer?.said) return;
  const [tone, word] = "right" in answer ? (answer.right ? ["success", "Right. "] : ["error", "Not right. "]) : ["info", ""];
  setAttribute(byId("script-verdict"), "class", `banner ${tone}`);
  byId("script-verdict").replaceChildren(el("strong", {}, word), `You said: ${answer.said}.`);
}

async function showOutcome() {
  const { step, then } = goal.script.last;
  const { frames } = await fetch(`/m/${code}/steps/${step}/`).then((response) => response.json()).catch(() => ({ frames: [] }));
  const answer = answers.find(({ id }) => id === `step-${step}`);
  if (!(then || frames.length || answer)) return;
  drawVerdict(answer);
  setText(byId("script-dialog-title"), `Step ${step}: what happened`);
  setText(byId("script-then"), answer?.right === false && answer.explanation ? answer.explanation : then);
  if (!dialog.open) dialog.showModal();
  byId("script-frames").hidden = !frames.length;
  if (frames.length) showFrames(byId("script-frames"), frames, { play: true });
}

function begin({ order, script }) {
  const chip = (row) => el("li", {}, el("button", { type: "button", onclick: () => lead(row) }, el("span", {}, row.label), " ", el("b", {}, row.words)));
  byId("script-ticket").replaceChildren(...script.ticket.map(chip));
  if (order) {
    clearTerms(form);
    byId("more").open = false;
    show("trade");
    byId("work").scrollTop = 0;
  } else if (script.phase !== "done") show("ladder");
}

socket.on("goal", (message) => {
  const [before, { script, step }] = [goal, message];
  goal = message;
  byId("script").hidden = !script;
  document.body.classList.toggle("scripted", Boolean(script));
  state.colleague = script?.colleague ?? [];
  changed("ladder");
  if (!script) return;
  document.body.classList.toggle("awaits-order", Boolean(message.order));
  const over = script.phase === "done";
  setText(byId("script-title"), step ? `Step ${step} of ${script.steps}${over ? " is done" : ""}.` : "The first step is coming.");
  setText(byId("script-text"), over ? "" : (WAITING[script.phase] ?? script.text));
  setText(byId("script-colleague"), colleagueText(script.colleague));
  byId("script-again").hidden = !script.last || !(over || message.order);
  setText(byId("script-again"), script.last ? `See step ${script.last.step} again` : "");
  if (before?.step !== step || before.script?.phase !== script.phase) begin(message);
  if (before && script.last && before.script?.last?.step !== script.last.step) setTimeout(showOutcome, LOOK_FIRST_MS);
  drawTicks();
});

socket.on("answers", ({ items }) => (answers = items));
byId("script-again").addEventListener("click", showOutcome);
watch(["ticket", "seat", "status"], drawTicks);
