/**
 * What each event adds to the allowance. These are the default weights of Tomcat, the strictest
 * common server. A chunk counts half of what a frame does there, as a frame may come in two.
 */
const WEIGHTS = {
  request: 20,
  chunk: 10,
  ping: -10,
  reset: -50,
  /** The server counts its own resets too, and sends one for each frame that was on its way. */
  earlyReply: -200,
};
/** Tomcat's 100, less 10 for each setting that a connection opens with. */
const AT_START = 70;

/**
 * Servers close a connection that resets streams or pings too often, and so fail all its calls.
 * This keeps the server's count on our side, so that the connection can stop short of that.
 */
export class FloodAllowance {
  #left = AT_START;

  count(event: keyof typeof WEIGHTS): void {
    this.#left += WEIGHTS[event];
  }

  /** Counts the event, if the server would put up with it. */
  trySpend(event: "ping" | "reset"): boolean {
    if (this.#left + WEIGHTS[event] < 0) return false;
    this.count(event);
    return true;
  }
}
