// A round with private values, drawn as Smith drew it: the curves, and beside them each trade.

import { svg } from "../../markets/dom.js";
import { axisText, extent, path, picture, rect, scale, steps, text, tickAt, valueAxis, whenSized } from "./plot.js";

export function drawEquilibrium(box, { unit, periods }) {
  whenSized(box, ({ width, height, em }) => {
    const last = periods.at(-1);
    const amounts = [...last.demand, ...last.supply].map(([amount]) => amount);
    const [low, high] = extent([...amounts, ...periods.flatMap((period) => period.prices)], 4);
    const frame = { left: (0.6 * axisText(high - (high % 100)).length + 0.8) * em, right: width - 0.3 * em, em };
    const pane = [1.8 * em, height - 2.9 * em];
    const { y, parts } = valueAxis(frame, pane, [Math.max(0, low), high], tickAt(high), axisText);
    const split = frame.left + (frame.right - frame.left) * 0.36;
    const label = "Supply and demand, and each trade's price in order. The figures follow.";
    box.replaceChildren(
      picture(
        label,
        parts,
        curves(last, { ...frame, right: split - em }, pane, y),
        trades(periods, unit, { ...frame, left: split + em }, pane, y),
      ),
    );
  });
}

const equilibrium = (period, from, to, y) =>
  period.low !== null && [
    rect("fair-range", from, y(period.high), to, y(period.low)),
    path("fair", `M${from} ${y((period.low + period.high) / 2)}H${to}`),
  ];

function curves(period, { left, right, em }, [top, floor], y) {
  const most = Math.max(period.demand.at(-1)?.[1] ?? 1, period.supply.at(-1)?.[1] ?? 1);
  const x = scale(0, most, left, right);
  const side = (curve, kind, name, lift) =>
    curve.length > 0 && [
      path(`curve ${kind}`, steps(curve.map(([amount, units], n) => [x(curve[n - 1]?.[1] ?? 0), x(units), y(amount)]))),
      text(left + 0.3 * em, y(curve[0][0]) + lift * em, name, { class: `name ${kind}` }),
    ];
  return [
    equilibrium(period, left, right, y),
    side(period.demand, "buy", "Values", -0.4),
    side(period.supply, "sell", "Costs", 1.1),
    path("floor", `M${left} ${floor}H${right}`),
    period.units > 0 && [
      path("fair", `M${x(period.units)} ${y(period.low)}V${floor}`),
      text(x(period.units), floor + 1.25 * em, `${period.units} units`, { "text-anchor": "middle" }),
    ],
  ];
}

function trades(periods, unit, { left, right, em }, [top, floor], y) {
  const width = (right - left) / periods.length;
  const drawn = periods.map((period, n) => {
    const [from, to] = [left + n * width, left + (n + 1) * width - Math.min(0.6 * em, 0.1 * width)];
    const x = scale(-0.5, period.prices.length - 0.5, from, to);
    const points = period.prices.map((price, k) => [x(k), y(price)]);
    const r = Math.min(0.3 * em, Math.max(1.2, (0.4 * (to - from)) / points.length));
    const under = (line, kind, names, least) => {
      const words = names.find((each) => Math.max(each.length, least) * 0.72 * em < width);
      return words && text((from + to) / 2, floor + line * em, words, { class: kind, "text-anchor": "middle" });
    };
    const percent = period.possible ? `${Math.round((100 * period.realised) / period.possible)}%` : "";
    const number = unit === "Round" ? period.round : period.number;
    return [
      equilibrium(period, from, to, y),
      path("floor", `M${from} ${floor}H${to}`),
      path("reach", points.map((point, k) => `${k ? "L" : "M"}${point}`).join("")),
      points.map(([cx, cy]) => svg("circle", { class: "trade", cx, cy, r })),
      under(1.25, "", [`${unit} ${number}`, String(number)], String(periods.length).length),
      percent && under(2.5, "title", [`${percent} efficient`, percent], "100%".length),
    ];
  });
  const heading = right - left > 26 * em ? "Trades in order; the dashed line is the equilibrium" : "Trades in order";
  return [drawn, text(left, top - 0.7 * em, heading, { class: "title" })];
}
