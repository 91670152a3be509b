import type http from "node:http";
import type { Socket } from "node:net";
import { afterPendingIo } from "../../async/pending-io.js";
import { messageOf } from "../../errors/messages.js";
import {
  codeOf,
  failure,
  hangUp,
  invalidRequest,
  withParserAdvice,
} from "../../errors/transport-errors.js";
import { abruptEndOf } from "../../internals/abrupt-end.js";
import { type Delivery, isStreamed } from "../delivery/delivery.js";
import { writeChunks } from "../delivery/write-chunks.js";
import { closeAfterUpload, mayBeClogged } from "../sockets/clogged.js";
import type { TransportExchange } from "../transport.js";
import {
  announcesAbsentBody,
  endsWithConnection,
  expectsBody,
  headersOfRaw,
} from "../wire-headers.js";

/** `reusedSocket` is not set for a request that waited in its agent's queue. */
const usedSockets = new WeakSet<Socket>();

/** One request on `node:http`. */
export class NodeHttpCarrier implements TransportExchange {
  readonly #delivery: Delivery;
  readonly #request: http.ClientRequest;
  readonly #isLenient: boolean;
  readonly #onOver: () => void;
  #response: http.IncomingMessage | undefined;
  /** What the socket had read before this request, if it has carried another. */
  #readBefore: number | undefined;
  #writtenBefore = 0;
  #isWritten = false;
  #isConnected = false;
  #endsWithConnection = false;
  #isOver = false;

  /** @throws if Node.js refuses the request. */
  constructor(
    delivery: Delivery,
    client: Pick<typeof http, "request">,
    settings: http.RequestOptions,
    onOver: () => void,
  ) {
    const { method, origin, path, headers } = delivery.request;
    this.#delivery = delivery;
    this.#isLenient = settings.insecureHTTPParser === true;
    this.#onOver = onOver;
    try {
      // Node.js garbles a Latin-1 Content-Disposition that follows the length, so that comes last.
      const { "content-length": _, ...others } = headers;
      this.#request = client.request(origin, { ...settings, method, path, headers: others });
    } catch (cause) {
      throw invalidRequest(messageOf(cause), { cause });
    }
    // Node.js would put the method in upper case, and drop a reply's headers after the first thousand.
    Object.assign(this.#request, { method, maxHeadersCount: 0, strictContentLength: true })
      .on("socket", (socket) => this.#onSocket(socket))
      .on("response", (response) => this.#onResponse(response))
      .on("error", (error) => this.#onError(error))
      .on("close", () => this.#onError(hangUp()));
  }

  /** What is written to a socket that is still opening goes out only once it is open. */
  get wasSent(): boolean {
    return this.#isWritten && this.#isConnected;
  }

  pause(): void {
    this.#response?.pause();
  }

  resume(): void {
    this.#response?.resume();
  }

  abort(): void {
    this.#finish();
    this.#request.destroy();
  }

  #onSocket(socket: Socket): void {
    const { connecting, secureConnecting } = socket as Socket & { secureConnecting?: boolean };
    if (this.#delivery.request.isBackground) socket.unref();
    this.#isConnected = !connecting && !secureConnecting;
    if (!this.#isConnected)
      socket.once(secureConnecting ? "secureConnect" : "connect", () => {
        this.#isConnected = true;
      });
    if (!usedSockets.has(socket)) {
      usedSockets.add(socket);
      this.#send();
      return;
    }
    this.#readBefore = socket.bytesRead;
    this.#writtenBefore = socket.bytesWritten;
    if (this.#delivery.wasStale) this.#fail(hangUp());
    // If the server has just closed the socket, find that out before a POST is written to it.
    else afterPendingIo(() => this.#send());
  }

  #send(): void {
    if (this.#isOver || this.#request.socket?.destroyed) return;
    this.#isWritten = true;
    try {
      this.#write();
    } catch (cause) {
      this.#delivery.fail(invalidRequest(messageOf(cause), { cause }));
    }
  }

  #write(): void {
    const request = this.#request;
    const { method, headers } = this.#delivery.request;
    const body = this.#delivery.openBody();
    if (isStreamed(body)) {
      const length = headers["content-length"];
      const frame = (): unknown =>
        length
          ? request.setHeader("content-length", length)
          : request.setHeader("transfer-encoding", "chunked");
      writeChunks(body, request, frame).catch((error) => this.#delivery.fail(error));
      return;
    }
    // If the body were a string, Node.js would send the headers as UTF-8 too.
    const bytes = typeof body === "string" ? Buffer.from(body) : body;
    if (bytes?.length || expectsBody(method))
      request.setHeader("content-length", bytes?.length ?? 0);
    if (bytes?.length) request.write(bytes);
    request.end();
  }

  #onResponse(response: http.IncomingMessage): void {
    const delivery = this.#delivery;
    const { statusCode = 0, statusMessage = "", rawHeaders, socket } = response;
    const headers = headersOfRaw(rawHeaders);
    this.#response = response;
    if (statusCode === 101) {
      this.#fail(failure("EPROTO", "the server switched protocols, which nobody asked for"));
      return;
    }
    this.#endsWithConnection = endsWithConnection(delivery.request.method, statusCode, headers);
    if (this.#endsWithConnection)
      socket.prependListener("end", () => {
        const cut = abruptEndOf(socket);
        if (cut) this.#fail(cut);
      });
    response
      .on("data", (chunk: Buffer) => delivery.onData(chunk))
      // This event comes before Node.js drops the data that a paused reader has not taken.
      .on("aborted", () => this.#fail(hangUp()))
      .on("error", (error) => this.#fail(error))
      .on("end", () => {
        if (!this.#finish()) return;
        delivery.onEnd();
        const isClogged =
          !socket.destroyed && mayBeClogged(socket, statusCode, this.#writtenBefore);
        // After a 2xx the server may still be reading the upload. After any other status it is not needed.
        if (!this.#request.writableEnded || (isClogged && statusCode >= 300)) socket.destroy();
        else if (isClogged) closeAfterUpload(socket);
      });
    delivery.onResponse(statusCode, statusMessage, headers);
    if (announcesAbsentBody(statusCode, headers)) {
      delivery.onEnd();
      this.abort();
    }
  }

  #onError(error: Error): void {
    // An error after the reply's last byte does not fail the reply.
    const isWhole =
      this.#response?.complete && (!this.#endsWithConnection || !this.#request.socket?.errored);
    if (isWhole) return;
    const isStrictParser = !this.#isLenient && String(codeOf(error)).startsWith("HPE_");
    this.#fail(isStrictParser ? withParserAdvice(error) : error);
  }

  #fail(error: Error): void {
    if (!this.#finish()) return;
    while (this.#response?.readableLength && !this.#delivery.isOver && this.#response.read());
    const wasReused = this.#readBefore !== undefined;
    const hasRead = wasReused && this.#request.socket?.bytesRead !== this.#readBefore;
    const wasAnswered = this.#response !== undefined || (this.wasSent && hasRead);
    const wasWritten = this.wasSent;
    this.#request.destroy();
    this.#delivery.onFailure({ error, wasWritten, wasAnswered, wasReused, wasDeclined: false });
  }

  /** Marks it as over. Returns false if it was already. */
  #finish(): boolean {
    if (this.#isOver) return false;
    this.#isOver = true;
    this.#onOver();
    return true;
  }
}
