// The top of the console: the price, and each student's progress, with those who need help first.

import { PriceChart } from "../../markets/chart.js";
import { byId, el, oncePerFrame, setAttribute, setText, syncRows } from "../../markets/dom.js";
import { change, price, roundMoney, shares } from "../../markets/format.js";
import { indicativeText } from "../phase.js";
import { chosenSymbol } from "./actions.js";

const MOST_TILES = 120;
const MOST_WITH_FIGURES = 60;
const MOST_ROOMY_TILES = 12;
/** In a larger class, only this many tiles are wide enough to say what is wrong. */
const MOST_REASONS = 6;
const NEEDS = ["rejected", "stalled", "idle", null];
const { compare } = new Intl.Collator(undefined, { numeric: true });

const byNeed = (a, b) => NEEDS.indexOf(a.need) - NEEDS.indexOf(b.need) || compare(a.name, b.name);
const isStuck = ({ need }) => need === "rejected" || need === "stalled";
const isDone = ({ done, target }) => Boolean(target) && done >= target;
const createTile = () => el("li", {}, ["name", "figure", "why"].map((part) => el("span", { class: part })));

function drawTile(tile, seat, withFigure, explained) {
  const [name, figure, why] = tile.children;
  const percent = seat.target ? Math.min(100, (100 * seat.done) / seat.target) : 0;
  const progress = seat.progress || roundMoney(seat.practice_score ?? seat.score ?? seat.profit);
  const mark = isStuck(seat) ? "! " : seat.need ? "○ " : "";
  setText(name, (explained ? "" : mark) + seat.name);
  setText(figure, progress);
  figure.classList.toggle("visually-hidden", !(withFigure || explained));
  setText(why, seat.why);
  why.classList.toggle("visually-hidden", !(explained && seat.why));
  tile.toggleAttribute("data-explained", explained);
  setAttribute(tile, "class", isStuck(seat) ? "stuck" : (seat.need ?? (isDone(seat) ? "done" : "")));
  setAttribute(tile, "title", [seat.name, seat.desk, progress, seat.why].filter(Boolean).join(" · "));
  tile.style.setProperty("--done", `${percent}%`);
}

function countsText(students) {
  const count = (test) => shares(students.filter(test).length);
  const withTarget = students.filter((seat) => seat.target).length;
  const done = withTarget && `${count(isDone)} of ${shares(withTarget)} done`;
  return [`${count(isStuck)} stuck`, `${count((seat) => seat.need === "idle")} idle`, done].filter(Boolean).join(" · ");
}

/** `students` are the seats that have joined. */
export function drawProgress(students) {
  const shown = [...students].sort(byNeed).slice(0, MOST_TILES);
  const roomy = shown.length <= MOST_ROOMY_TILES;
  const explained = new Set(shown.filter((seat) => seat.need).slice(0, roomy ? undefined : MOST_REASONS));
  byId("glance").classList.toggle("dense", !roomy);
  const withFigures = shown.length <= MOST_WITH_FIGURES;
  byId("progress").classList.toggle("with-figures", withFigures);
  syncRows(byId("progress"), shown, {
    key: (seat) => seat.id,
    create: createTile,
    update: (tile, seat) => drawTile(tile, seat, withFigures, explained.has(seat)),
  });
  setText(byId("progress-counts"), students.length ? countsText(students) : "");
  const more = students.length - shown.length;
  setText(byId("progress-note"), more ? `And ${shares(more)} more, under Students.` : shown.length ? "" : "Nobody has joined yet.");
}

export function showGlance(socket) {
  const chart = new PriceChart(byId("chart"), socket, byId("chart-key"));
  const statuses = new Map();
  const draw = oncePerFrame(() => {
    const status = statuses.get(chosenSymbol());
    if (!status) return;
    chart.show(status.symbol);
    setText(byId("glance-last"), price(status.last));
    setText(byId("glance-change"), change(status.previous_close, status.last));
    setText(byId("glance-auction"), status.phase === "continuous" ? "" : indicativeText(status));
  });
  socket.on("status", (status) => {
    statuses.set(status.symbol, status);
    draw();
  });
  socket.on("console", ({ gathering }) => (byId("glance").hidden = gathering));
  document.querySelector(".symbols").addEventListener("change", draw);
}
