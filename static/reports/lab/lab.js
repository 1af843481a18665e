// The rule lab: sends the scenario to the server whenever it changes, and draws the answer.

import { byId, el, pageData } from "../../markets/dom.js";
import * as editor from "./editor.js";
import * as picker from "./picker.js";
import { drawQuiz } from "./quiz.js";
import { drawSteps } from "./steps.js";
import { framesFrom } from "./watch.js";

const TYPING_PAUSE_MS = 350;
const { examples } = pageData("lab-data");
const { csrf, play: playUrl, share: shareUrl, frames: framesUrl } = byId("lab").dataset;

let state = { example: null, case: 0, quiz: null, rulebooks: [] };
let latest = 0;
let typing;

async function ask(url, question) {
  try {
    const response = await fetch(url, {
      method: "POST",
      headers: { "Content-Type": "application/json", "X-CSRFToken": csrf },
      body: JSON.stringify({ text: editor.text(), case: state.case, quiz: state.quiz, rulebooks: state.rulebooks, ...question }),
    });
    return await response.json();
  } catch {
    return { error: { text: "The server did not answer. Your scenario is still here: check the connection, and edit it to try again." } };
  }
}

/** `packed` is a link's scenario. `line` is where the user is typing. */
async function play({ packed, line, predictions = [] } = {}) {
  clearTimeout(typing);
  const mine = ++latest;
  byId("results").setAttribute("aria-busy", "true");
  const answer = await ask(playUrl, { packed, predictions, grouped: true });
  if (mine !== latest) return;
  byId("results").removeAttribute("aria-busy");
  if (answer.fragment) {
    if (!line) editor.setText(answer.text);
    if (packed) showExample(examples.find((each) => each.scenario === answer.text));
    history.replaceState(null, "", `#${answer.fragment}`);
  }
  if (answer.cases) drawCases(answer);
  if (answer.rulebooks) picker.show(answer.rulebooks);
  editor.showError(answer.error);
  byId("results").classList.toggle("stale", Boolean(answer.error && answer.fragment));
  byId("results").inert = Boolean(answer.error && answer.fragment);
  if (answer.error) return;
  framesFrom((step, rulebook) => ask(framesUrl, { text: answer.text, case: answer.case, quiz: null, step, rulebooks: [rulebook] }));
  drawSteps(answer, answer.quiz ? answer.quiz.verdicts.at(-1)?.line : line);
  drawQuiz(answer.quiz, {
    predict: (text) => play({ predictions: [...predictions, text] }),
    restart: () => play(),
  });
}

function drawCases({ cases, case: chosen }) {
  state.case = chosen;
  byId("case-field").hidden = cases.length < 2;
  byId("case").replaceChildren(...cases.map((title, n) => el("option", { selected: n === chosen }, title || `Case ${n + 1}`)));
}

function showExample(example) {
  state.example = example;
  byId("title").textContent = example?.title ?? "Your scenario";
  byId("question").textContent = example?.question ?? "";
  byId("question").hidden = byId("next-example").hidden = !example;
}

/** Nothing of the last scenario may stay on show, least of all when a quiz begins. */
function clearResults() {
  drawQuiz(null);
  drawSteps({ steps: [] });
}

function load(example, rulebooks = example?.rulebooks ?? []) {
  state = { ...state, case: 0, rulebooks };
  showExample(example);
  editor.setText(example?.scenario ?? "");
  clearResults();
  play();
}

function followLink() {
  const link = new URLSearchParams(location.hash.slice(1));
  const rulebooks = link.get("compare")?.split(",");
  state = { ...state, case: Math.max(0, parseInt(link.get("case"), 10) || 0), quiz: link.get("quiz"), rulebooks: rulebooks ?? [] };
  byId("quiz-mode").checked = state.quiz !== null;
  if (!link.has("s")) return load(examples.find((each) => each.slug === link.get("example")) ?? examples[0], rulebooks);
  clearResults();
  play({ packed: link.get("s") });
}

async function share() {
  const { link, qr, error } = await ask(shareUrl);
  if (error) return editor.showError(error);
  byId("link").value = link;
  byId("qr").hidden = !qr;
  if (qr) byId("qr").src = qr;
  byId("copy").textContent = "Copy";
  byId("sharing-note").textContent = `The link holds the whole scenario${state.quiz === null ? "" : ", and opens as a quiz"}. Nothing is stored on the server.`;
  byId("sharing").showModal();
}

const on = (id, event, listener) => byId(id).addEventListener(event, listener);

editor.onEdit(({ target }) => {
  latest++;
  clearTimeout(typing);
  const line = target.value.slice(0, target.selectionStart).split("\n").length;
  typing = setTimeout(() => play({ line }), TYPING_PAUSE_MS);
});
picker.onPick((rulebooks) => {
  state.rulebooks = rulebooks;
  if (rulebooks.length) return play();
  latest++;
  byId("results").removeAttribute("aria-busy");
  clearResults();
});
on("case", "change", ({ target }) => {
  state.case = target.selectedIndex;
  play();
});
on("quiz-mode", "change", ({ target }) => {
  state.quiz = target.checked ? "own" : null;
  clearResults();
  play();
});
on("quiz-rulebook", "change", ({ target }) => {
  state.quiz = target.value;
  play();
});
on("gallery", "click", (event) => {
  const slug = event.target.closest("[data-example]")?.dataset.example;
  if (!slug || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  byId("gallery").close();
  leaveFor(examples.find((each) => each.slug === slug));
});
on("next-example", "click", () => leaveFor(examples[(examples.indexOf(state.example) + 1) % examples.length]));
on("blank", "click", () => {
  byId("gallery").close();
  leaveFor(null);
  editor.focus();
});
on("share", "click", share);
on("copy", "click", ({ target }) => {
  byId("link").select();
  // Plain http has no asynchronous clipboard.
  target.textContent = document.execCommand("copy") ? "Copied" : "Press Ctrl+C";
});
for (const button of document.querySelectorAll("[data-opens]")) {
  button.addEventListener("click", () => byId(button.dataset.opens).showModal());
}

/** The browser's Back button returns to what was in the editor. */
function leaveFor(example) {
  history.pushState(null, "", location.href);
  load(example);
}

addEventListener("hashchange", () => location.hash !== "#main" && followLink());
followLink();
