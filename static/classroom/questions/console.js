// The console's card for the question that is up, with the instructor's next step.

import { byId, el, setText } from "../../markets/dom.js";
import { take } from "../console/actions.js";
import { answeredText, rightAnswer, spread, timeLeft, wording } from "./parts.js";

const LABELS = { open: "Ask it now", closed: "Close the question", told: "Show the answer", done: "Take it down", skipped: "Skip it" };
const SKIPPING = "It will count for nobody, and its answer will not be shown. It cannot be undone.";

function moveButton(poll, state, index) {
  const label = state === "done" && poll.waiting ? "Next question" : LABELS[state];
  const step = { action: "question", label, confirm: state === "skipped" ? SKIPPING : "" };
  const onclick = (click) => take(click, step, { question: poll.id ?? "", state });
  return el("button", { type: "button", class: index ? null : "primary", onclick }, label);
}

export function showPoll(socket) {
  let shown = "";
  socket.on("question-time", (message) => setText(byId("poll-time"), timeLeft(message)));
  socket.on("poll", (poll) => {
    const up = poll.id !== null;
    byId("poll").hidden = !up && !poll.waiting;
    setText(byId("poll-count"), up ? answeredText(poll) : "It opens once a student is connected.");
    setText(byId("poll-more"), up && poll.waiting ? `${poll.waiting} more to come. If you move the round on, they are left out.` : "");
    if (shown === `${poll.id} ${poll.state}`) return;
    shown = `${poll.id} ${poll.state}`;
    byId("poll-body").replaceChildren(...(up ? [...wording(poll), spread(poll), rightAnswer(poll)].filter(Boolean) : []));
    byId("poll-moves").replaceChildren(...(poll.moves ?? ["open"]).map((state, index) => moveButton(poll, state, index)));
  });
}
