import type { Socket } from "node:net";

interface Parser {
  statusCode?: number;
  contentLength?: string;
  timeoutType?: unknown;
  setTimeout?(delay: number, type: unknown): void;
  onHeadersComplete?(status: number, ...rest: unknown[]): unknown;
  createError?(...details: unknown[]): unknown;
  finish?(): unknown;
  execute(data: Uint8Array): void;
  paused: boolean;
  readonly ptr: number;
  readonly llhttp: { llhttp_resume(pointer: number): void };
}

export function parserOf(socket: Socket): Parser | null | undefined {
  const key = Object.getOwnPropertySymbols(socket).find(
    ({ description }) => description === "parser",
  );
  return key && Reflect.get(socket, key);
}

/**
 * Changes three things in the parser that undici has put on a socket. It has no hook for any:
 * should the parser change, nothing is patched, and such a call fails as it would in undici.
 */
export function mendParser(socket: Socket): void {
  const parser = parserOf(socket);
  if (!parser) return;
  const { onHeadersComplete, createError } = parser;

  // A client must skip any 1xx (RFC 9110 §15.2), and some servers send 100 unasked. undici hangs
  // up on that one status, after the server has the request.
  if (onHeadersComplete)
    parser.onHeadersComplete = (status, upgrade, keepAlive) =>
      onHeadersComplete.call(parser, status === 100 ? 102 : status, upgrade, keepAlive);

  // The pool keeps the time. undici would use the global `setTimeout`, and throw on a fake one.
  if ("timeoutType" in parser)
    parser.setTimeout = (_, type) => {
      parser.timeoutType = type;
    };

  // It reports any fault that follows a Content-Length header as a body of the wrong length.
  if (createError)
    parser.createError = (...details) => {
      if (!parser.statusCode) parser.contentLength = "";
      return createError.apply(parser, details);
    };
}
