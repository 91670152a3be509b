import type { Socket } from "node:net";

/** The system's buffers can hide this much of an upload that the server has not read. */
const LARGE_UPLOAD = 256 * 1024;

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
