// Changing an open order. It has a dialog, so that nothing moves while the student types.

import { byId, setText } from "../dom.js";
import { shares } from "../format.js";
import { onPress } from "./press.js";
import { asSeen, replaceOrder } from "./sending.js";
import { state, watch } from "./store.js";
import { chosenLevel, levelOptions, modifierOptions } from "./ticket.js";
import { checked, complain, readPrice, readShares } from "./typed.js";
import { orderText } from "./wording.js";

const dialog = byId("replace-dialog");
const fields = byId("replace").elements;
const errorBox = byId("replace-error");
let editing = null;
/** The order as the fields showed it. One that she has edited keeps the value that she started from. */
let saw = null;
const edited = new Set();

export function openReplace(id) {
  const order = state.orders.get(id);
  if (!order) return;
  editing = id;
  fields.stp.replaceChildren(...modifierOptions());
  fields.level.replaceChildren(...levelOptions());
  edited.clear();
  saw = {};
  fields.price.disabled = order.price === null;
  complain(errorBox, "");
  draw();
  dialog.showModal();
  (fields.price.disabled ? fields.qty : fields.price).select();
  (fields.price.disabled ? fields.qty : fields.price).focus();
}

/** A field that she has not edited follows the order, as when STP cuts it. */
function follow(now) {
  const shown = { qty: shares(now.qty), price: now.price ?? "Market", stp: now.stp ?? "", level: now.level ?? chosenLevel() };
  for (const name of Object.keys(shown).filter((each) => !edited.has(each) && saw[each] !== now[each])) {
    saw[name] = now[name];
    fields[name].value = shown[name];
  }
}

function draw() {
  const order = state.orders.get(editing);
  if (order) follow(asSeen(order));
  fields.level.disabled = !fields.stp.value && !state.seat.rulebook_stp;
  const standing = order && `${orderText({ ...order, qty: order.open + order.filled })}, ${shares(order.filled)} filled`;
  setText(byId("replace-order"), standing ?? "This order is no longer open.");
  byId("replace-send").disabled = !order;
}

function readChanges() {
  const now = { qty: readShares(fields.qty), stp: fields.stp.value || null };
  if (!fields.price.disabled) now.price = readPrice(fields.price);
  if (!fields.level.disabled) now.level = fields.level.value;
  return Object.fromEntries(Object.entries(now).filter(([name, value]) => value !== saw[name]));
}

function send({ id, seen }) {
  const answered = (problem) => {
    if (editing !== id) return;
    if (!problem) dialog.close();
    complain(errorBox, problem);
    // The refusal and the line above the fields have shown her how the order stands now.
    if (problem && state.orders.has(id)) {
      follow(asSeen(state.orders.get(id)));
      saw = asSeen(state.orders.get(id));
    }
  };
  checked(errorBox, () => {
    const changes = readChanges();
    if (Object.keys(changes).length) replaceOrder(id, changes, answered, seen);
    else dialog.close();
  });
}

onPress(byId("replace-send"), () => ({ id: editing, seen: { ...saw } }), send);
byId("replace").addEventListener("submit", (event) => event.preventDefault());
byId("replace").addEventListener("input", ({ target }) => {
  edited.add(target.name);
  draw();
});
byId("replace-close").addEventListener("click", () => dialog.close());
watch(["orders"], () => dialog.open && draw());
