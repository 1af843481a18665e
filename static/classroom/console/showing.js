// Show the class: the buttons that put frames on the projector, and the console's copy of them.

import { showFrames } from "../../lab/frames.js";
import { byId, el, syncRows } from "../../markets/dom.js";
import { price, shares, timeOfDay } from "../../markets/format.js";
import { post, toast } from "./actions.js";

const AUCTIONS = { open: "Opening auction", reopen: "Re-opening auction", close: "Closing auction" };

export function showButton({ seq, event }) {
  const onclick = async () => toast(await post("do/show-frames", { seq, n: event }));
  return seq > 0 && el("button", { type: "button", class: "small", onclick }, "Show the class");
}

const auctionRow = (auction) =>
  el("li", { class: "row spread" },
    el("span", {}, `${AUCTIONS[auction.kind]}: ${shares(auction.qty)} ${auction.symbol} at ${price(auction.price)} `, el("span", { class: "muted" }, timeOfDay(auction.time))),
    showButton(auction));

export function followShowing(socket) {
  let shown = 0;
  let sending = Promise.resolve();

  socket.on("frames", ({ id, frames, at }) => {
    byId("showing").hidden = frames.length === 0;
    if (frames.length === 0) return byId("shown-frames").replaceChildren();
    if (id === shown) return;
    shown = id;
    const onstep = (n) => (sending = sending.then(() => post("do/step-frames", { shown: id, at: n })));
    showFrames(byId("shown-frames"), frames, { at, onstep });
    byId("showing").scrollIntoView({ block: "nearest" });
  });
  socket.on("own-orders", ({ auctions }) => {
    syncRows(byId("auctions"), [...auctions].reverse(), { key: ({ seq, event }) => `${seq}/${event}`, create: auctionRow });
  });
  byId("take-down").addEventListener("click", async () => toast(await post("do/take-down-frames", { shown })));
}
