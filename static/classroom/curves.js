// Supply and demand before an auction, drawn as in a textbook: price up, shares across.

import { ticks } from "../markets/axes.js";
import { svg } from "../markets/dom.js";
import { shares } from "../markets/format.js";

export { ticks };

/** The prices to show. One wild order should not flatten everybody else's. */
function priceRange(curves, centre) {
  const prices = curves.flat().filter(([price]) => price !== null).map(([price]) => Number(price));
  const gaps = prices.map((price) => Math.abs(price - centre)).sort((a, b) => a - b);
  const reach = 4 * (gaps[Math.floor(gaps.length / 2)] ?? 0);
  const near = [centre, ...prices.filter((price) => Math.abs(price - centre) <= reach)];
  const [low, high] = [Math.min(...near), Math.max(...near)];
  const margin = Math.max((high - low) * 0.12, centre < 1 ? 0.0002 : 0.02);
  return [Math.max(0, low - margin), high + margin];
}

/** The shares to show. A deep reserve behind the book should not squeeze the crossing into the axis. */
function mostShares(curves, paired) {
  const totals = curves.flat().map(([, qty]) => qty).sort((a, b) => a - b);
  const reach = 4 * Math.max(totals[Math.floor((totals.length - 1) / 2)] ?? 0, paired);
  return Math.max(paired, 1, ...totals.filter((qty) => qty <= reach)) * 1.08;
}

export function drawCurves(box, { demand, supply }, { indicative, last }) {
  const { clientWidth: width, clientHeight: height } = box;
  const em = parseFloat(getComputedStyle(box).fontSize);
  const [low, high] = priceRange([demand, supply], Number(indicative?.price ?? last));
  const decimals = high < 1 ? 4 : 2;
  const [left, right] = [em * (0.65 * high.toFixed(decimals).length + 0.6), width - 2 * em];
  const [top, bottom] = [em, height - 1.6 * em];
  const total = (curve) => curve.at(-1)?.[1] ?? 0;
  const most = mostShares([demand, supply], indicative?.paired ?? 0);
  const x = (qty) => left + ((right - left) * Math.min(qty, most)) / most;
  const y = (price) =>
    bottom - ((bottom - top) * (Math.min(Math.max(price, low), high) - low)) / (high - low);

  const side = (curve, name, kind, [marketPrice, endPrice]) => {
    if (!curve.length) return [];
    const beyond = curve.findIndex(([, qty]) => qty > most);
    const steps = (beyond < 0 ? curve : curve.slice(0, beyond + 1)).map(([price, qty]) => `V${y(price ?? marketPrice)}H${x(qty)}`);
    const d = `M${left},${y(curve[0][0] ?? marketPrice)}${steps.join("")}${beyond < 0 ? `V${y(endPrice)}` : ""}`;
    const end = x(total(curve));
    const inward = end > left + 7 * em;
    const label = {
      class: `name ${kind}`,
      x: end + (inward ? -0.5 : 0.5) * em,
      y: kind === "buy" ? bottom - 0.5 * em : top + 1.1 * em,
      "text-anchor": inward ? "end" : "start",
    };
    return [svg("path", { class: kind, d }), svg("text", label, name)];
  };

  const parts = [
    ...ticks(low, high, height / (4 * em), 10 ** -decimals).flatMap((price) => [
      svg("line", { class: "rule", x1: left, x2: right, y1: y(price), y2: y(price) }),
      svg("text", { x: left - 0.4 * em, y: y(price) + 0.35 * em, "text-anchor": "end" }, price.toFixed(decimals)),
    ]),
    ...ticks(0, most, width / (8 * em), 1).map((qty) =>
      svg("text", { x: x(qty), y: height - 0.3 * em, "text-anchor": "middle" }, qty ? shares(qty) : "0 shares"),
    ),
    ...side(demand, "Demand", "buy", [high, low]),
    ...side(supply, "Supply", "sell", [low, high]),
  ];
  if (indicative) {
    const [cx, cy] = [x(indicative.paired), y(indicative.price)];
    parts.push(
      svg("polyline", { class: "clearing", points: `${left},${cy} ${cx},${cy} ${cx},${bottom}` }),
      svg("circle", { cx, cy, r: 0.45 * em }),
    );
  }
  const label = `Supply and demand: ${shares(total(demand))} shares bid, ${shares(total(supply))} offered`;
  box.replaceChildren(svg("svg", { class: "curves", role: "img", "aria-label": label }, ...parts));
}
