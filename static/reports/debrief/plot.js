// What the reports' charts share: their size, their axes, and days laid end to end.

import { ticks, timeLabel, timeStep } from "../../markets/axes.js";
import { oncePerFrame, svg } from "../../markets/dom.js";
import { CENT, DOLLAR, fromUnits, price } from "../../markets/format.js";

export const START_OF_DAY = 9.5 * 3600;

export const priceText = (units) => price(fromUnits(Math.round(units)));
/** An axis or a spread has no column to line up with, so it drops the zeros beyond the cent. */
export const axisText = (units) => priceText(units).replace(/(\.\d\d)00$/, "$1");
export const tickAt = (units) => (units >= DOLLAR ? CENT : 1);

/** Calls `draw({ width, height, em })` whenever the box changes size. Gives a way to ask again. */
export function whenSized(box, draw) {
  const redraw = oncePerFrame(() => {
    const em = parseFloat(getComputedStyle(box).fontSize);
    if (box.clientWidth) draw({ width: box.clientWidth, height: box.clientHeight, em });
  });
  new ResizeObserver(redraw).observe(box);
  return redraw;
}

export const picture = (label, ...parts) => svg("svg", { role: "img", "aria-label": label }, parts.flat(4));
export const text = (x, y, words, attributes = {}) => svg("text", { x, y, ...attributes }, words);
export const path = (kind, d) => d && svg("path", { class: kind, d });
export const rect = (kind, x1, y1, x2, y2) =>
  svg("rect", { class: kind, x: x1, y: y1, width: Math.max(1, x2 - x1), height: Math.max(1, y2 - y1) });

export function scale(low, high, from, to) {
  return (value) => Math.round(10 * (from + ((value - low) / (high - low || 1)) * (to - from))) / 10;
}

/** The lowest and highest of some values, with room to spare, and at least `least` apart. */
export function extent(values, least) {
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  const margin = Math.max((high - low) * 0.08, (least - (high - low)) / 2);
  return [low - margin, high + margin];
}

/** A pane's rules and their labels, and `y` for placing values in it. */
export function valueAxis({ left, right, em }, [top, bottom], [low, high], least, label) {
  const y = scale(low, high, bottom, top);
  const parts = ticks(low, high, Math.max(2.5, (bottom - top) / (2.2 * em)), least).map((value) => [
    path("rule", `M${left} ${y(value)}H${right}`),
    text(left - 0.4 * em, y(value) + 0.35 * em, label(value), { "text-anchor": "end" }),
  ]);
  return { y, parts };
}

/** Days side by side, each as wide as it was long. A day is `{ number, name, title, end }`. */
export function timeScale(days, { left, right, em }) {
  const gap = Math.min(0.9 * em, (0.15 * (right - left)) / days.length);
  const lengthOf = (day) => day.end - START_OF_DAY + 1;
  const total = days.reduce((sum, day) => sum + lengthOf(day), 0);
  const perSecond = (right - left - gap * (days.length - 1)) / total;
  let next = left;
  const spans = days.map((day) => {
    const [from, to] = [next, next + lengthOf(day) * perSecond];
    next = to + gap;
    const place = scale(START_OF_DAY, day.end + 1, from, to);
    return { day, from, to, x: (time) => place(Math.min(time, day.end + 1)) };
  });
  const momentAt = (x) => {
    const { day, from } = spans.findLast((span) => span.from <= x) ?? spans[0];
    const time = START_OF_DAY + Math.floor(Math.max(0, x - from) / perSecond);
    return { day: day.number, time: Math.min(time, day.end) };
  };
  return { spans, perSecond, momentAt, of: (number) => spans.find((span) => span.day.number === number) };
}

/** Clock times along the floor, and under them each day's title if there are several. */
export function timeAxis({ spans, perSecond }, floor, em) {
  const step = timeStep(perSecond, 6 * em, 4.2 * em);
  const fits = (form) => spans.every(({ day, from, to }) => String(day[form]).length * 0.6 * em < to - from);
  const named = spans.length > 1 && ["title", "name", "number"].find(fits);
  return spans.map(({ day, from, to, x }) => {
    const parts = [path("floor", `M${from} ${floor}H${to}`)];
    for (let time = START_OF_DAY; x(time) < to - (step < 60 ? 4.5 : 3) * em; time += step) {
      const words = timeLabel(time, step);
      parts.push(path("floor", `M${x(time)} ${floor}v${0.3 * em}`), text(x(time), floor + 1.25 * em, words));
    }
    return [parts, named && text(from, floor + 2.5 * em, String(day[named]), { class: "title" })];
  });
}

/** A stepped line through `[from, to, y]` pieces. It breaks wherever `y` is null. */
export function steps(pieces) {
  let drawing = false;
  return pieces
    .map(([from, to, y]) => {
      const d = y === null ? "" : drawing ? `V${y}H${to}` : `M${from} ${y}H${to}`;
      drawing = y !== null;
      return d;
    })
    .join("");
}
