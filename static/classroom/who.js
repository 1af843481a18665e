// Keeps "Who is who" in place while it is edited. Every link and form also works without this:
// the server draws the whole page, and this takes from it the part that has changed.

import { byId, el } from "../markets/dom.js";

const TOAST_MS = 6000;
const main = byId("main");
const toast = el("p", { id: "toast", role: "status" });
document.body.append(toast);
let opener = null;
let busy = false;
let latestQuestion = 0;
let toastTimer;

function say(text, tone = "success") {
  const dialog = byId("editing");
  dialog?.querySelector(".unreached")?.remove();
  if (dialog) return dialog.append(el("p", { class: "banner error unreached", role: "alert" }, text));
  toast.className = `banner ${tone}`;
  toast.textContent = text;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => toast.replaceChildren(), TOAST_MS);
}

async function load(address, options) {
  try {
    const response = await fetch(address, options);
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    if (page.querySelector("main.who")) return page;
    say("That has gone, or you are signed out. Reload the page.", "error");
  } catch {
    say("The server did not answer. Check that it is running, and try again.", "error");
  }
  return null;
}

function closeDialog() {
  byId("editing")?.remove();
  byId(opener)?.focus({ preventScroll: true });
}

function openDialog(dialog) {
  byId("editing")?.remove();
  toast.replaceChildren();
  main.append(dialog);
  if (dialog.showModal) {
    dialog.removeAttribute("open");
    dialog.showModal();
  }
  dialog.addEventListener("close", closeDialog);
  const fields = [...dialog.querySelectorAll("input:not([type=hidden]), select:enabled")];
  const blank = fields.find((field) => field.required && !field.value);
  (dialog.querySelector("[aria-invalid=true]") ?? blank ?? dialog.querySelector("[name=percent]"))?.focus();
}

function redraw(page) {
  const said = page.querySelector("main > .banner");
  said?.remove();
  const scrolled = ["figures", "people"].map((id) => [id, byId(id)?.scrollTop]);
  main.replaceChildren(...page.querySelector("main").childNodes);
  for (const [id, top] of scrolled) byId(id)?.scrollTo(0, top);
  closeDialog();
  say(said?.textContent ?? "");
}

main.addEventListener("click", async (event) => {
  const link = event.target.closest("[data-opens], [data-dismiss]");
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  if (link.hasAttribute("data-dismiss")) return closeDialog();
  opener = link.id;
  const page = await load(link.getAttribute("href"));
  if (page && opener === link.id) openDialog(page.getElementById("editing"));
});

main.addEventListener("submit", async (event) => {
  event.preventDefault();
  const form = event.target;
  if (busy || form.id === "asking") return;
  busy = true;
  form.setAttribute("aria-busy", "true");
  if (form.id === "placing") opener = "place";
  const address = form.getAttribute("action") + location.search;
  const page = await load(address, { method: "POST", body: new FormData(form) });
  busy = false;
  form.removeAttribute("aria-busy");
  const dialog = page?.getElementById("editing");
  if (dialog) openDialog(dialog);
  else if (page) redraw(page);
});

main.addEventListener("change", async ({ target: { form } }) => {
  if (form?.id !== "asking") return;
  const question = ++latestQuestion;
  const address = `${form.getAttribute("action").split("#")[0]}?${new URLSearchParams(new FormData(form))}`;
  history.replaceState(null, "", address);
  const page = await load(address);
  const answer = page?.getElementById("verdicts");
  if (answer && question === latestQuestion) byId("verdicts").replaceChildren(...answer.childNodes);
});

if (byId("editing")) openDialog(byId("editing"));
