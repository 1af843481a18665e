// The token panel: a page of its own, which the trading screen shows in a dialog.

import { byId, el } from "../markets/dom.js";

const say = (text) => (byId("token-status").textContent = text);

/** Put the server's panel in place of ours. False if it sent none, as when the seat is lost. */
async function load(url, options, part = "token-panel") {
  const page = await fetch(url, options).then((response) => response.text(), () => "");
  const panel = new DOMParser().parseFromString(page, "text/html").getElementById(part);
  if (panel) byId(part).replaceWith(panel);
  return Boolean(panel);
}

function copy(field) {
  field.select();
  // navigator.clipboard does not exist on plain http.
  const copied = document.execCommand("copy");
  say(copied ? `${field.labels[0].textContent} copied.` : "It is selected. Copy it by hand.");
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("#token-panel [data-copy]");
  if (button) copy(byId(button.dataset.copy));
});

// Sent by fetch, so that reloading the page never renews the token again.
document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (!form.matches(".token-form")) return;
  event.preventDefault();
  const button = form.querySelector("button");
  button.disabled = true;
  const forSheets = Boolean(form.closest("#sheets-part")); // a token on show cannot be shown again
  if (await load(form.action, { method: "POST", body: new FormData(form) }, forSheets ? "sheets-part" : "token-panel")) {
    const made = byId(forSheets ? "copy-excel" : "copy-token");
    made.focus();
    made.select();
  } else {
    button.disabled = false;
    say("The server did not send a token. Reload the page, and try again.");
  }
});

const link = byId("open-token");
if (link) {
  const close = el("button", { type: "button", class: "small", onclick: () => dialog.close() }, "Close");
  const dialog = el(
    "dialog",
    { id: "token-dialog", "aria-labelledby": "token-title", onclose: () => byId("token-panel").replaceChildren() },
    el("header", { class: "row spread" }, el("h2", { id: "token-title" }, "Your programs"), close),
    el("div", { id: "token-panel" }),
  );
  document.body.append(dialog);
  link.addEventListener("click", async (event) => {
    event.preventDefault();
    if (await load(link.href)) dialog.showModal();
    else window.location.assign(link.href);
  });
}
