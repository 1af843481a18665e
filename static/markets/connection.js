// The trading screen's one connection and clock, which every panel shares.

import { MarketClock } from "./clock.js";
import { pageData } from "./dom.js";
import { MarketSocket } from "./socket.js";

export const code = pageData("market-code");
export const seatId = pageData("seat-id");
export const socket = new MarketSocket(code, { seat: seatId });
export const clock = new MarketClock(socket);

// By then every module on the page has run, so none misses the snapshot.
document.addEventListener("DOMContentLoaded", () => socket.open());
