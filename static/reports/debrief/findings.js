// A lesson's prices beside theory's, as stepped lines.

import { ticks } from "../../markets/axes.js";
import { CENT } from "../../markets/format.js";
import { drawBids, drawSideBySide } from "./designs.js";
import { axisText, extent, path, picture, scale, steps, text, valueAxis, whenSized } from "./plot.js";

export function drawFinding(box, finding) {
  const draw = { dots: drawBids, bars: drawSideBySide }[finding.shape] ?? drawLines;
  draw(box, finding);
}

function drawLines(box, { title, axis, step, series }) {
  const count = series[0].values.length;
  const values = series.flatMap((each) => each.values.filter((value) => value !== null));
  const [low, high] = extent(values, 10 * CENT);
  whenSized(box, ({ width, height, em }) => {
    const frame = { left: (0.6 * (axisText(high - (high % CENT)).length + (low < 0)) + 0.8) * em, right: width - 0.6 * em, em };
    const floor = height - 2.9 * em;
    const { y, parts } = valueAxis(frame, [0.6 * em, floor], [values.some((value) => value < 0) ? low : Math.max(0, low), high], CENT, axisText);
    const x = scale(0, count, frame.left, frame.right);
    const lines = series.map(({ kind, values }) =>
      path(`series as-${kind}`, steps(values.map((value, n) => [x(n), x(n + 1), value === null ? null : y(value)]))),
    );
    const middle = { "text-anchor": "middle" };
    const numbers = ticks(1, count * step, width / (5 * em), 1).map((at) => text(x(at / step - 0.5), floor + 1.25 * em, String(at), middle));
    const name = text(x(count / 2), floor + 2.5 * em, axis, { class: "title", ...middle });
    box.replaceChildren(picture(title, parts, path("floor", `M${frame.left} ${floor}H${frame.right}`), lines, numbers, name));
  });
}
