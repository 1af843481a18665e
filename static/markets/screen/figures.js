// Her position, the one figure that leads, and the others behind it.

import { byId, setAttribute, setText } from "../dom.js";
import { NOTHING, money, price, roundMoney, shares, toCents, toneOf } from "../format.js";
import { state, watch } from "./store.js";

const figures = byId("figures");
const figure = (id) => byId(id).parentElement;

/** A figure that the server has not sent is left out. */
function put(id, value, words, tone = () => null) {
  figure(id).hidden = value === undefined;
  if (value === undefined) return;
  setText(byId(id), words(value));
  setAttribute(byId(id), "class", tone(value));
}

const putGain = (id, amount) => put(id, amount, roundMoney, toneOf);

function lead(id) {
  const [summary, others] = figures.children;
  const now = summary.firstElementChild;
  if (now === figure(id)) return;
  others.prepend(now);
  summary.append(figure(id));
}

function draw() {
  const { account, goal, lesson, symbol } = state;
  put("position", account.positions[symbol] ?? 0, (held) => (held ? `${shares(Math.abs(held))} ${held > 0 ? "long" : "short"}` : "Flat"));
  put("cash", account.cash, (cash) => money(toCents(cash)));
  // From one message, so that the parts always add up to the whole.
  const profit = goal?.profit ?? account.profit;
  putGain("profit", profit);
  putGain("realised", goal?.realised);
  putGain("unrealised", goal?.unrealised);
  putGain("score", goal?.practice ? goal.round_score : goal?.score);
  setText(byId("score-name"), `${goal?.practice ? "Practice" : "Score"}${goal?.provisional ? ", provisional" : ""}`);
  put("rank", goal?.place && !goal.practice && goal.students > 1 ? goal.place : undefined, (place) => `${place} of ${goal.students}`);
  put("average-cost", goal?.average_cost?.[symbol], (cost) => (cost ? price(cost.startsWith("0.") ? cost : toCents(cost)) : NOTHING));
  byId("score-note").hidden = goal?.profit === undefined;
  byId("provisional-note").hidden = !goal?.provisional;
  // Shares that she was handed gain and lose before she has done anything.
  const onlyDealt = goal?.traded === false && toneOf(profit) !== "";
  const leader = goal && lesson.stage ? "score" : onlyDealt ? "untraded" : "profit";
  figure("untraded").hidden = leader !== "untraded";
  lead(leader);
}

addEventListener("pointerdown", ({ target }) => (figures.open &&= figures.contains(target)));
addEventListener("keydown", ({ key }) => (figures.open &&= key !== "Escape"));
watch(["account", "goal", "lesson", "symbol"], draw);
