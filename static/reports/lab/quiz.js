// Quiz mode's card: a question, then the prediction beside what happened, and at last the score.

import { showFrames } from "../../lab/frames.js";
import { byId, el } from "../../markets/dom.js";
import { showStep } from "./editor.js";
import { drawGist, drawWhys, fullExplanation, NOTHING } from "./group.js";

const [title, body] = ["quiz-title", "quiz-body"].map(byId);

const outcomes = (texts) =>
  texts.length ? texts.map((text) => el("span", { class: "outcome" }, text)) : [el("span", {}, NOTHING)];
const command = ({ line, text }) => el("p", { class: "asked" }, `Line ${line}: `, el("code", {}, text));

function pictured(frames, options) {
  const box = el("div");
  showFrames(box, frames, options);
  return box;
}

function drawQuestion({ question, verdicts, total }, predict) {
  const typed = el("textarea", { id: "prediction", rows: 3, class: "mono", spellcheck: "false", autocapitalize: "off", placeholder: "cancelled s1 100 stp" });
  const submit = el("button", { class: "primary", disabled: true }, "Check my prediction");
  const choice = (lines) =>
    el("label", { class: "choice" },
      el("input", { type: "radio", name: "choice", onchange: () => (typed.value = lines.join("\n")) }),
      el("span", {}, outcomes(lines)));
  const oninput = (event) => {
    if (event.target === typed) for (const radio of form.querySelectorAll(":checked")) radio.checked = false;
    submit.disabled = false;
  };
  const onsubmit = (event) => {
    event.preventDefault();
    predict(typed.value);
  };
  // One choice alone would be the answer.
  const choices = question.choices.length > 1 ? question.choices : [];
  const form = el("form", { class: "stack", oninput, onsubmit },
    el("fieldset", {}, el("legend", {}, "What happens?"), choices.map(choice)),
    el("details", { open: !choices.length },
      el("summary", {}, "Write the outcome yourself"),
      el("label", { class: "field" }, el("span", { class: "helptext" }, "One outcome a line, in any order. Leave it empty if there is none."), typed)),
    el("div", { class: "row" }, submit));
  submit.disabled = choices.length > 0;
  title.textContent = `Question ${verdicts.length + 1} of ${total}`;
  showStep(question.line);
  body.replaceChildren(command(question), el("div", { class: "halves" }, pictured([question.frame]), form));
}

function drawVerdict(quiz, actions) {
  const verdict = quiz.verdicts.at(-1);
  const score = quiz.verdicts.filter((each) => each.right).length;
  const actual = ({ text, shared }) => el(shared ? "div" : "mark", { class: "outcome" }, text);
  const happened = () => [...verdict.actual.map(actual), drawGist(verdict.gist), fullExplanation(drawWhys(verdict.actual))];
  const next = () => {
    drawQuestion(quiz, actions.predict);
    title.focus();
  };
  title.textContent = `Question ${quiz.verdicts.length} of ${quiz.total}`;
  body.replaceChildren(
    command(verdict),
    el("p", { class: `banner ${verdict.right ? "success" : "error"}`, role: "status" },
      el("strong", {}, verdict.right ? "✓ Right." : "✗ Not this time."),
      ` ${quiz.question ? "So far" : "Your score"}: ${score} of ${quiz.verdicts.length}.`),
    el("div", { class: "halves" },
      el("div", {}, el("h3", {}, "You predicted"), outcomes(verdict.predicted)),
      el("div", {}, el("h3", {}, "What happened"), verdict.actual.length ? happened() : NOTHING)),
    pictured(verdict.frames, { play: true }),
    el("div", { class: "row" },
      quiz.question
        ? el("button", { type: "button", class: "primary", onclick: next }, "Next question")
        : el("button", { type: "button", onclick: actions.restart }, "Start again")));
}

/** `actions` are `predict(text)` and `restart()`. */
export function drawQuiz(quiz, actions) {
  byId("quiz").hidden = !quiz?.total;
  if (!quiz?.total) return body.replaceChildren();
  byId("quiz-rulebook").value = quiz.rulebook;
  if (!quiz.verdicts.length) return drawQuestion(quiz, actions.predict);
  drawVerdict(quiz, actions);
  title.focus();
}
