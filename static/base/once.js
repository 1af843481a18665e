// Every action that a page posts carries an id, so that the server does it once, and what its
// user saw, so that the server can tell when that is out of date.

const SECOND_TAP_MS = 700;
let last = { what: null, id: null };

const newId = () => [...crypto.getRandomValues(new Uint32Array(4))].map((n) => n.toString(36)).join("");
const described = ([name, value]) => [name, value instanceof File ? [value.name, value.size, value.lastModified] : value];

/** The same action again keeps its id, until `answered` says that the first is over. */
export function idFor(address, entries) {
  const what = JSON.stringify([address, [...entries].map(described)]);
  if (what !== last.what) last = { what, id: newId() };
  return last.id;
}

export function answered(id) {
  setTimeout(() => id === last.id && (last.what = null), SECOND_TAP_MS);
}

let reading = false;

function valuesOf(form) {
  reading = true;
  const entries = [...new FormData(form)];
  reading = false;
  const shown = entries.filter(([name, value]) => typeof value === "string" && !["saw", "csrfmiddlewaretoken"].includes(name));
  return new URLSearchParams(shown).toString() || "nothing";
}

/** After a save that leaves the page as it is, what she sees is what she saved. */
export function remember(form) {
  if (form.elements.saw) form.elements.saw.value = valuesOf(form);
}

function firstShown(form) {
  const copy = form.cloneNode(true);
  copy.reset();
  return valuesOf(copy);
}

document.addEventListener("formdata", ({ target: form, formData }) => {
  if (reading) return;
  if (formData.get("saw") === "") formData.set("saw", firstShown(form));
  if (form.getAttribute("method") !== "post") return;
  formData.delete("act");
  formData.set("act", idFor(form.getAttribute("action") ?? "", formData));
});
addEventListener("pageshow", () => (last.what = null));
