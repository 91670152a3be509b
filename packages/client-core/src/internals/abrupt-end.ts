import type { Socket } from "node:net";
import { failure } from "../errors/transport-errors.js";

const RESET_CHECK_INTERVAL = 500;

/**
 * The error that ended a socket, if it was no orderly close. A reset that arrives together with
 * data is reported as an orderly close before Node.js 24, but leaves the socket without a peer.
 */
export function abruptEndOf(socket: Socket): Error | undefined {
  if (socket.errored) return socket.errored;
  return !socket.readableEnded || hasLostPeer(socket) ? reset() : undefined;
}

/**
 * Fails an HTTP/2 socket whose reset nobody reports. On Node.js 20, a write that meets the reset
 * never finishes, and the session reads nothing until it does.
 */
export function watchForReset(socket: Socket): void {
  let wasLost = false;
  // Not a global timer, which a test may have faked. The first look leaves time to read the rest.
  socket.setTimeout(RESET_CHECK_INTERVAL).on("timeout", () => {
    if (wasLost) socket.destroy(reset());
    wasLost = hasLostPeer(socket);
    socket.setTimeout(RESET_CHECK_INTERVAL);
  });
}

function hasLostPeer(socket: Socket): boolean {
  // `remoteAddress` may be remembered from earlier.
  const { _handle } = socket as { _handle?: { getpeername?(into: object): number } };
  return Boolean(_handle?.getpeername?.({}));
}

function reset(): Error {
  return failure("ECONNRESET", "the connection was reset");
}
