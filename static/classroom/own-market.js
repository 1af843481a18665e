// In homework and practice the student keeps the clock: she can pause, and skip a wait.

import { code, socket } from "../markets/connection.js";
import { byId, setText } from "../markets/dom.js";
import { notify } from "../markets/screen/notices.js";
import { state } from "../markets/screen/store.js";
import { isCalling } from "./call.js";

const SKIPS = { "pre-open": ["open", "Open the round now"], review: ["next-round", "Next round"] };
const FINISH = ["finish-round", "Finish the round"];
const CLEAR = ["open", "Clear the call now"];
const [pause, skip] = [byId("own-pause"), byId("own-skip")];
let stepsDone = false;
let bookHidden = false;

async function ask({ target, detail }) {
  if (detail > 1) return; // by a double tap's second, Pause has become Go on
  const headers = { "X-CSRFToken": byId("own-controls").dataset.csrf };
  const body = new URLSearchParams(target === skip ? { saw: `day=${state.market.day}` } : {});
  const response = await fetch(`/m/${code}/own/${target.value}/`, { method: "POST", headers, body }).catch(() => null);
  if (response?.status === 409) notify((await response.json()).text, "error");
  else if (!response?.ok) notify("That was not done. Check your connection, and try again.", "error");
}

function draw() {
  const [stage, paused] = [state.lesson.stage, Boolean(state.market?.paused)];
  byId("own-hidden").hidden = !(bookHidden && paused); // a call hides the book for its own reason
  pause.hidden = stage === "finished";
  pause.value = paused ? "resume" : "pause";
  pause.classList.toggle("primary", paused);
  setText(pause, paused ? "Go on" : "Pause");
  const next = stage === "trading" && stepsDone ? FINISH : isCalling(state.lesson) ? CLEAR : SKIPS[stage];
  skip.hidden = paused || !next;
  skip.classList.toggle("primary", next === FINISH);
  skip.value = next?.[0] ?? "";
  setText(skip, next?.[1] ?? "");
  byId("own-report").hidden = stage !== "finished";
  if (stage === "finished") byId("own-ends")?.remove();
}

for (const button of [pause, skip]) button.addEventListener("click", ask);
socket.on("book", ({ hidden }) => {
  bookHidden = hidden;
  draw();
});
socket.on("goal", ({ steps = [] }) => {
  stepsDone = steps.length > 0 && steps.every((step) => step.done);
  draw();
});
socket.on("lesson", draw).on("market", draw);
if (state.market) draw();
