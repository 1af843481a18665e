// The frames that go with a "Why?", in a dialog.

import { showFrames } from "../../lab/frames.js";
import { code } from "../connection.js";
import { byId, el } from "../dom.js";

async function watch({ seq, n, id, title }) {
  const box = byId("why-frames");
  const waiting = el("p", { class: "muted" }, "Drawing…");
  byId("why-title").textContent = title;
  box.replaceChildren(waiting);
  byId("why-dialog").showModal();
  try {
    const response = await fetch(`/m/${code}/why/${seq}/${n}/frames/?id=${encodeURIComponent(id)}`);
    const { frames } = await response.json();
    if (!waiting.isConnected) return;
    if (frames.length === 0) waiting.textContent = "There is no picture of this for now. Ask again after the close.";
    else showFrames(box, frames).focus();
  } catch {
    waiting.textContent = "The picture did not arrive. Close this and ask again.";
  }
}

export const watchButton = (line) => el("button", { type: "button", class: "small primary watch", onclick: () => watch(line) }, "Watch it happen");
