import { once } from "node:events";
import type { AddressInfo, Socket } from "node:net";
import { createServer } from "node:tls";
import { testIdentity } from "@freshet/test-server";
import hpack from "hpack.js";
import type { Act, Framing } from "../plan/scenario.js";
import {
  ACK,
  END_HEADERS,
  END_STREAM,
  ERROR_CODES,
  FRAME,
  type Frame,
  frame,
  frameReader,
  words,
} from "./http2-frames.js";
import type { Listening, Wire } from "./wire.js";

const DEFAULT_WINDOW = 65_535;
const MAX_FRAME_SIZE = 16_384;
const INITIAL_WINDOW_SIZE = 4;
/** The setting MAX_CONCURRENT_STREAMS: few enough that a seed's calls need several connections. */
const SETTINGS = Buffer.from([0, 3, 0, 0, 0, 16]);

/** It writes its own frames, as Node's server cannot send them in every order that others do. */
export async function listenForHttp2(serve: (wire: Wire) => void): Promise<Listening> {
  const byPort = new Map<number | undefined, Socket>();
  const options = { ...(await testIdentity()), ALPNProtocols: ["h2"], noDelay: true };
  const server = createServer(options, (socket) => {
    new Session(socket, byPort.get(socket.remotePort) as Socket, serve);
  });
  server.prependListener("connection", (tcp: Socket) => byPort.set(tcp.remotePort, tcp));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `https://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close();
      for (const tcp of byPort.values()) tcp.destroy();
    },
  };
}

class Session {
  readonly socket: Socket;
  readonly tcp: Socket;
  readonly streams = new Map<number, Http2Wire>();
  readonly compressor = hpack.compressor.create({ table: { size: 4096 } });
  window = DEFAULT_WINDOW;
  streamWindow = DEFAULT_WINDOW;
  latestStreamId = 0;
  #hasSaidGoAway = false;
  readonly #decompressor = hpack.decompressor.create({ table: { size: 4096 } });
  readonly #serve: (wire: Wire) => void;

  constructor(socket: Socket, tcp: Socket, serve: (wire: Wire) => void) {
    this.socket = socket;
    this.tcp = tcp;
    this.#serve = serve;
    socket.on("error", () => {}).on("data", frameReader(this.#onFrame.bind(this)));
    this.send(FRAME.SETTINGS, 0, 0, SETTINGS);
  }

  /** What is sent in one turn goes out as one packet. */
  send(...fields: Parameters<typeof frame>): void {
    if (!this.socket.writable) return;
    this.socket.cork();
    this.socket.write(frame(...fields));
    process.nextTick(() => this.socket.uncork());
  }

  goAway(code: number, lastStreamId: number): void {
    if (!this.#hasSaidGoAway) this.latestStreamId = lastStreamId;
    this.#hasSaidGoAway = true;
    this.send(FRAME.GOAWAY, 0, 0, words(this.latestStreamId, code));
    if (code !== 0) this.socket.end();
  }

  #onFrame({ type, flags, streamId, payload }: Frame): void {
    if (type === FRAME.HEADERS) this.#onHeaders(streamId, payload);
    const stream = this.streams.get(streamId);
    if (type === FRAME.DATA && payload.length > 0) {
      this.send(FRAME.WINDOW_UPDATE, 0, 0, words(payload.length));
      stream?.onData(payload);
    }
    if (type <= FRAME.HEADERS && flags & END_STREAM) stream?.onEnd();
    if (type === FRAME.RST_STREAM) this.streams.delete(streamId);
    if (type === FRAME.PING && !(flags & ACK)) this.send(FRAME.PING, ACK, 0, payload);
    if (type === FRAME.SETTINGS && !(flags & ACK)) this.#onSettings(payload);
    if (type !== FRAME.WINDOW_UPDATE) return;
    if (streamId === 0) this.window += payload.readUInt32BE();
    else if (stream) stream.window += payload.readUInt32BE();
    for (const waiting of this.streams.values()) waiting.pump();
  }

  #onSettings(payload: Buffer): void {
    for (let offset = 0; offset < payload.length; offset += 6)
      if (payload.readUInt16BE(offset) === INITIAL_WINDOW_SIZE)
        this.streamWindow = payload.readUInt32BE(offset + 2);
    this.send(FRAME.SETTINGS, ACK, 0);
  }

  #onHeaders(streamId: number, block: Buffer): void {
    this.#decompressor.write(block);
    this.#decompressor.execute();
    let url = "";
    for (let field = this.#decompressor.read(); field; field = this.#decompressor.read())
      if (field.name === ":path") url = field.value;
    if (this.#hasSaidGoAway) return;
    const stream = new Http2Wire(this, streamId, url);
    this.latestStreamId = streamId;
    this.streams.set(streamId, stream);
    this.#serve(stream);
  }
}

class Http2Wire implements Wire {
  readonly url: string;
  window: number;
  readonly #session: Session;
  readonly #id: number;
  readonly #previousId: number;
  readonly #upload: Buffer[] = [];
  /** Data that waits for the client's window, and what is to follow it. */
  readonly #outbox: (Buffer | (() => void))[] = [];
  #onUpload: ((upload: Buffer) => void) | undefined;

  constructor(session: Session, id: number, url: string) {
    this.#session = session;
    this.#id = id;
    this.#previousId = session.latestStreamId;
    this.url = url;
    this.window = session.streamWindow;
  }

  onData(chunk: Buffer): void {
    this.#upload.push(chunk);
    if (this.#onUpload) this.#send(FRAME.WINDOW_UPDATE, 0, words(chunk.length));
  }

  onEnd(): void {
    this.#onUpload?.(Buffer.concat(this.#upload));
  }

  readUpload(): Promise<Buffer> {
    return new Promise((resolve) => {
      this.#onUpload = resolve;
    });
  }

  writeHead(status: number, headers: Record<string, string>, framing: Framing, size: number): void {
    if (!this.#session.streams.has(this.#id)) return;
    const { compressor } = this.#session;
    const length = framing === "length" ? { "content-length": size } : {};
    const fields = Object.entries({ ":status": status, ...headers, ...length });
    compressor.write(fields.map(([name, value]) => ({ name, value: String(value) })));
    this.#send(FRAME.HEADERS, END_HEADERS, compressor.read());
  }

  write(bytes: Buffer): void {
    this.#enqueue(bytes);
  }

  end(): void {
    this.#enqueue(() => this.#send(FRAME.DATA, END_STREAM));
  }

  flushed(): Promise<void> {
    return new Promise((resolve) => this.#enqueue(resolve));
  }

  act(act: Act): void {
    const session = this.#session;
    const [, kind, name = "NO_ERROR"] = /^(\w+)(?:\((\w+)\))?/.exec(act) ?? [];
    const code = ERROR_CODES[name] ?? 0;
    if (kind === "closes") session.socket.end();
    if (kind === "resets" && !session.tcp.destroyed) session.tcp.resetAndDestroy();
    if (kind === "GOAWAY")
      session.goAway(code, name === "unprocessed" ? this.#previousId : session.latestStreamId);
    if (kind !== "RST_STREAM") return;
    this.#send(FRAME.RST_STREAM, 0, words(code));
    session.streams.delete(this.#id);
  }

  pump(): void {
    const session = this.#session;
    for (let next = this.#outbox[0]; next; next = this.#outbox[0]) {
      if (typeof next === "function") {
        this.#outbox.shift();
        next();
        continue;
      }
      const size = Math.min(next.length, this.window, session.window, MAX_FRAME_SIZE);
      if (size <= 0 || !session.streams.has(this.#id)) return;
      this.window -= size;
      session.window -= size;
      this.#send(FRAME.DATA, 0, next.subarray(0, size));
      if (size === next.length) this.#outbox.shift();
      else this.#outbox[0] = next.subarray(size);
    }
  }

  #enqueue(step: Buffer | (() => void)): void {
    this.#outbox.push(step);
    this.pump();
  }

  #send(type: number, flags: number, payload?: Buffer): void {
    if (this.#session.streams.has(this.#id)) this.#session.send(type, flags, this.#id, payload);
  }
}
