// The student's goal, progress and benchmark, and after each round its sum.

import { socket } from "../markets/connection.js";
import { byId, el, setText } from "../markets/dom.js";
import { NOTHING, countdown, money, price, roundMoney, toneOf } from "../markets/format.js";
import { onPress } from "../markets/screen/press.js";
import { passRound } from "../markets/screen/sending.js";
import { benchmark, state } from "../markets/screen/store.js";
import { show } from "../markets/screen/views.js";
import { callText, isCalling, outcomeText } from "./call.js";

const latest = { goal: null, scores: { rounds: [] }, units: null, clues: null };

/** What this student alone knows, or what a share may turn out to pay. */
function secret({ round }) {
  const { units, clues } = latest;
  if (units && state.lesson.call && state.lesson.stage !== "pre-open") return outcomeText(units);
  if (units) {
    const next = units.units.find((unit) => unit.price === null);
    if (!next) return "You have no unit left to trade this round.";
    return units.side === "buy" ? `You buy. A unit is worth ${money(next.worth)} to you.` : `You sell. A unit costs you ${money(next.worth)}.`;
  }
  const { payoffs, dividends, rounds, stage } = state.lesson;
  const closed = stage === "review" || stage === "finished";
  const either = payoffs && !closed ? `A share will pay ${payoffs.map(money).join(" or ")}.` : "";
  const told = either && clues?.round === round ? clues : null;
  if (told && !told.says) return `${either} You have not been told which.`;
  if (told?.accuracy === 100) return `${either} You know that it will be ${money(told.payoff)}.`;
  if (told) return `${either} Your clue says ${money(clues.payoff)}, and is right ${clues.accuracy}% of the time.`;
  return dividends?.length ? `Dividends to come: ${rounds - round + (closed ? 0 : 1)}, each ${dividends.map(money).join(" or ")}.` : either;
}

function aim({ kind, text, steps }) {
  if (isCalling(state.lesson)) return callText(state.lesson.call);
  if (kind === "units" && state.lesson.call) return "";
  if (kind === "units") return "You score the gap between that and your price.";
  if (kind !== "steps") return text;
  return steps.find((step) => !step.done)?.text ?? "You have done every step. Trade freely until the close.";
}

function drawBenchmark({ mean_price: mean }) {
  const against = benchmark();
  byId("benchmark").parentElement.hidden = !against;
  byId("mean-price").parentElement.hidden = !mean;
  setText(byId("benchmark-name"), against?.name ?? "");
  setText(byId("benchmark"), price(against?.price));
  setText(byId("mean-price"), price(mean));
}

function drawGoal(goal) {
  byId("goal").hidden = false;
  setText(byId("goal-secret"), secret(goal));
  setText(byId("goal-text"), aim(goal));
  const quoting = goal.kind === "maker" && state.lesson.stage === "trading" ? (goal.quoting ? "Earning now. " : "Not earning. ") : "";
  setText(byId("goal-progress"), quoting + goal.progress);
  setText(byId("goal-hint"), goal.hint ?? goal.warning ?? "");
  drawBenchmark(goal);
  byId("place").parentElement.hidden = goal.practice || goal.students < 2;
  setText(byId("place"), goal.place ? `${goal.place} of ${goal.students}` : NOTHING);
  byId("to-brief").hidden = !state.lesson.stage;
  byId("pass").hidden = !goal.can_pass;
  setText(byId("passed"), goal.passed ? "Your pass is noted." : "");
}

let drawnSum = null;

function drawSum(sum) {
  byId("round-sum").hidden = !sum;
  if (!sum || sum === drawnSum) return;
  drawnSum = sum;
  setText(byId("round-sum-title"), `${state.lesson.stage ? "Round" : "Day"} ${sum.round}: you scored ${roundMoney(sum.points)}`);
  setText(byId("round-sum-note"), sum.practice ? "Practice, so it does not count" : "");
  const row = ({ label, working, amount }) =>
    el("tr", {}, el("th", { scope: "row" }, label, " ", el("span", { class: "muted" }, working)), el("td", { class: `num ${toneOf(amount)}` }, roundMoney(amount)));
  byId("sum-lines").replaceChildren(...sum.lines.map(row));
  setText(byId("sum-luck"), sum.luck_line);
  byId("sum-luck").hidden = !sum.luck_line;
  setText(byId("sum-remarks"), sum.remarks.join(" "));
}

function draw() {
  const { goal, scores } = latest;
  if (!goal) return;
  drawGoal(goal);
  drawSum(scores.rounds.find((each) => each.round === goal.round));
}

for (const type of Object.keys(latest)) {
  socket.on(type, (message) => {
    latest[type] = message;
    draw();
  });
}
for (const type of ["lesson", "countdown"]) {
  socket.on(type, ({ seconds_left: left }) => {
    setText(byId("goal-clock").previousElementSibling, state.lesson.stage === "pre-open" && !state.lesson.call ? "Opens in" : "Closes in");
    byId("goal-clock").parentElement.hidden = left === null;
    if (left !== null) setText(byId("goal-clock"), countdown(left));
  });
}
onPress(byId("pass"), () => state.market.day, passRound);
socket.on("lesson", draw);
byId("to-brief").addEventListener("click", () => {
  show("trade");
  byId("lesson").scrollIntoView({ block: "start" });
  byId("lesson-body").focus({ preventScroll: true });
});
