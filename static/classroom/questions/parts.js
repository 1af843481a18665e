// The parts of a question that the student's screen, the console and the projector share.

import { showFrames } from "../../lab/frames.js";
import { el } from "../../markets/dom.js";
import { countdown } from "../../markets/format.js";

export const letter = (index) => "ABCDEF"[index];
export const timeLeft = ({ seconds_left: left }) => (left === null ? "" : `Closes in ${countdown(left)}`);
export const answeredText = ({ answered, students }) => `${answered} of ${students} answered`;

/** In a text of several lines, the last is the one that asks. */
export function wording({ text, given }) {
  const lines = text.trim().split("\n");
  const parts = { story: lines.slice(0, -1).join("\n"), text: lines[lines.length - 1], given };
  return Object.entries(parts).flatMap(([name, words]) => (words ? el("p", { class: `question-${name}` }, words) : []));
}

/** A drill's frames: the book before, and once the answer is told, what happened. */
export function pictures({ frames }) {
  if (!frames) return null;
  const box = el("div", { class: "question-frames" });
  showFrames(box, frames, { play: true });
  return box;
}

function spreadRow({ text, count, right }, index, poll) {
  const look = right ? "right" : right === false ? "wrong" : "";
  const row = el(
    "li",
    { class: look },
    poll.choices && el("b", { class: "question-letter" }, letter(index)),
    el("span", { class: "question-words" }, text, right && el("strong", {}, " ✓ Right")),
    count !== undefined && el("b", {}, count),
  );
  row.style.setProperty("--share", `${(100 * (count ?? 0)) / (poll.answered || 1)}%`);
  return row;
}

/** The choices while a question is open, and then how many gave each answer. */
export function spread(poll) {
  const rows = poll.spread ?? poll.choices?.map((text) => ({ text })) ?? [];
  return el("ol", { class: "question-spread" }, rows.map((row, index) => spreadRow(row, index, poll)));
}

export function rightAnswer({ correct, choices, explanation }) {
  if (!explanation) return null;
  return el("p", { class: "question-why" }, correct && !choices && el("strong", {}, `The answer is ${correct}. `), explanation);
}
