import type { ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { early, socketsOf, startServerWith } from "@freshet/test-server";
import type { Act, Framing } from "../plan/scenario.js";
import type { Listening, Wire } from "./wire.js";

/** Node.js parses the requests. The replies are written by hand, to have any framing. */
export function listenForHttp1(
  protocol: "http" | "https",
  serve: (wire: Wire) => void,
): Promise<Listening> {
  return startServerWith(
    { protocol },
    early((response) => serve(new Http1Wire(response))),
  );
}

class Http1Wire implements Wire {
  readonly url: string;
  readonly #request: ServerResponse["req"];
  readonly #sockets: { readonly tcp: Socket; readonly outer: Socket };
  #framing: Framing | undefined;

  constructor(response: ServerResponse) {
    this.#request = response.req.on("error", () => {});
    this.url = response.req.url as string;
    this.#sockets = socketsOf.get(response) as { tcp: Socket; outer: Socket };
  }

  readUpload(): Promise<Buffer> {
    const chunks: Buffer[] = [];
    this.#request.on("data", (chunk) => chunks.push(chunk));
    return new Promise((resolve) => this.#request.on("end", () => resolve(Buffer.concat(chunks))));
  }

  writeHead(status: number, headers: Record<string, string>, framing: Framing, size: number): void {
    this.#framing = framing;
    const lines = [
      `HTTP/${framing === "HTTP/1.0" ? "1.0" : "1.1"} ${status} Fine`,
      ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`),
    ];
    if (framing === "length") lines.push(`content-length: ${size}`);
    if (framing === "chunked") lines.push("transfer-encoding: chunked");
    this.#send(`${lines.join("\r\n")}\r\n\r\n`);
  }

  write(bytes: Buffer): void {
    if (this.#framing === "chunked") this.#send(`${bytes.length.toString(16)}\r\n`, bytes, "\r\n");
    else this.#send(bytes);
  }

  end(): void {
    if (this.#framing === "chunked") this.#send("0\r\n\r\n");
    else if (this.#framing !== "length") this.#sockets.outer.end();
  }

  flushed(): Promise<void> {
    const { outer } = this.#sockets;
    return new Promise((resolve) =>
      outer.writableEnded ? outer.once("finish", resolve) : outer.write("", () => resolve()),
    );
  }

  act(act: Act): void {
    const { outer, tcp } = this.#sockets;
    if (act === "closes") outer.end();
    if (act === "resets" && !tcp.destroyed) tcp.resetAndDestroy();
  }

  /** What is written in one turn goes out as one packet. */
  #send(...pieces: (string | Buffer)[]): void {
    const { outer } = this.#sockets;
    if (!outer.writable) return;
    outer.cork();
    for (const piece of pieces) outer.write(piece);
    process.nextTick(() => outer.uncork());
  }
}
