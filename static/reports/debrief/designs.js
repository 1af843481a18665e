// Market designs compared: bids against values in each format, and rounds side by side.

import { ticks } from "../../markets/axes.js";
import { el, svg } from "../../markets/dom.js";
import { CENT } from "../../markets/format.js";
import { axisText, path, picture, scale, text, valueAxis, whenSized } from "./plot.js";

/** One wild bid must not flatten the rest, so it is drawn at the top edge. */
const HIGHEST_BID = 1.25;
const label = (units) => axisText(units).replace(/\.00$/, "");

export function drawBids(box, { title, clouds }) {
  const dots = clouds.flatMap((cloud) => cloud.dots);
  const values = [...dots, ...clouds.flatMap((cloud) => cloud.theory)].map(([value]) => value);
  const most = Math.max(...values);
  const top = Math.min(HIGHEST_BID * most, Math.max(most, ...dots.map(([, bid]) => bid)));
  const panes = clouds.map(() => el("div", { class: "pane" }));
  box.classList.add("panes");
  box.replaceChildren(...panes);
  clouds.forEach((cloud, n) => whenSized(panes[n], (size) => panes[n].replaceChildren(picture(`${title}: ${cloud.name}`, drawCloud(cloud, most, top, size)))));
}

function drawCloud({ name, dots, theory }, most, top, { width, height, em }) {
  const frame = { left: (0.6 * label(top - (top % (100 * CENT))).length + 0.8) * em, right: width - 1.2 * em, em };
  const floor = height - 2.9 * em;
  const { y, parts } = valueAxis(frame, [2 * em, floor], [0, top], CENT, label);
  const x = scale(0, most, frame.left, frame.right);
  const line = (kind, points) => path(`series as-${kind}`, points.map(([value, bid], n) => `${n ? "L" : "M"}${x(value)} ${y(bid)}`).join(""));
  const r = (dots.length > 200 ? 0.17 : 0.27) * em;
  const middle = { "text-anchor": "middle" };
  return [
    parts,
    path("floor", `M${frame.left} ${floor}H${frame.right}`),
    line("truth", [[0, 0], [most, most]]),
    line("theory", theory),
    dots.map(([value, bid, won]) => svg("circle", { class: won ? "won" : "lost", cx: x(value), cy: y(Math.min(bid, top)), r })),
    ticks(0, most, width / (5 * em), CENT).map((value) => text(x(value), floor + 1.25 * em, label(value), middle)),
    text(frame.left, em, `${name}: bid, $`, { class: "title" }),
    text(x(most / 2), floor + 2.5 * em, "Value, $", { class: "title", ...middle }),
  ];
}

export function drawSideBySide(box, { measures }) {
  box.classList.add("measures");
  box.replaceChildren(...measures.map(measure));
}

function measure({ name, bars }) {
  const most = Math.max(...bars.map(([, figure]) => figure)) || 1;
  const row = ([round, figure, words]) => {
    const bar = el("span", { class: "length" });
    bar.style.width = `${(100 * figure) / most}%`;
    return el("li", {}, el("span", {}, round), el("strong", {}, words), bar);
  };
  return el("div", {}, el("h3", {}, name), el("ul", {}, bars.map(row)));
}
