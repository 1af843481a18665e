// A question on the student's own screen, and then how she did.

import { socket } from "../../markets/connection.js";
import { byId, el, setText } from "../../markets/dom.js";
import { letter, pictures, timeLeft, wording } from "./parts.js";

const [dialog, form, send] = [byId("question"), byId("question-form"), byId("question-send")];
const alone = "alone" in dialog.dataset;
const seen = new Set();
let [open, unread, shown, stage, greeted] = [null, [], "", null, false];

const told = (item) => "right" in item;
const resultKey = (item) => `${item.id} ${item.state === "closed" ? "closed" : "told"}`;
const awaitsHer = () => open !== null && open.said === null;

function inputs({ choices }) {
  if (!choices) {
    const box = el("input", { type: "number", step: "any", name: "value", required: true, autocomplete: "off" });
    return el("label", { class: "question-number" }, "Your answer, as a number", box);
  }
  const choice = (text, index) =>
    el("label", {},
      el("input", { type: "radio", name: "value", value: index, required: true }),
      el("b", { class: "question-letter" }, letter(index)),
      el("span", {}, text));
  return el("div", { class: "question-choices", role: "radiogroup", "aria-label": "Your answer" }, choices.map(choice));
}

function verdict(item) {
  if (!told(item)) {
    const when = alone ? "This is graded, so your grades page will have the right answer later." : "The right answer comes once the question closes.";
    const said = item.said === null ? "You gave no answer." : `Your answer is in: ${item.said}`;
    return [el("p", { class: "banner info" }, said), el("p", { class: "muted" }, when)];
  }
  const said = item.said === null ? "You gave no answer." : `You said: ${item.said}`;
  return [
    el("p", { class: `banner ${item.right ? "success" : "error"}` }, el("strong", {}, item.right ? "Right. " : item.said && "Not right. "), said),
    !item.right && el("p", {}, el("strong", {}, "The answer: "), item.correct),
    item.mistake && el("p", {}, el("strong", {}, "The mistake: "), item.mistake),
    el("p", { class: "question-why" }, item.explanation),
  ];
}

/** In a class the next question's time is running, so it goes ahead of the last one's result. */
function current() {
  if (unread.length && (alone || !awaitsHer())) return { item: unread[0], key: resultKey(unread[0]) };
  return open && { item: open, key: `${open.id} ${open.said}`, asks: awaitsHer() };
}

function draw() {
  const now = current();
  byId("question-waits").hidden = !awaitsHer();
  document.body.classList.toggle("asked", awaitsHer());
  if ((now?.key ?? "") === shown) return;
  shown = now?.key ?? "";
  if (!now) return dialog.close();
  const { item, asks } = now;
  // A drill is longer than a phone's screen, so its verdict goes first.
  const result = () => (item.frames ? [verdict(item), pictures(item)] : [wording(item), verdict(item)]);
  const parts = asks ? [wording(item), pictures(item), inputs(item)] : result();
  setText(byId("question-title"), asks ? `Question · ${item.points} point${item.points > 1 ? "s" : ""}` : "Your answer");
  setText(byId("question-problem"), "");
  byId("question-body").replaceChildren(...parts.flat().filter(Boolean));
  send.hidden = byId("question-once").hidden = byId("question-time").hidden = !asks;
  setText(byId("question-leave"), asks ? "Not yet" : "Go on");
  byId("question-leave").classList.toggle("primary", !asks);
  show();
}

/** The title takes the focus, so that a key meant for the ticket cannot answer. */
function show() {
  if (!dialog.open) dialog.showModal();
  byId("question-title").focus();
}

function leave() {
  if (unread.length && shown === resultKey(unread[0])) unread.shift();
  else dialog.close();
  draw();
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (!current()?.asks) return;
  const sent = socket.send({ type: "answer", id: open.id, value: new FormData(form).get("value") });
  setText(byId("question-problem"), sent ? "" : "Your answer was not sent. Try again once you are connected.");
});
dialog.addEventListener("cancel", (event) => {
  event.preventDefault();
  leave();
});
byId("question-leave").addEventListener("click", leave);
byId("question-return").addEventListener("click", show);

socket.on("answers", ({ items }) => {
  // A step shows how its prediction came out, once she has watched it happen.
  const fresh = items.filter((item) => !seen.has(resultKey(item)) && !item.id.startsWith("step-"));
  for (const item of fresh) seen.add(resultKey(item));
  const news = fresh.filter((item) => greeted || item.state !== "done");
  if (news.length) unread = alone ? [...unread, ...news] : news.slice(-1);
  unread = unread.filter(({ id }) => items.some((item) => item.id === id));
  greeted = true;
});
socket.on("question", (message) => {
  open = message.id === null ? null : message;
  if (open && !alone) unread = [];
  // A class has gone on to trade, and the result is in her report.
  if (!alone && stage === "trading" && unread[0]?.state === "done") unread = [];
  draw();
});
socket.on("lesson", (lesson) => {
  if (lesson.stage === "trading" && stage !== "trading") unread = [];
  stage = lesson.stage;
  draw();
});
socket.on("question-time", (message) => setText(byId("question-time"), timeLeft(message)));
socket.on("error", ({ action, text }) => action === "answer" && setText(byId("question-problem"), text));
