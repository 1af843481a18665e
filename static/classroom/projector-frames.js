// The frames that the instructor shows the class. They cover the market until she takes them down.

import { showFrames } from "../lab/frames.js";
import { byId } from "../markets/dom.js";

export function followFrames(socket) {
  const box = byId("shown-frames");
  let shown = { id: 0 };
  socket.on("frames", ({ id, frames, at }) => {
    box.hidden = frames.length === 0;
    if (box.hidden) return box.replaceChildren();
    if (id === shown.id) return shown.player.go(at);
    shown = { id, player: showFrames(box, frames, { large: true, at }) };
    box.firstChild.focus({ preventScroll: true });
  });
}
