// A block that a client offers to this student alone.

import { socket } from "../markets/connection.js";
import { byId, setText } from "../markets/dom.js";
import { fromUnits, money, price, shares, toUnits } from "../markets/format.js";
import { announce, notify } from "../markets/screen/notices.js";
import { onPress } from "../markets/screen/press.js";
import { state, watch } from "../markets/screen/store.js";

const ENDINGS = { declined: "You declined the tender.", lapsed: "The tender has lapsed." };

let open = null;

/** Against the price at which she could start to get out. */
function gapText({ symbol, side, price: offered }) {
  const buying = side === "buy";
  const best = state.books.get(symbol)?.[buying ? "bids" : "asks"][0]?.[0];
  if (!best) return "";
  const gap = toUnits(offered) - toUnits(best);
  const where = gap ? `${money(fromUnits(Math.abs(gap)))} ${gap > 0 ? "above" : "below"}` : "level with";
  return `That is ${where} the best ${buying ? "bid" : "offer"}.`;
}

function draw() {
  byId("tender").hidden = !open;
  document.body.classList.toggle("tendered", open !== null);
  if (!open) return;
  setText(byId("tender-text"), `Tender: you ${open.side} ${shares(open.qty)} ${open.symbol} at ${price(open.price)}.`);
  setText(byId("tender-gap"), gapText(open));
  setText(byId("tender-time"), `${open.seconds_left} s left`);
}

socket.on("tender", (message) => {
  const before = open;
  open = message.id === null ? null : message;
  draw();
  if (open && open.id !== before?.id) announce(`${byId("tender-text").textContent} ${gapText(open)}`);
  if (before && !open && ENDINGS[message.last]) notify(ENDINGS[message.last]);
});
watch(["book"], draw);

for (const [button, value] of [["tender-accept", true], ["tender-decline", false]]) {
  onPress(byId(button), () => open?.id, (id) => {
    if (id && !socket.send({ type: "answer", id, value })) notify("Not sent: there is no connection. Answer again once you are back.", "error");
  });
}
