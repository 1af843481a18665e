// Catching up on the outcomes that the socket did not bring, and telling her how things ended.

import { code, seatId, socket } from "../connection.js";
import { record, tell, tellLast } from "./activity.js";

const RETRY_MS = 3_000;
const MOST_IDS = 50;

/** The journal's word on this seat, or null if the server cannot be reached. */
async function fetchHistory(ids = []) {
  const query = new URLSearchParams([["seat", seatId], ...ids.slice(-MOST_IDS).map((id) => ["id", id])]);
  try {
    const response = await fetch(`/m/${code}/history/?${query}`);
    const { messages, text } = await response.json();
    if (response.status === 403) socket.end(text);
    return messages ?? null;
  } catch {
    return null;
  }
}

/** Record what was missed, and tell the last outcome of these orders. With `news`, of any order. */
export async function catchUp(ids, news = false) {
  const messages = await fetchHistory(ids);
  if (!messages) {
    if (socket.state !== "ended") setTimeout(catchUp, RETRY_MS, ids, news);
    return;
  }
  const missed = messages.map(record).filter(Boolean);
  if (news) tell(missed.at(-1));
  for (const id of ids) tellLast(id);
}

let losses = 0;
socket.on("connection", ({ state }) => {
  losses = state === "lost" ? losses + 1 : 0;
  // A browser is not told why a socket was refused, so ask whether the seat is still there.
  if (losses % 3 === 2) fetchHistory();
});
