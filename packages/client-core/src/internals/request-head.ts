import type { Socket } from "node:net";
import type { HttpHeaders } from "@freshet/http-core";

/** Changes the text of a request line with its headers. */
export type HeadEdit = (head: string) => string;

const CONNECTION_LINE = /\r\nconnection: [^\r]*/;

/**
 * Edits each request's head on its way to the socket. undici writes Host, Connection and the
 * framing headers itself, and has no option for them. It writes a head as text, and a body as bytes.
 */
export function editHeads(socket: Socket, edits: readonly HeadEdit[]): void {
  if (edits.length === 0) return;
  const write = socket.write.bind(socket) as (data: unknown, ...rest: unknown[]) => boolean;
  socket.write = (data: unknown, ...rest: unknown[]) => {
    const isHead = typeof data === "string" && CONNECTION_LINE.test(data);
    return write(isHead ? edits.reduce((head, edit) => edit(head), data) : data, ...rest);
  };
}

export function spelling(names: readonly string[]): HeadEdit {
  const spelt = new Map(names.map((name) => [name.toLowerCase(), name]));
  return (head) => head.replace(/(?<=\r\n)[^:\r]+(?=:)/g, (name) => spelt.get(name) ?? name);
}

/**
 * Adds a proxy's headers to a request that it forwards, except where the call has its own of that
 * name. Connection lists them, which has the proxy take them out again (RFC 9110 §7.6.1).
 */
export function forProxy(headers: HttpHeaders): HeadEdit {
  return (head) => {
    const added = [...headers].filter(([name]) => !head.includes(`\r\n${name}: `));
    const names = new Set(added.map(([name]) => `, ${name}`));
    names.delete(", proxy-authorization");
    const lines = added.map(([name, value]) => `\r\n${name}: ${value}`);
    return head.replace(CONNECTION_LINE, (line) => [line, ...names, ...lines].join(""));
  };
}
