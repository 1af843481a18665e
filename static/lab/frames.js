// Draws frames: pictures of the book that can be stepped or played. The server decides what is in them.

import { el, oncePerFrame } from "../markets/dom.js";

const MOVE_MS = 700;
const SECONDS_A_WORD = 0.28;
const players = new WeakMap();
const still = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

function loadStyles() {
  const href = new URL("frames.css", import.meta.url).href;
  if (![...document.querySelectorAll("link")].some((link) => link.href === href)) {
    document.head.append(el("link", { rel: "stylesheet", href }));
  }
}

function drawChip(chip) {
  const looks = ["frame-chip", `colour-${chip.colour ?? 0}`, chip.hidden && "unseen", chip.state && `is-${chip.state}`];
  const who = [chip.name, chip.firm].filter(Boolean).join(" · ");
  const notes = [chip.hidden && "hidden", ...(chip.notes ?? [])].filter(Boolean);
  return el(
    "span",
    { class: looks.filter(Boolean).join(" "), "data-key": chip.key },
    el("span", { class: "frame-who" }, chip.qty !== null && el("b", {}, chip.qty.toLocaleString("en-US")), el("span", {}, who)),
    notes.length > 0 && el("span", { class: "frame-notes" }, notes.map((note) => note.replace(/ /g, "\u00a0")).join(", ")),
  );
}

function drawRow(row) {
  const used = row.bids.length + row.asks.length + row.lines.length > 0;
  const looks = ["frame-row", !used && "bare", row.lines.length > 0 && "lined", row.meeting && `meets-${row.meeting.toLowerCase()}`];
  const lines = row.lines.map((words) => el("span", { class: "frame-line", "data-key": words }, words));
  const linesLeft = row.bids.length <= row.asks.length;
  return el(
    "div",
    { class: looks.filter(Boolean).join(" ") },
    el("div", { class: "frame-bids" }, row.bids.map(drawChip), linesLeft && lines),
    el("div", { class: "frame-price" }, row.price, row.meeting && el("b", {}, row.meeting)),
    el("div", { class: "frame-asks" }, row.asks.map(drawChip), !linesLeft && lines),
  );
}

const drawTray = ({ title, chips }) => el("div", { class: "frame-tray" }, el("span", { class: "frame-tray-title" }, title), chips.map(drawChip));

/** Every frame of a set has the same prices, so that only the orders move. */
function drawPicture(frame, prices) {
  const rows = new Map(frame.rows.map((row) => [row.rank, row]));
  const bare = ([rank, price]) => rows.get(rank) ?? { price, bids: [], asks: [], lines: [] };
  return el(
    "div",
    { class: "frame-picture", role: "img", "aria-label": frame.alt },
    el(
      "div",
      { class: "frame-book" },
      el("div", { class: "frame-head" }, el("span", {}, "Buyers"), el("span", {}, "Price"), el("span", {}, "Sellers")),
      prices.map((price) => drawRow(bare(price))),
      prices.length === 0 && el("p", { class: "frame-empty" }, "No orders"),
    ),
    el("div", { class: "frame-trays" }, frame.trays.map(drawTray)),
  );
}

function drawKey(frames) {
  const chips = frames.flatMap((frame) => frame.rows.flatMap((row) => [...row.bids, ...row.asks]));
  return el(
    "p",
    { class: "frame-key", "aria-hidden": "true" },
    el("span", {}, "A box is an order, with its shares"),
    chips.some((chip) => chip.colour) && el("span", {}, el("i", { class: "frame-chip colour-1" }), "One colour, one firm"),
    chips.some((chip) => chip.hidden) && el("span", {}, el("i", { class: "frame-chip colour-1 unseen" }), "Hidden"),
    chips.some((chip) => chip.notes?.some((note) => note.startsWith("STP"))) && el("span", {}, "STP: self-trade prevention"),
  );
}

const places = (picture) => new Map([...picture.querySelectorAll("[data-key]")].map((node) => [node.dataset.key, node]));

function glide(from, to) {
  const before = places(from);
  for (const [key, node] of places(to)) {
    const start = before.get(key)?.getBoundingClientRect();
    const end = node.getBoundingClientRect();
    const first = start ? { transform: `translate(${start.left - end.left}px, ${start.top - end.top}px)` } : { opacity: 0, transform: "scale(.7)" };
    node.animate?.([first, { transform: "none" }], { duration: MOVE_MS, easing: "cubic-bezier(.3, 0, .2, 1)" });
  }
}

