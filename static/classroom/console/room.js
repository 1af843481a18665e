// The room's switches and news, kept in step with the market, whoever changed it.

import { byId, el } from "../../markets/dom.js";
import { timeOfDay } from "../../markets/format.js";
import { mirror } from "./actions.js";

const HEADLINES = 3;

export function showRoom(socket) {
  socket.on("market", ({ speed }) => {
    const choices = byId("speed");
    if (![...choices.options].some((option) => Number(option.value) === speed)) {
      choices.append(el("option", { value: speed }, `${speed} × real time`));
    }
    mirror(choices, String(speed));
  });
  socket.on("lesson", ({ stage, schedule, robots }) => {
    if (stage) {
      mirror(byId("schedule"), schedule);
      byId("schedule").form.hidden = stage === "waiting" || stage === "finished";
    }
    mirror(byId("robots"), Boolean(robots));
  });
  socket.on("news", ({ items }) => {
    const row = ({ time, symbol, text }) =>
      el("li", {}, el("span", { class: "muted" }, timeOfDay(time), symbol && ` ${symbol}`), " ", text);
    byId("headlines").replaceChildren(...items.slice(-HEADLINES).reverse().map(row));
  });
  socket.on("console", (view) => {
    mirror(byId("locked"), view.locked);
    mirror(byId("roster-only"), view.roster_only);
    mirror(byId("links-only"), view.links_only);
    mirror(byId("programs"), view.programs);
    mirror(byId("leaderboard"), view.leaderboard);
  });
}
