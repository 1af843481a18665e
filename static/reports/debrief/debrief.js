// The debrief page: one choice of symbol and day drives the chart, the events, the book and the auctions.

import { drawCurves } from "../../classroom/curves.js";
import { showFrames } from "../../lab/frames.js";
import { byId, el, pageData } from "../../markets/dom.js";
import { price, shares, timeOfDay } from "../../markets/format.js";
import "./address.js";
import { BookSlider } from "./book.js";
import { DayChart } from "./day-chart.js";
import { drawEquilibrium } from "./equilibrium.js";
import { drawFinding } from "./findings.js";
import { whenSized } from "./plot.js";

const AUCTIONS_AT_A_TIME = 6;

function start(data) {
  const chart = new DayChart(byId("day-chart"), byId("legend"), (moment) => book.goToTime(moment));
  const book = new BookSlider(data, (frame) => chart.pointAt(frame));

  let picked = null;

  async function pick(mark) {
    const box = byId("meeting-frames");
    picked = mark;
    book.goTo(mark.seq);
    box.replaceChildren();
    if (mark.kind !== "meeting") return;
    const answer = await fetch(`${data.framesUrl}?seq=${mark.seq}&n=${mark.n}`).then((response) => response.json()).catch(() => null);
    if (picked !== mark) return;
    if (answer) showFrames(box, answer.frames).focus();
    else box.textContent = "The picture did not arrive. Pick the meeting again.";
    box.scrollIntoView({ block: "nearest" });
  }

  function show(seq) {
    const [symbol, chosen] = [byId("symbol").value, byId("day").value];
    const days = data.days.filter((day) => !chosen || day.number === Number(chosen));
    const marks = marksOf(symbol, days);
    chart.show(symbol, days, marks);
    book.show(symbol, days, seq);
    const leftOut = days.reduce((sum, day) => sum + day.symbols[symbol].marksLeftOut, 0);
    const rest = leftOut ? [el("li", { class: "muted" }, `And ${shares(leftOut)} more, in the Events download.`)] : [];
    byId("marks").replaceChildren(...marks.map((mark) => markItem(mark, () => pick(mark))), ...rest);
    showAuctions(symbol, marks.filter((mark) => mark.auction), AUCTIONS_AT_A_TIME);
  }

  for (const id of ["symbol", "day"]) byId(id).addEventListener("change", () => show());
  const linked = new URLSearchParams(location.hash.slice(1));
  if (linked.get("symbol") in data.days[0].symbols) byId("symbol").value = linked.get("symbol");
  show(Number(linked.get("at")));
  if (linked.has("at")) byId("replay-title").scrollIntoView();
  for (const box of document.querySelectorAll(".equilibrium")) drawEquilibrium(box, data.rounds[box.dataset.round]);
  for (const box of document.querySelectorAll(".finding")) drawFinding(box, data.findings[box.dataset.finding]);
}

function marksOf(symbol, days) {
  let flags = 0;
  return days.flatMap((day) =>
    [...day.symbols[symbol].marks, ...day.symbols[symbol].meetings].sort((a, b) => a.seq - b.seq).map((mark) => ({
      ...mark,
      day: day.number,
      when: `${days.length > 1 ? `${day.name}, ` : ""}${timeOfDay(mark.time)}`,
      flag: ["auction", "phase", "meeting"].includes(mark.kind) ? null : ++flags,
    })),
  );
}

function markItem({ kind, flag, when, text }, onclick) {
  const sign = el("span", { class: `sign ${kind}-mark`, "aria-hidden": flag ? null : "true" }, flag ?? ({ auction: "◆", meeting: "⇄" }[kind] ?? "•"));
  const words = el("span", {}, el("span", { class: "muted" }, `${when} `), kind === "news" ? `News: ${text}` : text);
  return el("li", {}, el("button", { type: "button", onclick }, sign, words));
}

function showAuctions(symbol, marks, count) {
  byId("auctions").hidden = !marks.length;
  byId("auction-curves").replaceChildren(...marks.slice(0, count).map((mark) => auctionFigure(symbol, mark)));
  byId("more-auctions").hidden = marks.length <= count;
  byId("more-auctions").onclick = () => showAuctions(symbol, marks, 2 * count);
}

function auctionFigure(symbol, { when, auction }) {
  const box = el("div", { class: "auction-plot" });
  whenSized(box, () => drawCurves(box, auction, { indicative: auction }));
  const outcome = `${shares(auction.paired)} ${symbol} at ${price(auction.price)}; reference price ${price(auction.reference)}`;
  const title = el("span", {}, el("strong", {}, auction.title), el("span", { class: "muted" }, ` ${when}`));
  return el("figure", {}, el("figcaption", {}, title, el("span", { class: "under" }, outcome)), box);
}

if (byId("debrief-data")) start(pageData("debrief-data"));
