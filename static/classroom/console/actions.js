// Posting the console's actions, and saying what came of them.

import { answered, idFor, remember } from "../../base/once.js";
import { byId, el, setText } from "../../markets/dom.js";

const TOAST_MS = { success: 4_000, error: 12_000 };
const { code, csrf } = byId("console").dataset;
const mirrored = new WeakMap();
let toastTimer;

export const address = (path) => `/teach/${code}/${path}/`;
export const chosenSymbol = () => document.querySelector("[name=symbol]:checked").value;

/** Gives `{ ok, text, ... }`, whatever happens. */
export async function post(path, fields = {}) {
  let response;
  try {
    const body = new URLSearchParams(fields);
    body.set("act", idFor(path, body));
    response = await fetch(address(path), { method: "POST", body, headers: { "X-CSRFToken": csrf } });
    answered(body.get("act"));
  } catch {
    return { ok: false, text: "Openbell did not answer. Check that it is still running, and try again." };
  }
  const fallback = { ok: false, text: "That was not done. Reload the page, sign in if asked, and try again." };
  return response.json().then((answer) => ({ ok: response.ok, ...answer }), () => fallback);
}

export function toast({ ok, text }) {
  const tone = ok ? "success" : "error";
  byId("toast").replaceChildren(el("p", { class: `banner ${tone}` }, text));
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => byId("toast").replaceChildren(), TOAST_MS[tone]);
}

function confirmed(title, text) {
  const dialog = byId("confirm-dialog");
  setText(byId("confirm-title"), `${title}?`);
  setText(byId("confirm-text"), text);
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes"), { once: true });
  });
}

/** Take a step that the server offered. The second click of a double click is not a new step. */
export async function take(click, { action, label, confirm }, fields = {}) {
  const saw = `day=${byId("day").dataset.day}`;
  if (click.detail > 1 || (confirm && !(await confirmed(label, confirm)))) return;
  if (action === "debrief") open(address(action));
  else toast(await post(`do/${action}`, { ...fields, saw }));
}

/** Have a control show the server's value, and go back to it if a change is refused. */
export function mirror(control, value, always = false) {
  if (!always && mirrored.get(control) === value) return;
  mirrored.set(control, value);
  control[control.type === "checkbox" ? "checked" : "value"] = value;
}

/** Send a form with `send(fields)`: when it is submitted, or with `data-on-change`, changed. */
export function wire(form, send) {
  if ("onChange" in form.dataset) form.addEventListener("change", () => form.requestSubmit());
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const { ok } = await send(Object.fromEntries(new FormData(form)));
    if (ok && "resets" in form.dataset) form.reset();
    if (ok) remember(form);
    for (const control of ok ? [] : form.elements) {
      if (mirrored.has(control)) mirror(control, mirrored.get(control), true);
    }
  });
}

for (const form of document.querySelectorAll("form[data-action]")) {
  wire(form, async (fields) => {
    if ("forSymbol" in form.dataset) fields.symbol = chosenSymbol();
    form.closest("dialog")?.close();
    const answer = await post(`do/${form.dataset.action}`, fields);
    toast(answer);
    return answer;
  });
}
for (const button of document.querySelectorAll("[data-opens]")) {
  button.addEventListener("click", () => byId(button.dataset.opens).showModal());
}
for (const button of document.querySelectorAll("[data-dismiss]")) {
  button.addEventListener("click", () => button.closest("dialog").close());
}
