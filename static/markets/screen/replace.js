// Changing an open order. It has a dialog, so that nothing moves while the student types.

import { byId, setText } from "../dom.js";
import { shares } from "../format.js";
import { replaceOrder } from "./sending.js";
import { state, watch } from "./store.js";
import { modifierOptions } from "./ticket.js";
import { checked, complain, readPrice, readShares } from "./typed.js";
import { orderText } from "./wording.js";

const dialog = byId("replace-dialog");
const fields = byId("replace").elements;
const errorBox = byId("replace-error");
let editing = null;

export function openReplace(id) {
  const order = state.orders.get(id);
  if (!order) return;
  editing = id;
  fields.stp.replaceChildren(...modifierOptions());
  fields.stp.value = order.stp ?? "";
  fields.qty.value = shares(order.open + order.filled);
  fields.price.value = order.price ?? "Market";
  fields.price.disabled = order.price === null;
  complain(errorBox, "");
  draw();
  dialog.showModal();
  (fields.price.disabled ? fields.qty : fields.price).select();
  (fields.price.disabled ? fields.qty : fields.price).focus();
}

function draw() {
  const order = state.orders.get(editing);
  const standing = order && `${orderText({ ...order, qty: order.open + order.filled })}, ${shares(order.filled)} filled`;
  setText(byId("replace-order"), standing ?? "This order is no longer open.");
  byId("replace-send").disabled = !order;
}

byId("replace").addEventListener("submit", (event) => {
  event.preventDefault();
  const order = state.orders.get(editing);
  if (!order) return;
  checked(errorBox, () => {
    const changes = { qty: readShares(fields.qty) };
    if (!fields.price.disabled) changes.price = readPrice(fields.price);
    if (fields.stp.value !== (order.stp ?? "")) changes.stp = fields.stp.value || null;
    replaceOrder(order.id, changes, (problem) => {
      if (editing !== order.id) return;
      if (problem) complain(errorBox, problem);
      else dialog.close();
    });
  });
});

byId("replace-close").addEventListener("click", () => dialog.close());
watch(["orders"], () => dialog.open && draw());