/** On a projector nobody scrolls, so a book with long queues is drawn smaller. */
function shrinkToFit(root) {
  const pictures = root.querySelector(".frame-pictures");
  let scale = 1;
  const shrink = oncePerFrame(() => {
    const room = (innerHeight * parseFloat(getComputedStyle(root).getPropertyValue("--frames-height"))) / 100;
    if (pictures.offsetHeight > room && scale > 0.4) root.style.setProperty("--fit", (scale *= 0.94));
  });
  new ResizeObserver(shrink).observe(pictures);
}

/**
 * Show `frames` in `element`, in place of what it held. One frame alone has no buttons.
 * Options: `large` for a projector, `play` to start playing, `at` for the first frame shown,
 * `controls: false` when the caller steps it, and `onstep(n)`.
 * Returns `{ go(n), play(), stop(), focus(), at }`.
 */
export function showFrames(element, frames, { large = false, play = false, at = 0, controls = true, onstep } = {}) {
  loadStyles();
  players.get(element)?.stop();
  const prices = [...new Map(frames.flatMap((frame) => frame.rows.map((row) => [row.rank, row.price])))].sort((a, b) => b[0] - a[0]);
  const pictures = frames.map((frame) => drawPicture(frame, prices));
  const captions = frames.map((frame) =>
    el("div", { class: `frame-caption kind-${frame.kind}` },
      el("p", { class: "frame-title" }, el("strong", {}, frame.title), el("span", {}, frame.status)),
      el("p", { class: "frame-text" }, frame.text)));
  const spoken = el("p", { class: "visually-hidden", role: "status" });
  const last = frames.length - 1;
  let timer = null;

  const player = {
    at: -1,
    go(wanted) {
      const n = Math.max(0, Math.min(last, wanted));
      const from = player.at;
      if (n === from) return;
      player.at = n;
      for (const nodes of [pictures, captions]) nodes.forEach((node, i) => node.classList.toggle("current", i === n));
      dots.forEach((dot, i) => dot.setAttribute("aria-current", i === n ? "step" : "false"));
      back.setAttribute("aria-disabled", n === 0);
      next.setAttribute("aria-disabled", n === last);
      if (from < 0) return;
      spoken.textContent = `${n + 1} of ${frames.length}. ${frames[n].title}. ${frames[n].text}`;
      if (!still()) glide(pictures[from], pictures[n]);
      onstep?.(n);
    },
    play() {
      player.stop();
      if (player.at === last) player.go(0);
      playing.textContent = "Pause";
      const seconds = 1.5 + frames[player.at].text.split(" ").length * SECONDS_A_WORD;
      timer = setTimeout(() => {
        player.go(player.at + 1);
        if (player.at < last && root.isConnected) player.play();
        else player.stop();
      }, seconds * 1000);
    },
    focus: () => root.focus({ preventScroll: true }),
    stop() {
      clearTimeout(timer);
      timer = null;
      playing.textContent = "Play";
    },
  };

  function step(n) {
    player.stop();
    player.go(n);
  }

  function onkeydown(event) {
    const n = { ArrowLeft: player.at - 1, PageUp: player.at - 1, ArrowRight: player.at + 1, PageDown: player.at + 1, Home: 0, End: last }[event.key];
    if (n === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    step(n);
  }

  const button = (attributes, text) => el("button", { type: "button", ...attributes }, text);
  const dots = frames.map((frame, n) => button({ class: "frame-dot", "aria-label": `Frame ${n + 1}: ${frame.title}`, tabindex: -1, onclick: () => step(n) }));
  const back = button({ class: "frame-back", "aria-label": "Previous frame", onclick: () => step(player.at - 1) }, "‹");
  const next = button({ class: "frame-next primary", "aria-label": "Next frame", onclick: () => step(player.at + 1) }, "Next ›");
  const playing = button({ class: "frame-play", onclick: () => (timer === null ? player.play() : player.stop()) }, "Play");
  const stepped = last > 0 && controls;
  const root = el(
    "div",
    { class: large ? "frames large" : "frames", role: "group", "aria-label": "The order book, in pictures", tabindex: stepped && 0, onkeydown: stepped && onkeydown },
    el("div", { class: "frame-captions" }, captions),
    el("div", { class: "frame-pictures" }, pictures),
    drawKey(frames),
    last > 0 && el("div", { class: "frame-controls", inert: !controls }, stepped && playing, el("span", { class: "frame-dots" }, dots), stepped && [back, next]),
    spoken,
  );
  root.style.setProperty("--book-rows", Math.max(1, prices.length) + 1);
  root.style.setProperty("--rows", prices.length + Math.max(0, ...frames.map((frame) => frame.trays.length)));
  element.replaceChildren(root);
  players.set(element, player);
  if (large) shrinkToFit(root);
  player.go(at);
  if (play && last > 0 && !still()) player.play();
  return player;
}
