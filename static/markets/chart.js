// The day's prices and volume as SVG, with the bands, the away quote and the previous close.

import { ticks, timeLabel, timeStep } from "./axes.js";
import { el, oncePerFrame, setAttribute, svg } from "./dom.js";
import { CENT, DOLLAR, fromUnits, price, shares, toUnits } from "./format.js";

const SHORTEST_SPAN = 60;
const label = (units) => price(fromUnits(units));

/**
 * `new PriceChart(element, socket).show("XYZ")`, with chart.css on the page. It fills the
 * element, which needs a height, and takes its scale from the element's font size. Given a
 * `key`, it names the levels there, and not over the prices.
 */
export class PriceChart {
  #element;
  #key;
  #hidesIndicative = false;
  #picture = svg("svg", { role: "img", "aria-label": "Price chart" });
  #bars = new Map();
  #statuses = new Map();
  #symbol = null;
  #benchmark = null;
  #size = null;
  #redraw = oncePerFrame(() => this.#draw());

  constructor(element, socket, key = null) {
    this.#key = key;
    this.#element = element;
    element.classList.add("price-chart");
    element.append(this.#picture);
    new ResizeObserver(([{ contentRect }]) => {
      const em = parseFloat(getComputedStyle(element).fontSize);
      this.#size = { width: contentRect.width, height: contentRect.height, em };
      this.#redraw();
    }).observe(element);
    socket.on("chart", (message) => this.#takeBars(message));
    socket.on("lesson", ({ hide = [] }) => {
      this.#hidesIndicative = hide.includes("indicative");
      this.#redraw();
    });
    socket.on("status", (status) => {
      this.#statuses.set(status.symbol, status);
      this.#symbol ??= status.symbol;
      if (status.symbol === this.#symbol) this.#redraw();
    });
  }

  show(symbol) {
    if (symbol !== this.#symbol) this.#redraw();
    this.#symbol = symbol;
    return this;
  }

  /** Draw a level for `{ name, price, symbol }`, or with null for none. */
  measureAgainst(benchmark) {
    this.#benchmark = benchmark;
    this.#redraw();
  }

  #takeBars({ symbol, since, bars }) {
    const kept = since === null ? [] : (this.#bars.get(symbol) ?? []).filter((bar) => bar.time < since);
    for (const [time, , high, low, close, volume] of bars) {
      kept.push({ time, high: toUnits(high), low: toUnits(low), close: toUnits(close), volume });
    }
    this.#bars.set(symbol, kept);
    if (symbol === this.#symbol) this.#redraw();
  }

  #draw() {
    const sent = this.#statuses.get(this.#symbol);
    const benchmark = this.#benchmark?.symbol === this.#symbol ? this.#benchmark : null;
    const status = sent && { ...sent, benchmark, indicative: this.#hidesIndicative ? null : sent.indicative };
    if (!status || !this.#element.isConnected || !(this.#size?.width && this.#size.height)) return;
    const bars = this.#bars.get(this.#symbol) ?? [];
    const plot = layOut(this.#size, bars, status);
    setAttribute(this.#picture, "aria-label", describe(status));
    const drawn = levels(plot, status);
    const names = this.#key ? drawn.filter((part) => part.tagName === "text") : [];
    this.#key?.replaceChildren(...names.map((name) => el("span", { class: name.getAttribute("class") }, name.textContent)));
    this.#picture.replaceChildren(
      ...priceAxis(plot, bars.length ? toUnits(status.last) : null),
      ...(bars.length ? [...timeAxis(plot), ...series(plot, bars)] : [noTrades(plot)]),
      ...drawn.filter((part) => !names.includes(part)),
      ...(bars.length ? lastSale(plot, bars.at(-1)) : []),
    );
  }
}

function describe({ symbol, last, previous_close, volume }) {
  return `${symbol} price chart. Last ${last}, previous close ${previous_close}, volume ${shares(volume)}.`;
}

function layOut({ width, height, em }, bars, status) {
  const anchors = [status.previous_close, status.indicative?.price, status.benchmark?.price];
  const prices = [...anchors.filter(Boolean).map(toUnits), ...bars.flatMap((bar) => [bar.low, bar.high])];
  let [low, high] = [Math.min(...prices), Math.max(...prices)];
  const tick = high >= DOLLAR ? CENT : 1;
  // A far band or away quote would flatten the line, so it joins the scale only when near.
  const near = Math.max(high - low, 10 * tick);
  const others = [...(status.bands ?? []), ...status.away].filter(Boolean).map(toUnits);
  const close = others.filter((level) => level > low - near && level < high + near);
  [low, high] = [Math.min(low, ...close), Math.max(high, ...close)];
  const margin = Math.max((high - low) * 0.12, (10 * tick - (high - low)) / 2);
  [low, high] = [Math.max(0, low - margin), high + margin];
  const right = width - (label(Math.ceil(high / tick) * tick).length * 0.62 + 1.2) * em;
  const [top, floor] = [1.3 * em, height - 1.7 * em];
  const bottom = floor - (floor - top) * 0.14;
  const start = bars[0]?.time ?? 0;
  const span = Math.max(SHORTEST_SPAN, (bars.at(-1)?.time ?? 0) - start);
  const round = (value) => Math.round(value * 10) / 10;
  return {
    ...{ em, width, right, top, bottom, floor, low, high, tick, start, span },
    x: (time) => round(0.5 * em + ((time - start) / span) * (right - 1.3 * em)),
    y: (units) => round(bottom - ((units - low) / (high - low)) * (bottom - top)),
  };
}

function priceAxis({ em, right, top, bottom, low, high, tick, y }, last) {
  const parts = [];
  for (const units of ticks(low, high, Math.max(em, bottom - top) / (2.6 * em), tick)) {
    parts.push(svg("line", { class: "rule", x2: right, y1: y(units), y2: y(units) }));
    if (last === null || Math.abs(y(units) - y(last)) > 1.3 * em) {
      parts.push(svg("text", { x: right + 0.55 * em, y: y(units) + 0.35 * em }, label(units)));
    }
  }
  return parts;
}

function timeAxis({ em, right, floor, start, span, x }) {
  // The first label starts at its tick, so a label and a half must fit between two ticks.
  const step = timeStep(right / span, 8.5 * em, 6.5 * em);
  const parts = [svg("line", { class: "rule", x2: right, y1: floor, y2: floor })];
  for (let time = Math.ceil(start / step) * step; time <= start + span; time += step) {
    const place = { x: x(time), y: floor + 1.2 * em, "text-anchor": x(time) < 2.5 * em ? "start" : "middle" };
    parts.push(svg("text", place, timeLabel(time, step)));
  }
  return parts;
}

function series({ em, right, bottom, floor, x, y }, bars) {
  const most = Math.max(...bars.map((bar) => bar.volume));
  const path = (each) => bars.map(each).join("");
  const line = `M${x(bars[0].time)} ${y(bars[0].close)}${path((bar) => `H${x(bar.time)}V${y(bar.close)}`)}`;
  const tall = (bar) => Math.ceil((bar.volume / most) * (floor - bottom));
  return [
    svg("path", { class: "area", d: `${line}V${floor}H${x(bars[0].time)}Z` }),
    svg("path", {
      class: "volume",
      "stroke-width": Math.max(1, Math.min(0.35 * em, (0.6 * right) / bars.length)),
      d: path((bar) => `M${x(bar.time)} ${floor}v${-tall(bar)}`),
    }),
    svg("path", { class: "range", d: path((bar) => `M${x(bar.time)} ${y(bar.low)}V${y(bar.high)}`) }),
    svg("path", { class: "line", d: line }),
  ];
}

function noTrades({ em, right, floor }) {
  return svg("text", { x: right / 2, y: floor + em, "text-anchor": "middle" }, "No trades yet today");
}

/** Each kind of level has its own dashes and its own place for a name, so that none overlap. */
function levels({ em, right, low, high, floor, y }, status) {
  const [left, middle, end] = [[0.5 * em, "start"], [right * 0.45, "middle"], [right - 0.5 * em, "end"]];
  return [
    ["close", "Prev. close", status.previous_close, left, -1],
    ["band", "Upper band", status.bands?.[1], end, -1],
    ["band", "Lower band", status.bands?.[0], end, 1],
    ["away", "Away offer", status.away[1], middle, -1],
    ["away", "Away bid", status.away[0], middle, 1],
    ["indicative", "Indicative", status.indicative?.price, left, 1],
    ["benchmark", status.benchmark?.name, status.benchmark?.price, [right * 0.66, "middle"], -1],
  ].flatMap(([kind, name, text, [x, anchor], side]) => {
    if (!text) return [];
    const units = toUnits(text);
    const words = (at, arrow = "") =>
      svg("text", { class: `level ${kind}`, x, y: at, "text-anchor": anchor }, `${arrow}${name} ${price(text)}`);
    const stacked = kind === "away" && (units > high ? side > 0 : side < 0) ? 1.2 * em : 0;
    if (units > high) return [words(1.1 * em + stacked, "↑ ")];
    if (units < low) return [words(floor - 0.4 * em - stacked, "↓ ")];
    const line = svg("line", { class: kind, x2: right, y1: y(units), y2: y(units) });
    return [line, words(y(units) + (side < 0 ? -0.35 : 1.1) * em)];
  });
}

function lastSale({ em, width, right, x, y }, { time, close }) {
  const tag = { x: right + 0.15 * em, y: y(close) - 0.75 * em, width: width - right - 0.4 * em, height: 1.5 * em };
  return [
    svg("circle", { class: "last", cx: x(time), cy: y(close), r: 0.28 * em }),
    svg("rect", { class: "last", rx: 0.25 * em, ...tag }),
    svg("text", { class: "last-price", x: right + 0.55 * em, y: y(close) + 0.35 * em }, label(close)),
  ];
}
