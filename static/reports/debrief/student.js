// A student's profit over time.

import { byId, pageData } from "../../markets/dom.js";
import { CENT, DOLLAR, fromUnits, signedMoney } from "../../markets/format.js";
import "./address.js";
import { extent, path, picture, timeAxis, timeScale, valueAxis, whenSized } from "./plot.js";

const amount = (units) => signedMoney(fromUnits(Math.round(units)));
const short = (units) => amount(units).replace(/\.00$/, "");

function drawProfit(box, { samples, days: names, profits }) {
  const days = [...new Map(samples)].map(([number, end]) => ({ number, end, name: names[number], title: names[number] }));
  const range = extent([0, ...profits], DOLLAR);
  const [worst, best] = [Math.min(...profits), Math.max(...profits)];
  const label = `Your profit ran between ${amount(worst)} and ${amount(best)}, and ended at ${amount(profits.at(-1))}.`;
  whenSized(box, ({ width, height, em }) => {
    const longest = Math.max(6, ...range.map((end) => short(end - (end % DOLLAR)).length));
    const frame = { left: (0.62 * longest + 1) * em, right: width - 0.3 * em, em };
    const floor = height - (days.length > 1 ? 2.9 : 1.7) * em;
    const { y, parts } = valueAxis(frame, [0.6 * em, floor], range, CENT, short);
    const times = timeScale(days, frame);
    const through = samples.map(([day, time], n) => `H${times.of(day).x(time + 0.5)}V${y(profits[n])}`);
    const line = `M${frame.left} ${y(0)}${through.join("")}H${frame.right}`;
    const zero = path("floor", `M${frame.left} ${y(0)}H${frame.right}`);
    const drawn = [path("quote", `${line}V${y(0)}Z`), zero, path("price", line)];
    box.replaceChildren(picture(label, parts, drawn, timeAxis(times, floor, em)));
  });
}

if (byId("profit-data")) drawProfit(byId("profit-chart"), pageData("profit-data"));
