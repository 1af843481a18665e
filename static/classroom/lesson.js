// A student's brief, round, private units and news on the trading screen.

import { socket } from "../markets/connection.js";
import { byId, el, setAttribute, setText, syncRows } from "../markets/dom.js";
import { NOTHING, countdown, money, signedMoney, timeOfDay } from "../markets/format.js";
import { fillTicket, pickMarks } from "../markets/screen/ticket.js";
import { isCalling } from "./call.js";

const STAGES = {
  waiting: ["Not started"],
  "pre-open": ["Opens soon", "Opens in"],
  trading: ["Trading", "Closes in"],
  review: ["Closed", "Next round in"],
  finished: ["Finished"],
};
const SYNTHETIC = "No LOBSTER file was uploaded, so this order flow is synthetic.";

let lesson = null;
let brief = null;
let hasUnits = false;
let news = [];
let day = 1;

function drawStage(secondsLeft) {
  if (!lesson?.stage) return;
  const [byHand, timed] = isCalling(lesson) ? ["Taking orders", "Closes in"] : STAGES[lesson.stage];
  setText(byId("lesson-stage"), secondsLeft === null ? byHand : `${timed} ${countdown(secondsLeft)}`);
}

function drawCaveat() {
  const caveats = [brief?.stp_note, brief?.client && `Your Client ID is ${brief.client}.`, lesson?.flow === "synthetic" && SYNTHETIC];
  setText(byId("lesson-caveat"), caveats.filter(Boolean).join(" "));
}

function resultText(result) {
  if (!result?.trades) return "";
  const efficiency = result.efficiency === null ? "" : ` The market captured ${result.efficiency.toFixed(1)}% of the possible surplus.`;
  return `Round ${result.round}: ${result.trades} traded, at a mean price of ${money(result.mean_price)}.${efficiency}`;
}

function headline(item) {
  const earlier = item.day < day ? `${lesson?.stage ? "round" : "day"} ${item.day}, ` : "";
  const title = `${item.private ? "News for your desk only," : "News"} ${earlier}${timeOfDay(item.time)}${item.symbol ? ` ${item.symbol}` : ""}`;
  return [el("strong", {}, title), " ", el("bdi", {}, item.text)];
}

/** A headline is shown only on its own day. Older ones are listed under a newer one. */
function drawNews() {
  const [latest, ...older] = [...news].reverse();
  byId("news").hidden = latest?.day !== day;
  if (!latest) return;
  byId("headline").replaceChildren(...headline(latest));
  byId("older-news").hidden = !older.length;
  byId("older-headlines").replaceChildren(...older.map((item) => el("li", {}, headline(item))));
}

socket.on("lesson", (message) => {
  if (!["waiting", "pre-open"].includes(message.stage) && lesson?.stage !== message.stage) byId("lesson-about").open = false;
  lesson = message;
  byId("lesson").hidden = !lesson.stage;
  document.body.classList.toggle("sealed", Boolean(lesson.hide?.includes("book")));
  const period = lesson.periods > 1 && lesson.stage === "trading" ? `, period ${lesson.period}` : "";
  const round = `Round ${lesson.round} of ${lesson.rounds}${period}: ${lesson.round_title}`;
  setText(byId("lesson-round"), lesson.round ? round : "Your brief");
  setText(byId("round-brief"), ["review", "finished"].includes(lesson.stage) ? "" : lesson.round_brief.trim());
  setText(byId("lesson-result"), lesson.stage === "trading" ? "" : resultText(lesson.results.at(-1)));
  drawStage(lesson.seconds_left);
  drawCaveat();
});

socket.on("countdown", (message) => drawStage(message.seconds_left));

socket.on("brief", (message) => {
  // The ticket is set only when the lesson asks for something new, so a student's choice stands.
  if (message.side !== brief?.side) fillTicket({ side: message.side });
  if (message.stp !== null && (message.stp !== brief?.stp || message.level !== brief?.level)) pickMarks(message);
  if (brief && message.desk !== brief.desk) byId("lesson-about").open = true;
  brief = message;
  setText(byId("desk-name"), `${brief.desk}.`);
  setText(byId("desk-brief"), brief.desk_brief.trim());
  setText(byId("lesson-brief"), brief.text.trim());
  const colleagues = brief.colleagues.map(({ name, firm, desk }) => el("li", {}, el("bdi", {}, name), `: ${desk}, ${firm}`));
  byId("colleagues").replaceChildren(...colleagues);
  drawCaveat();
});

socket.on("units", ({ side, units }) => {
  if (!hasUnits) fillTicket({ qty: 1 });
  hasUnits = true;
  byId("units").hidden = false;
  setText(byId("unit-worth"), side === "buy" ? "Value" : "Cost");
  const next = units.findIndex((unit) => unit.price === null);
  const cell = (text, format) => el("td", { class: "num" }, text === null ? NOTHING : format(text));
  const rows = units.map(({ worth, price, surplus }, index) =>
    el("tr", { "aria-current": index === next && "true" }, el("th", { scope: "row" }, String(index + 1)), cell(worth, money), cell(price, money), cell(surplus, signedMoney)),
  );
  byId("unit-rows").replaceChildren(...rows);
});

socket.on("goal", ({ steps = [] }) => {
  const done = steps.filter((step) => step.done);
  byId("steps").hidden = !steps.length;
  setText(byId("step-lesson"), done.at(-1)?.then ?? "");
  syncRows(byId("steps"), steps.entries(), {
    key: ([n, step]) => `${n} ${step.text}`,
    create: ([, step]) => el("li", { title: step.text }),
    update: (row, [n, step]) => {
      setText(row, step.done ? "✓" : String(n + 1));
      setAttribute(row, "aria-label", `${step.done ? "Done" : "To do"}: ${step.text}`);
      setAttribute(row, "class", step.done && "done");
      setAttribute(row, "aria-current", n === done.length && "step");
    },
  });
});

socket.on("news", ({ items }) => {
  news = items;
  drawNews();
});
socket.on("market", (market) => {
  if (day === market.day) return;
  day = market.day;
  drawNews();
});

byId("lesson-toggle").addEventListener("click", ({ target }) => {
  const hidden = (byId("lesson-body").hidden = !byId("lesson-body").hidden);
  setAttribute(target, "aria-expanded", String(!hidden));
  setText(target, hidden ? "Show" : "Hide");
});
