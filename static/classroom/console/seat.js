// The dialog for one student's seat: rename, move, mute, remove, give back.

import { byId, el, setText } from "../../markets/dom.js";
import { address, mirror, post, wire } from "./actions.js";

const dialog = byId("student-dialog");
const form = (action) => dialog.querySelector(`[data-seat-action=${action}]`).elements;
const now = ({ firm, mpid }) => `Now ${firm} (${mpid})`;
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

async function listPlaces(seat) {
  const choices = form("move").place;
  choices.replaceChildren(el("option", { value: "" }, now(seat)));
  try {
    const { places } = await (await fetch(address("places"))).json();
    choices.append(...places.map(([value, label]) => el("option", { value }, label)));
  } catch {
    tell({ ok: false, text: "The list of firms did not load. Reload the page to move this student." });
  }
}

export function refresh(seat, opening = false) {
  if (seat.id !== seatId) return;
  setText(byId("student-title"), seat.name);
  if (!opening) setText(form("move").place.options[0], now(seat));
  mirror(form("mute").on, seat.muted, opening);
  mirror(form("remove").on, seat.standing === "removed", opening);
}

export function manage(seat) {
  seatId = seat.id;
  refresh(seat, true);
  form("rename").name.value = seat.name;
  tell();
  listPlaces(seat);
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
