import type { Socket } from "node:net";
import { failure } from "../failures.js";

/**
 * The error that ended a socket, if it was no orderly close. A reset that arrives together with
 * data is reported as an orderly close before Node.js 24, but leaves the socket without a peer.
 */
export function abruptEndOf(socket: Socket): Error | undefined {
  if (socket.errored) return socket.errored;
  // `remoteAddress` may be remembered from earlier.
  const { _handle } = socket as { _handle?: { getpeername?(into: object): number } };
  const isReset = !socket.readableEnded || Boolean(_handle?.getpeername?.({}));
  return isReset ? failure("ECONNRESET", "the connection was reset") : undefined;
}
