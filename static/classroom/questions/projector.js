// A question at the front of the room: how many have answered, the spread, and the right answer.

import { byId, el, setText } from "../../markets/dom.js";
import { answeredText, pictures, rightAnswer, spread, timeLeft, wording } from "./parts.js";

const SMALLEST_PERCENT = 50;

/** Nobody can scroll a projector, so a long question is set in smaller type. */
function fit() {
  const body = byId("poll-body");
  for (let percent = 100; percent >= SMALLEST_PERCENT; percent -= 5) {
    body.style.fontSize = `${percent}%`;
    if (body.scrollHeight <= body.clientHeight) return;
  }
}

export function showQuestion(socket) {
  let shown = "";
  const sizes = new ResizeObserver(fit);
  socket.on("question-time", (message) => setText(byId("poll-time"), timeLeft(message)));
  socket.on("poll", (poll) => {
    byId("poll").hidden = poll.id === null;
    if (poll.id === null) return;
    setText(byId("poll-title"), poll.state === "open" ? "Answer on your own screen" : "How the class answered");
    setText(byId("poll-count"), answeredText(poll));
    if (shown === `${poll.id} ${poll.state}`) return;
    shown = `${poll.id} ${poll.state}`;
    const parts = [el("div", {}, wording(poll), spread(poll), rightAnswer(poll)), pictures(poll)].filter(Boolean);
    byId("poll-body").replaceChildren(...parts);
    fit();
    sizes.disconnect();
    sizes.observe(byId("poll"));
  });
}
