// Building and updating elements. Text always goes in as text.

function build(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name.slice(2), value);
    else setAttribute(node, name, value);
  }
  node.append(...children.flat().filter((child) => child || child === 0));
  return node;
}

/** `el("button", { class: "small", onclick }, "Cancel")`. Null and false are left out. */
export const el = (tag, attributes = {}, ...children) =>
  build(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const byId = (id) => document.getElementById(id);

/** What a template passed with `json_script`. */
export const pageData = (id) => JSON.parse(byId(id).textContent);

/** These two touch the page only on a change, which spares layout and screen readers. */
export function setText(node, text) {
  if (node.textContent !== String(text)) node.textContent = text;
}

export function setAttribute(node, name, value) {
  const text = value === true ? "" : value === false ? null : (value?.toString() ?? null);
  if (node.getAttribute(name) === text) return;
  if (text === null) node.removeAttribute(name);
  else node.setAttribute(name, text);
}

/** A function that has `draw` run in the next frame, once however often it is called. */
export function oncePerFrame(draw) {
  let asked = false;
  return () => {
    if (asked) return;
    asked = true;
    requestAnimationFrame(() => {
      asked = false;
      draw();
    });
  };
}

const rowsOf = new WeakMap();

/**
 * Make a parent's children match `items`. A row lasts as long as its key, so it keeps its focus
 * and whatever was typed in it. `create(item)` makes a row, and `update(row, item)` refreshes it.
 */
export function syncRows(parent, items, { key, create, update }) {
  const old = rowsOf.get(parent) ?? new Map();
  const rows = new Map();
  for (const item of items) {
    const row = old.get(key(item)) ?? create(item);
    update?.(row, item);
    rows.set(key(item), row);
  }
  for (const [name, row] of old) if (!rows.has(name)) row.remove();
  let next = parent.firstElementChild;
  for (const row of rows.values()) {
    if (row === next) next = row.nextElementSibling;
    else parent.insertBefore(row, next);
  }
  rowsOf.set(parent, rows);
}
