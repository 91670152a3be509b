import type { HttpHeaders } from "@freshet/http-core";
import { transferCodings, unknownTransferCoding } from "../transfer-codings.js";
import type {
  ResponseReceiver,
  Transport,
  TransportExchange,
  TransportRequest,
} from "../transport.js";
import { acceptEncoding, codingNamed } from "./codings.js";
import { type BodySink, DecodingStage } from "./decoding-stage.js";

/** Each coding multiplies the work that a few bytes can cause. */
const MAX_CODINGS = 5;

/** Has a transport ask for compressed replies, and decodes them. */
export function decompressing(transport: Transport): Transport {
  if (transport.decompresses) return transport;
  return {
    decompresses: true,
    send: (request, receiver) => new DecodedExchange(transport, request, receiver),
    close: () => transport.close(),
  };
}

class DecodedExchange implements ResponseReceiver, TransportExchange {
  readonly #receiver: ResponseReceiver;
  readonly #keepsCoding: boolean | undefined;
  /** Where the transport's bytes go: the first stage, or straight to the receiver. */
  #sink: BodySink;
  #firstStage: DecodingStage | undefined;
  #lastStage: DecodingStage | undefined;
  #exchange: TransportExchange | undefined;

  constructor(transport: Transport, request: TransportRequest, receiver: ResponseReceiver) {
    this.#receiver = this.#sink = receiver;
    // A range of a compressed body could not be decoded.
    request.headers["accept-encoding"] ??=
      request.headers.range === undefined ? acceptEncoding() : "identity";
    this.#keepsCoding = request.keepsCoding;
    const asked = this.#keepsCoding ? { ...request, keepsCoding: undefined } : request;
    this.#exchange = transport.send(asked, this);
    if (this.#firstStage) this.#firstStage.upstream = this.#exchange;
  }

  get wasSent(): boolean | undefined {
    return this.#exchange?.wasSent;
  }

  onResponse(status: number, statusText: string, headers: HttpHeaders, url?: URL): void {
    const ofTransfer = transferCodings(headers);
    // A range counts the bytes of the coded body, and a piece of that cannot be decoded.
    const ofContent =
      status === 206 || this.#keepsCoding
        ? undefined
        : headers.get("content-encoding")?.toLowerCase().split(",");
    try {
      if (ofContent || ofTransfer.length > 0) this.#addStages(ofContent ?? [], ofTransfer);
    } catch (error) {
      this.abort();
      this.#receiver.onError(error);
      return;
    }
    this.#receiver.onResponse(status, statusText, headers, url);
  }

  onData(chunk: Uint8Array): void {
    this.#sink.onData(chunk);
  }

  onEnd(): void {
    this.#sink.onEnd();
  }

  onError(error: unknown): void {
    this.#sink.onError(error);
  }

  pause(): void {
    (this.#lastStage ?? this.#exchange)?.pause();
  }

  resume(): void {
    (this.#lastStage ?? this.#exchange)?.resume();
  }

  abort(): void {
    (this.#lastStage ?? this.#exchange)?.abort();
  }

  /** The coding named first was applied first, so it is undone last. */
  #addStages(ofContent: readonly string[], ofTransfer: readonly string[]): void {
    const names = [...ofContent, ...ofTransfer];
    if (names.length > MAX_CODINGS)
      throw new Error(`the reply has more than ${MAX_CODINGS} content codings`);
    const unknown = ofTransfer.find((name) => !codingNamed(name));
    if (unknown) throw unknownTransferCoding(unknown);
    for (const name of names) {
      const coding = codingNamed(name.trim());
      if (!coding) continue;
      const stage = new DecodingStage(coding, this.#sink);
      if (this.#firstStage) this.#firstStage.upstream = stage;
      stage.upstream = this.#exchange;
      this.#sink = this.#firstStage = stage;
      this.#lastStage ??= stage;
    }
  }
}
