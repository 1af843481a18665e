// Own orders meeting, newest first: stopped by STP, or traded. Each opens to say why.

import { byId, el, setText, syncRows } from "../../markets/dom.js";
import { price, shares, timeOfDay } from "../../markets/format.js";
import { showButton } from "./showing.js";

const KEPT = 40;

function create({ day, time, symbol, prevented, modifier, qty, price: at, first, second, mpids, why, seq, event }) {
  const badge = prevented ? ["info", `Prevented (${modifier})`] : ["warning", "Self-trade"];
  const summary = el("summary", {}, [
    el("span", { class: `badge ${badge[0]}` }, badge[1]),
    ` ${shares(qty)} ${symbol} at ${price(at)} `,
    el("span", { class: "muted" }, day && `${byId("meetings").dataset.days} ${day}, `, timeOfDay(time)),
    el("span", { class: "who" }, [
      `${first} met ${first === second ? "their own order" : second} `,
      el("span", { class: "mono muted" }, mpids.join(" + ")),
    ]),
  ]);
  return el("li", {}, el("details", {}, summary, el("p", {}, `As told to ${first}: “${why}”`)), showButton({ seq, event }));
}

export function showMeetings(socket) {
  const list = byId("meetings");
  let known = [];

  function draw() {
    // One that she has opened to read out stays, however many come after it.
    const open = new Set([...list.querySelectorAll("[open]")].map((why) => Number(why.closest("li[data-n]").dataset.n)));
    known = known.filter((meeting, index) => index < KEPT || open.has(meeting.n));
    const update = (row, meeting) => (row.dataset.n = meeting.n);
    syncRows(list, known, { key: (meeting) => meeting.n, create, update });
    byId("no-meetings").hidden = known.length > 0;
  }

  socket.on("own-orders", ({ prevented, traded, meetings }) => {
    setText(byId("prevented"), `${shares(prevented)} prevented`);
    setText(byId("traded"), `${shares(traded)} self-trade${traded === 1 ? "" : "s"}`);
    known = [...meetings.filter((meeting) => meeting.n > (known[0]?.n ?? 0)).reverse(), ...known];
    // The list holds still under the pointer, so that a row can be clicked.
    if (!list.matches(":hover") || !matchMedia("(hover)").matches) draw();
  });
  list.addEventListener("pointerleave", draw);
}
