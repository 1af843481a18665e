// The room's switches, kept in step with the market, whoever changed it.

import { byId, el } from "../../markets/dom.js";
import { mirror } from "./actions.js";

export function showRoom(socket) {
  socket.on("market", ({ speed }) => {
    const choices = byId("speed");
    if (![...choices.options].some((option) => Number(option.value) === speed)) {
      choices.append(el("option", { value: speed }, `${speed} × real time`));
    }
    mirror(choices, String(speed));
  });
  socket.on("console", (view) => {
    mirror(byId("locked"), view.locked);
    mirror(byId("leaderboard"), view.leaderboard);
  });
}
