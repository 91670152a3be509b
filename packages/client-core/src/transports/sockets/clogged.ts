import type { Socket } from "node:net";

/** The system's buffers can hide this much of an upload that the server has not read. */
const LARGE_UPLOAD = 256 * 1024;
const UNREAD_UPLOAD_PATIENCE = 2000;

/**
 * Whether a reply may have come before the server read the upload. The next request on that socket
 * would wait behind the rest of it.
 *
 * @param bytesBefore What the socket had written before this request.
 */
export function mayBeClogged(socket: Socket, status: number, bytesBefore: number): boolean {
  if (socket.writableLength > 0) return true;
  return status >= 300 && socket.bytesWritten - bytesBefore > LARGE_UPLOAD;
}

/** Closes a socket once the rest of its upload has gone out, or the server has stopped reading it. */
export function closeAfterUpload(socket: Socket): void {
  if (socket.destroyed || socket.writableLength === 0) socket.destroy();
  else socket.setTimeout(UNREAD_UPLOAD_PATIENCE, () => socket.destroy()).destroySoon();
}
