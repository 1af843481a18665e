// A lesson's round, countdown and results, as the console and the projector both show them.

import { byId, setText } from "../markets/dom.js";
import { countdown, price } from "../markets/format.js";
import { isCalling } from "./call.js";

const ENDINGS = { "pre-open": "Opens in", trading: "Closes in", review: "Next round in" };

export function showRound(socket) {
  let stage = null;
  const count = ({ seconds_left: left }) =>
    setText(byId("countdown"), left === null || !ENDINGS[stage] ? "" : `${ENDINGS[stage]} ${countdown(left)}`);

  socket.on("countdown", count);
  socket.on("lesson", (lesson) => {
    const { round, rounds, round_title, period, periods } = lesson;
    const part = periods > 1 && lesson.stage === "trading" ? `, period ${period} of ${periods}` : "";
    setText(byId("round"), round ? `Round ${round} of ${rounds}: ${round_title}${part}` : "");
    stage = isCalling(lesson) ? "trading" : lesson.stage;
    count(lesson);
  });
}

export const predictedPrice = ({ price_low: low, price_high: high }) =>
  low === high ? price(low) : `${price(low)} to ${price(high)}`;

export const efficiency = (result) => (result.efficiency === null ? "–" : `${result.efficiency.toFixed(1)}%`);

export const resultText = (result) =>
  `Round ${result.round}: mean price ${price(result.mean_price)}, efficiency ${efficiency(result)}`;
