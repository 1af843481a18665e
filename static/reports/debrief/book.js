// The book at any moment. While the slider moves, the nearest frame that came with the page shows
// at once, and the server is asked for the exact one, a request at a time.

import { byId, el, setText } from "../../markets/dom.js";
import { NOTHING, shares, timeOfDay } from "../../markets/format.js";
import { axisText, priceText } from "./plot.js";

const LEVELS = 7;
const LOST = "The server did not answer, so this is the nearest moment that came with the page.";
const named = ([seq, day, time, books]) => ({ seq, day, time, books });

export class BookSlider {
  #slider = byId("slider");
  #url;
  #frames;
  #onShow;
  #dayNames;
  #symbol;
  #shown;
  #wanted = null;
  #asking = false;
  #typing = false;

  constructor({ url, frames, days }, onShow) {
    [this.#url, this.#frames, this.#onShow] = [url, frames.map(named), onShow];
    this.#dayNames = new Map(days.length > 1 ? days.map((day) => [day.number, day.name]) : []);
    this.#slider.addEventListener("input", () => this.goTo(this.#slider.valueAsNumber));
    for (const [id, step] of [["earlier", -1], ["later", 1]]) {
      byId(id).addEventListener("click", () => this.goTo(this.#slider.valueAsNumber + step));
    }
    byId("time").addEventListener("input", () => (this.#typing = true));
    byId("go").addEventListener("submit", (event) => {
      event.preventDefault();
      const [hours, minutes, seconds = 0] = byId("time").value.split(/[:.]/).map(Number);
      this.goToTime({ day: this.#shown.day, time: 3600 * hours + 60 * minutes + seconds });
    });
  }

  /** Stays where it is if that is in range. Otherwise it starts at midday: a close empties the book. */
  show(symbol, days, seq = this.#shown?.seq) {
    const [first, last] = [days[0].seqs[0], days.at(-1).seqs[1]];
    const [morning, evening] = days[Math.floor((days.length - 1) / 2)].seqs;
    this.#symbol = symbol;
    Object.assign(this.#slider, { min: first, max: last });
    this.goTo(seq >= first && seq <= last ? seq : Math.ceil((morning + evening) / 2));
  }

  goTo(wanted) {
    this.#typing = false;
    this.#slider.value = wanted;
    const seq = this.#slider.valueAsNumber;
    const inRange = this.#frames.filter((frame) => frame.seq >= Number(this.#slider.min));
    const known = [inRange[0], ...inRange.filter((frame) => frame.seq <= seq).slice(-1), this.#shown];
    const distance = (frame) => Math.abs(frame.seq - seq);
    this.#draw(known.filter(Boolean).reduce((a, b) => (distance(b) < distance(a) ? b : a)));
    this.#ask({ seq });
  }

  goToTime({ day, time }) {
    this.#typing = false;
    this.#ask({ seq: this.#slider.max, day, time });
  }

  async #ask(query) {
    this.#wanted = query;
    byId("book").setAttribute("aria-busy", "true");
    if (this.#asking) return;
    this.#asking = true;
    let asked, answer;
    while (asked !== this.#wanted) {
      asked = this.#wanted;
      answer = await fetch(`${this.#url}?${new URLSearchParams(asked)}`)
        .then((response) => response.json())
        .catch(() => null);
    }
    this.#asking = false;
    byId("book").setAttribute("aria-busy", "false");
    if (!answer) return setText(byId("happened"), LOST);
    const frame = named(answer.frame);
    if (frame.seq < Number(this.#slider.min)) return this.goTo(this.#slider.min);
    this.#slider.value = frame.seq;
    this.#draw(frame);
    const elsewhere = answer.symbol && answer.symbol !== this.#symbol ? `In ${answer.symbol}: ` : "";
    setText(byId("happened"), elsewhere + answer.lines.join(" "));
  }

  #draw(frame) {
    this.#shown = frame;
    const [bids, asks] = frame.books[this.#symbol].map((side) => side.slice(0, LEVELS));
    const most = Math.max(...[...bids, ...asks].map(([, shown, hidden]) => shown + hidden));
    const rows = (levels, name, kind) => Array.from({ length: LEVELS }, (_, n) => row(levels[n], name, kind, most));
    byId("asks").replaceChildren(...rows(asks, "Offer", "sell").reverse());
    byId("bids").replaceChildren(...rows(bids, "Bid", "buy"));
    setText(byId("touch"), touch(bids, asks));
    const when = [timeOfDay(frame.time), this.#dayNames.get(frame.day)].filter(Boolean).join(", ");
    setText(byId("book-title"), `${this.#symbol} at ${when}`);
    this.#slider.setAttribute("aria-valuetext", `${when}, step ${frame.seq}`);
    if (!this.#typing) byId("time").value = timeOfDay(frame.time);
    this.#onShow(frame);
  }
}

function row(level, name, kind, most) {
  if (!level) return el("tr", { "aria-hidden": "true" }, el("td", { colspan: 5 }, "\u00a0"));
  const [price, shown, hidden, orders, queue] = level;
  const more = orders > queue.length ? ` +${orders - queue.length}` : "";
  const made = el(
    "tr",
    { class: `level-${kind}` },
    el("td", { class: kind }, name),
    el("th", { class: `num ${kind}`, scope: "row" }, priceText(price)),
    el("td", { class: "num" }, shown ? shares(shown) : NOTHING),
    el("td", { class: "num muted" }, hidden ? shares(hidden) : NOTHING),
    el("td", { class: "queue mono", title: queue.join(" ") + more }, queue.join(" ") + more),
  );
  made.style.setProperty("--size", `${(100 * (shown + hidden)) / most}%`);
  return made;
}

function touch(bids, asks) {
  if (!bids.length && !asks.length) return "The book is empty";
  const [bid, ask] = [bids, asks].map((side) => side.find(([, shown]) => shown)?.[0]);
  if (!bid || !ask) return "No spread: a side shows nothing";
  return bid >= ask ? "Crossed, until the auction" : `Spread ${axisText(ask - bid)}`;
}
