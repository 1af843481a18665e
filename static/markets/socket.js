// A market's WebSocket, which mends itself.

const SILENCE_MS = 12_000; // the server sends its clock every five seconds
const FIRST_RETRY_MS = 400;
const LONGEST_RETRY_MS = 8_000;
const [SIGNED_OUT, GONE] = [4401, 4404];
const NO_ACCESS = "You are signed out, or no longer teach this course.";

/**
 * `new MarketSocket(code, { as: "instructor" | "room" }).open()`; a student gives `seat`.
 *
 * `on(type, handler)` takes any message type, and "connection", whose handler gets
 * `{ state: "live" | "lost" | "ended", text, signIn }`. `signIn` is where an instructor whose access
 * has ended can sign in. Every new connection starts with a "snapshot".
 */
export class MarketSocket {
  state = "connecting";
  #url;
  #teaches;
  #line = null;
  #handlers = new Map();
  #failures = 0;
  #timer;
  #farewell = "";

  constructor(code, { as, seat } = {}) {
    this.#teaches = Boolean(as);
    const scheme = location.protocol === "https:" ? "wss" : "ws";
    this.#url = `${scheme}://${location.host}/ws/markets/${code}/${as ? `?as=${as}` : seat ? `?seat=${seat}` : ""}`;
    const hurry = () => this.state === "lost" && !this.#line && !document.hidden && this.open();
    addEventListener("online", hurry);
    document.addEventListener("visibilitychange", hurry);
  }

  on(type, handler) {
    this.#handlers.set(type, [...(this.#handlers.get(type) ?? []), handler]);
    return this;
  }

  /** Whether the message went out. Nothing is queued, since a late order is a different order. */
  send(message) {
    if (this.state !== "live" || this.#line.readyState !== WebSocket.OPEN) return false;
    this.#line.send(JSON.stringify(message));
    return true;
  }

  open() {
    if (this.#line || this.state === "ended") return this;
    this.#line = new WebSocket(this.#url);
    this.#line.onmessage = (event) => this.#receive(JSON.parse(event.data));
    this.#line.onclose = ({ code }) => {
      if (code === SIGNED_OUT || code === GONE) return this.end(this.#farewell, code === SIGNED_OUT);
      if (this.#teaches && this.state !== "live") this.#askWhetherRefused();
      this.#lose();
    };
    this.#after(SILENCE_MS, () => this.#lose());
    return this;
  }

  /** Stop for good. */
  end(text, signedOut = false) {
    this.#hangUp();
    const signIn = signedOut && this.#teaches && `/sign-in/?next=${encodeURIComponent(location.pathname)}`;
    this.#become("ended", text, signIn);
  }

  /** A browser is not told why a socket was refused, so ask for this page again. */
  async #askWhetherRefused() {
    const answer = await fetch(location.pathname, { method: "HEAD", redirect: "manual", cache: "no-store" }).catch(() => null);
    if (this.state !== "lost") return;
    if (answer?.type === "opaqueredirect") this.end(NO_ACCESS, true);
    if (answer?.status === 404) this.end("This market has been deleted, or you no longer teach its course.", true);
  }

  #receive(messages) {
    this.#after(SILENCE_MS, () => this.#lose());
    const fresh = messages[0]?.type === "snapshot";
    if (fresh) {
      this.#failures = 0;
      this.state = "live";
    }
    for (const message of messages) {
      if (message.type === "error") this.#farewell = message.text;
      this.#emit(message.type, message);
    }
    if (fresh) this.#become("live");
  }

  #lose() {
    this.#hangUp();
    // The jitter keeps a hall of screens from all coming back in the same instant.
    const wait = Math.min(LONGEST_RETRY_MS, FIRST_RETRY_MS * 2 ** this.#failures++);
    this.#after(wait * (0.5 + Math.random() / 2), () => this.open());
    this.#become("lost");
  }

  #hangUp() {
    clearTimeout(this.#timer);
    if (!this.#line) return;
    this.#line.onmessage = this.#line.onclose = null;
    this.#line.close();
    this.#line = null;
  }

  #after(ms, action) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, ms);
  }

  #become(state, text = "", signIn = false) {
    this.state = state;
    this.#emit("connection", { state, text, signIn });
  }

  #emit(type, message) {
    for (const handler of this.#handlers.get(type) ?? []) {
      try {
        handler(message);
      } catch (error) {
        console.error(error); // one panel's fault must not cost the others their messages
      }
    }
  }
}
