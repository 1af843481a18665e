// Price, volume and spread through the days, with auctions, halts, bands and news marked.

import { el, svg } from "../../markets/dom.js";
import { shares, timeOfDay, toUnits } from "../../markets/format.js";
import { START_OF_DAY, axisText, extent, path, picture, priceText, rect, steps, text } from "./plot.js";
import { tickAt, timeAxis, timeScale, valueAxis, whenSized } from "./plot.js";

const LEGEND = {
  price: "Last sale",
  quote: "Bid to offer",
  "true-value": "True value",
  band: "LULD bands",
  halted: "Halted",
  auction: "Auction",
  meeting: "Own orders met",
};

let charts = 0;

export class DayChart {
  #box;
  #legend;
  #view = null;
  #times = null;
  #moment = null;
  #cursor = svg("path", { class: "cursor" });
  #height = "";
  #redraw;
  #clipId = `price-pane-${++charts}`;

  /** `onPick({ day, time })` hears of a click. */
  constructor(box, legend, onPick) {
    [this.#box, this.#legend] = [box, legend];
    this.#redraw = whenSized(box, (size) => this.#draw(size));
    box.addEventListener("click", (event) => {
      if (this.#times) onPick(this.#times.momentAt(event.clientX - box.getBoundingClientRect().left));
    });
  }

  /** Each of `marks` has its `day`, and a `flag` if it is to be numbered on the chart. */
  show(symbol, days, marks) {
    this.#view = { symbol, marks, days: days.map((day) => ({ ...day, ...unpack(day.symbols[symbol]) })) };
    this.#redraw();
  }

  pointAt(moment) {
    this.#moment = moment;
    const span = moment && this.#times?.of(moment.day);
    this.#cursor.setAttribute("d", span ? `M${span.x(moment.time + 0.5)} ${this.#height}` : "");
  }

  #draw({ width, height, em }) {
    const { symbol, days, marks } = this.#view;
    const bars = days.flatMap((day) => day.bars);
    const range = priceRange(days, bars);
    const tick = tickAt(range[1]);
    const most = bars.reduce((top, bar) => Math.max(top, bar.volume), 1);
    const widest = bars.reduce((top, bar) => Math.max(top, bar.spread), tick);
    const label = Math.max(priceText(Math.ceil(range[1] / tick) * tick).length, shares(most).length, 6);
    const frame = { left: (0.6 * label + 0.6) * em, right: width - 0.3 * em, em };
    const [top, floor] = [2 * em, height - (days.length > 1 ? 2.9 : 1.7) * em];
    const [small, gap] = [(floor - top) * 0.125, 2 * em];
    const panes = [[top, floor - 2 * (small + gap)], [floor - 2 * small - gap, floor - small - gap], [floor - small, floor]];
    const prices = valueAxis(frame, panes[0], range, tick, priceText);
    const volumes = valueAxis(frame, panes[1], [0, most], 1, shares);
    const spreads = valueAxis(frame, panes[2], [0, widest], tick, (units) => (units ? axisText(units) : "0"));
    const times = (this.#times = timeScale(days, frame));
    const clip = svg("clipPath", { id: this.#clipId }, rect("", frame.left, top, frame.right, panes[0][1]));
    const drawn = picture(
      describe(symbol, bars, marks),
      clip,
      times.spans.map((span) => halts(span, top, floor)),
      [prices, volumes, spreads].map((axis) => axis.parts),
      svg("g", { "clip-path": `url(#${this.#clipId})` }, times.spans.flatMap((span) => pricePane(span, prices.y))),
      times.spans.map((span) => smallPanes(span, volumes.y, spreads.y)),
      text(frame.left, panes[1][0] - 0.35 * em, "Volume", { class: "title" }),
      text(frame.left, panes[2][0] - 0.35 * em, "Spread", { class: "title" }),
      timeAxis(times, floor, em),
      flags(marks, times, frame, panes[0]),
      auctions(marks, times, prices.y, em),
      meetings(marks, times, panes[0][1], em),
      !bars.some((bar) => bar.volume) && text(frame.left + em, top + 1.5 * em, `${symbol} has not traded`, { class: "title" }),
      this.#cursor,
    );
    this.#box.replaceChildren(drawn);
    this.#height = `${top}V${floor}`;
    this.pointAt(this.#moment);
    const used = Object.keys(LEGEND).filter((kind) => drawn.querySelector(`.${kind}`));
    this.#legend.replaceChildren(...used.map((kind) => el("li", { class: `key-${kind}` }, LEGEND[kind])));
  }
}

function unpack({ bars, barSeconds, ...rest }) {
  let standing = null;
  const named = bars.map(([low, high, last, volume, sum, seconds, bid, ask, bands, trueValue], n) => {
    const time = START_OF_DAY + n * barSeconds;
    standing = last ?? standing;
    const spread = seconds ? sum / seconds : null;
    return { time, until: time + barSeconds, low, high, last: standing, volume, spread, bid, ask, bands, trueValue };
  });
  return { ...rest, bars: named };
}

/** A far band would flatten the line, so one joins the scale only if the price came near it. */
function priceRange(days, bars) {
  const seen = bars.flatMap((bar) => [bar.low, bar.high, bar.trueValue]).filter(Boolean);
  const quoted = bars.flatMap((bar) => [bar.bid, bar.ask]).filter(Boolean);
  const values = [seen, quoted, [days[0].previousClose]].find((each) => each.length);
  const [low, high] = extent(values, 0);
  const near = 0.6 * (high - low);
  const bands = bars.flatMap((bar) => bar.bands ?? []).filter((band) => band > low - near && band < high + near);
  const [from, to] = extent(values.concat(bands), 8 * tickAt(high));
  return [Math.max(0, from), to];
}

function pricePane({ day, x }, y) {
  const line = (kind, value) =>
    path(kind, steps(day.bars.map((bar) => [x(bar.time), x(bar.until), value(bar) ? y(value(bar)) : null])));
  const each = (wanted, d) => day.bars.filter(wanted).map(d).join("");
  const box = (bar) => `M${x(bar.time)} ${y(bar.bid)}H${x(bar.until)}V${y(bar.ask)}H${x(bar.time)}Z`;
  const reach = (bar) => `M${(x(bar.time) + x(bar.until)) / 2} ${y(bar.low)}V${y(bar.high)}`;
  return [
    path("quote", each((bar) => bar.bid && bar.ask, box)),
    line("band", (bar) => bar.bands?.[0]),
    line("band", (bar) => bar.bands?.[1]),
    line("true-value", (bar) => bar.trueValue),
    path("reach", each((bar) => bar.low !== bar.high, reach)),
    line("price", (bar) => bar.last),
  ];
}

function smallPanes({ day, x }, volumeY, spreadY) {
  const column = (bar) => {
    const width = Math.max(1, 0.8 * (x(bar.until) - x(bar.time)));
    return `M${x(bar.time)} ${volumeY(0)}V${Math.min(volumeY(bar.volume), volumeY(0) - 1)}h${width}V${volumeY(0)}Z`;
  };
  const pieces = day.bars.map((bar) => [x(bar.time), x(bar.until), bar.spread === null ? null : spreadY(bar.spread)]);
  return [path("volume", day.bars.filter((bar) => bar.volume).map(column).join("")), path("spread", steps(pieces))];
}

function halts({ day, x }, top, floor) {
  return day.halts.map(([from, until]) => rect("halted", x(from), top, x(until ?? day.end + 1), floor));
}

/** Flags that would overlap stand side by side, each with a stalk to its own time. */
function flags(marks, times, { left, right, em }, [top, bottom]) {
  const flagged = marks.filter((mark) => mark.flag);
  const room = 1.65 * em;
  const named = flagged.length * room < right - left;
  let free = left;
  return flagged.map((mark, n) => {
    const x = times.of(mark.day).x(mark.time + 0.5);
    const at = Math.min(Math.max(x, free), right - (flagged.length - n - 0.5) * room);
    free = at + room;
    return svg(
      "g",
      { class: `flag ${mark.kind}-mark` },
      svg("title", {}, `${timeOfDay(mark.time)} ${mark.text}`),
      path("stalk", `M${named ? at : x} ${1.5 * em}L${x} ${top}V${bottom}`),
      named && svg("circle", { cx: at, cy: 0.8 * em, r: 0.75 * em }),
      named && text(at, 1.12 * em, String(mark.flag)),
    );
  });
}

function auctions(marks, times, y, em) {
  const r = 0.5 * em;
  return marks
    .filter((mark) => mark.auction)
    .map((mark) => {
      const [cx, cy] = [times.of(mark.day).x(mark.time + 0.5), y(toUnits(mark.auction.price))];
      const d = `M${cx - r} ${cy}l${r} ${-r}l${r} ${r}l${-r} ${r}Z`;
      return svg("path", { class: "auction", d }, svg("title", {}, mark.text));
    });
}

function meetings(marks, times, floor, em) {
  const tick = (mark) => `M${times.of(mark.day).x(mark.time + 0.5)} ${floor}v${-0.7 * em}`;
  return path("meeting", marks.filter((mark) => mark.kind === "meeting").map(tick).join(""));
}

function describe(symbol, bars, marks) {
  const traded = bars.filter((bar) => bar.volume);
  if (!traded.length) return `${symbol} did not trade.`;
  const low = traded.reduce((least, bar) => Math.min(least, bar.low), Infinity);
  const high = traded.reduce((most, bar) => Math.max(most, bar.high), 0);
  const range = `between ${priceText(low)} and ${priceText(high)}, last at ${priceText(traded.at(-1).last)}`;
  return `${symbol} traded ${range}. Its ${marks.length} events and its figures are listed below.`;
}
