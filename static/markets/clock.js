// The market's clock, run on between the server's `market` messages.

const TICK_MS = 200;

export class MarketClock {
  #time = null;
  #speed = 0;
  #setAt = 0;

  constructor(socket) {
    socket.on("market", (market) => this.#set(market.time, market.clock_runs ? market.speed : 0));
    socket.on("connection", ({ state }) => state === "live" || this.#set(this.now(), 0));
  }

  /** Whole seconds after midnight, or null before the first message. */
  now() {
    if (this.#time === null) return null;
    return this.#time + Math.floor(((performance.now() - this.#setAt) / 1000) * this.#speed);
  }

  /** Call `handler(now)` whenever the second changes, at most five times a real second. */
  onTick(handler) {
    let told = null;
    setInterval(() => {
      const now = this.now();
      if (now !== told) handler((told = now));
    }, TICK_MS);
  }

  #set(time, speed) {
    this.#time = time;
    this.#speed = speed;
    this.#setAt = performance.now();
  }
}
