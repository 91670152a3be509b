import { subscribe } from "node:diagnostics_channel";
import type { Socket } from "node:net";
import { parserOf } from "./mend-parser.js";

const seen = new WeakSet<Socket>();
let isWatching = false;

/**
 * The undici inside Node.js 22 ends the process with an assertion if a server closes its connection
 * while the parser is paused, as it is behind a slow reader or a decoder. This has the parser
 * catch up first. Parsers without that assertion are left alone.
 */
export function guardFetch(): void {
  if (isWatching) return;
  isWatching = true;
  subscribe("undici:client:sendHeaders", (message) => {
    const { socket } = message as { socket: Socket };
    if (!socket || seen.has(socket)) return;
    seen.add(socket);
    const parser = parserOf(socket);
    const finish = parser?.finish;
    if (!parser || !finish || !String(finish).includes("(!this.paused)")) return;
    parser.finish = () => {
      // The parser may hold the end of a message back even when the socket has no more.
      for (let emptyReads = 0; parser.paused; ) {
        parser.llhttp.llhttp_resume(parser.ptr);
        parser.paused = false;
        const rest: Uint8Array | null = socket.read();
        if (rest || emptyReads++ === 0) parser.execute(rest ?? Buffer.alloc(0));
      }
      return finish.call(parser);
    };
  });
}
