// Where a chart's axes put their ticks, and how a clock time is labelled.

import { timeOfDay } from "./format.js";

const TIME_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400, 86400];

/** About `count` round numbers from low to high, none closer together than `least`. */
export function ticks(low, high, count, least) {
  const rough = Math.max((high - low) / count, least);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((each) => each * power >= rough);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, n) => (first + n) * step);
}

/** The fewest round seconds between ticks that leave a label its width, with seconds or without. */
export function timeStep(perSecond, withSeconds, without) {
  return TIME_STEPS.find((each) => each * perSecond > (each < 60 ? withSeconds : without)) ?? TIME_STEPS.at(-1);
}

export const timeLabel = (time, step) => timeOfDay(time).slice(0, step < 60 ? 8 : 5);
