// The what-if page: asks for a run, and draws it beside the record.

import { byId, el, pageData } from "../markets/dom.js";
import { shares } from "../markets/format.js";
import { fetchWork } from "./work.js";

const [form, rulebook, stp, progress] = ["change", "rulebook", "stp", "progress"].map(byId);
const stpChoices = pageData("stp-choices");
const notes = pageData("rulebook-notes");
let running;

function offerModifiers(wanted = stp.value) {
  const choices = Object.entries(stpChoices[rulebook.value]);
  stp.replaceChildren(...choices.map(([value, label]) => el("option", { value, selected: value === wanted }, label)));
  byId("special").textContent = notes[rulebook.value].join(" ");
}

function fill(id, rows, nothing) {
  byId(id).tBodies[0].replaceChildren(...(rows.length ? rows : [el("tr", {}, el("td", { colspan: 4, class: "empty" }, nothing))]));
}

const figureRow = ({ name, recorded, rerun, change, unchanged }) =>
  el("tr", { class: change ? "changed" : null },
    el("th", { scope: "row" }, name),
    [recorded, unchanged, rerun, change || "none"].filter(Boolean).map((text) => el("td", { class: "num" }, text)));

const lines = (texts) =>
  el("td", {}, texts.length ? texts.map((text) => el("div", { class: "mono" }, text)) : el("span", { class: "muted" }, "no outcome"));

const partingRow = ({ when, command, recorded, rerun, corrected }) =>
  el("tr", {},
    el("th", { scope: "row" }, el("div", { class: "mono" }, command), el("div", { class: "muted" }, when),
      corrected && el("span", { class: "badge warning" }, "From the corrected rule")),
    lines(recorded), lines(rerun));

function drawCorrection(correction) {
  for (const node of document.querySelectorAll("#correction, .unchanged")) node.hidden = !correction;
  if (!correction) return;
  const { when, command, recorded, rerun } = correction.first;
  const said = (texts) => (texts.length ? `“${texts.join("; ")}”` : "no outcome");
  byId("correction-first").textContent =
    `Commands that it changes: ${shares(correction.differing)}. The first is “${command}” (${when}), which had ${said(recorded)} and now has ${said(rerun)}.`;
}

function draw({ figures, firms, scores, counts, refusals, partings, correction }, title) {
  drawCorrection(correction);
  fill("figures", figures.map(figureRow));
  fill("firms", firms.map(figureRow), "This market has no traders.");
  fill("scores", scores.map(figureRow));
  byId("scores-card").hidden = !scores.length;
  fill("partings", partings.map(partingRow));
  byId("partings-card").hidden = !partings.length;
  for (const node of document.querySelectorAll("[data-count]")) {
    node.textContent = `${node.dataset.label}: ${shares(counts[node.dataset.count])}.`;
  }
  byId("refusals").replaceChildren(...refusals.map(([text, count]) => el("li", {}, `${shares(count)} × ${text}`)));
  const outcome = counts.differing
    ? `Commands that end differently: ${shares(counts.differing)}. Orders refused: ${shares(counts.refused)}.`
    : "Every command ends as it did in the record.";
  byId("verdict").replaceChildren(el("strong", {}, title), " ", outcome);
  byId("verdict").className = `banner ${counts.differing ? "warning" : "success"}`;
  byId("result").hidden = false;
}

async function run() {
  running?.abort();
  const { signal } = (running = new AbortController());
  const query = new URLSearchParams(new FormData(form));
  const title = `${[rulebook, stp].map((select) => select.selectedOptions[0].text).join(" · ")}.`;
  history.replaceState(null, "", `?${query}`);
  byId("problem").hidden = true;
  byId("result").setAttribute("aria-busy", "true");
  progress.removeAttribute("value");
  progress.hidden = false;
  try {
    draw(await fetchWork(`${form.action}?${query}`, (done) => (progress.value = done), signal), title);
  } catch (error) {
    if (signal.aborted) return;
    Object.assign(byId("problem"), { textContent: error.message, hidden: false });
  }
  progress.hidden = true;
  byId("result").removeAttribute("aria-busy");
}

rulebook.addEventListener("change", () => offerModifiers());
form.addEventListener("submit", (event) => {
  event.preventDefault();
  run();
});

const asked = new URLSearchParams(location.search);
const linked = Object.hasOwn(stpChoices, asked.get("rulebook"));
if (linked) rulebook.value = asked.get("rulebook");
offerModifiers(asked.get("stp"));
if (linked) run();
