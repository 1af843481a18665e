// The dialog for one student's seat: rename, move, mute, remove, give back.

import { byId, el, setText } from "../../markets/dom.js";
import { address, mirror, post, wire } from "./actions.js";

const dialog = byId("student-dialog");
const form = (action) => dialog.querySelector(`[data-seat-action=${action}]`).elements;
let seatId = null;

function tell({ ok, text, link, qr } = {}) {
  const [answer, box] = [byId("student-answer"), byId("seat-link")];
  answer.hidden = !text;
  answer.className = `banner ${ok ? "success" : "error"}`;
  setText(answer, text ?? "");
  box.hidden = !link;
  if (link) [box.querySelector("img").src, box.querySelector("input").value] = [qr, link];
  dialog.scrollTop = 0;
}

async function listFirms(seat) {
  const choices = form("move").mpid;
  choices.replaceChildren();
  try {
    const { firms } = await (await fetch(address("firms"))).json();
    choices.replaceChildren(
      ...firms.map(({ id, mpid, name }) => el("option", { value: id, selected: mpid === seat.mpid }, `${name} (${mpid})`)),
      el("option", { value: "own" }, "A new firm of their own"),
    );
  } catch {
    tell({ ok: false, text: "The list of firms did not load. Reload the page to move this student." });
  }
}

export function refresh(seat, opening = false) {
  if (seat.id !== seatId) return;
  setText(byId("student-title"), seat.name);
  mirror(form("mute").on, seat.muted, opening);
  mirror(form("remove").on, seat.standing === "removed", opening);
}

export function manage(seat) {
  seatId = seat.id;
  refresh(seat, true);
  form("rename").name.value = seat.name;
  tell();
  listFirms(seat);
  dialog.showModal();
}

for (const each of dialog.querySelectorAll("[data-seat-action]")) {
  wire(each, async (fields) => {
    const answer = await post(`seats/${seatId}/${each.dataset.seatAction}`, fields);
    tell(answer);
    return answer;
  });
}
byId("seat-link").querySelector("input").addEventListener("focus", ({ target }) => target.select());
