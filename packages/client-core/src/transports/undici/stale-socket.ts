import { subscribe } from "node:diagnostics_channel";
import type { Socket } from "node:net";

interface SocketFailure extends Error {
  readonly code?: string;
  readonly socket?: { readonly bytesRead?: number };
}

const failedAfterUse = new WeakSet<object>();
let isWatching = false;

/**
 * undici does not say whether a connection was reused, and a reset's error does not lead to its
 * socket. Its diagnostics channel shows each socket once, which costs a call nothing.
 */
export function watchSockets(): void {
  if (isWatching) return;
  isWatching = true;
  subscribe("undici:client:connected", (message) => {
    const { socket } = message as { socket: Socket };
    const handshakeBytes = socket.bytesRead;
    socket.prependListener("error", (error) => {
      if (socket.bytesRead > handshakeBytes) failedAfterUse.add(error);
    });
  });
}

/** Whether the other side closed a connection that had already carried a reply. */
export function isStaleSocket(error: SocketFailure): boolean {
  if (error.code !== "UND_ERR_SOCKET" && error.code !== "ECONNRESET" && error.code !== "EPIPE")
    return false;
  return failedAfterUse.has(error) || (error.socket?.bytesRead ?? 0) > 0;
}
