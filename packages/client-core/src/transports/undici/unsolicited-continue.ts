import type { Socket } from "node:net";

interface Parser {
  onHeadersComplete?(status: number, upgrade: unknown, keepAlive: unknown): unknown;
}

/**
 * A client must skip any 1xx (RFC 9110 §15.2), and some servers send 100 unasked. undici hangs up
 * on that one status, after the server has the request, so its parser is told 102 instead. undici
 * has no hook for this: should its parser change, nothing is patched, and such a call fails.
 */
export function skipUnsolicitedContinue(socket: Socket): void {
  const key = Object.getOwnPropertySymbols(socket).find(
    ({ description }) => description === "parser",
  );
  const parser = key && (Reflect.get(socket, key) as Parser | null);
  const onHeadersComplete = parser?.onHeadersComplete;
  if (!parser || !onHeadersComplete) return;
  parser.onHeadersComplete = (status, upgrade, keepAlive) =>
    onHeadersComplete.call(parser, status === 100 ? 102 : status, upgrade, keepAlive);
}
