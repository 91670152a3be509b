import type { HttpHeaders } from "@freshet/http-core";

/**
 * Moves the bytes of one request and its reply. Redirects, limits, decompression and converters
 * are the engine's, so they work the same on every transport.
 */
export interface Transport {
  /** Starts an exchange. It may call the receiver before it returns. */
  send(request: TransportRequest, receiver: ResponseReceiver): TransportExchange;
  /** Closes its connections at once. A client calls it only on a transport that it made itself. */
  close(): Promise<void>;
  /** Whether it asks for compressed replies and decodes them itself, as fetch does. */
  readonly decompresses?: boolean;
}

/** One request, ready for the wire. */
export interface TransportRequest {
  /** The method's name. */
  readonly method: string;
  /** `https://host:port` */
  readonly origin: string;
  /** The encoded path and query. */
  readonly path: string;
  /** The headers by lower-case name, in a record that the transport may keep and change. */
  readonly headers: Record<string, string | string[]>;
  /** The body. Text is to be sent as UTF-8. */
  readonly body: string | Uint8Array | TransportUpload | undefined;
  /** Whether it may be sent again if its connection turns out to be stale. */
  readonly canResend: boolean;
  /** Whether redirects are wanted. It matters only where they cannot be seen, as in a browser. */
  readonly followsRedirects: boolean;
  /** Whether the reply's bytes are wanted as they came. Only a transport that `decompresses` sees it. */
  readonly keepsCoding?: boolean | undefined;
  /** Whether the process may exit while it is under way, as for the renewal of a token. */
  readonly isBackground?: boolean | undefined;
}

/** A request body that is streamed. Content-Length is among the headers if it is known. */
export interface TransportUpload {
  /** The chunks. Pull each only when the connection can take it. If this throws, abort. */
  open(): AsyncIterable<Uint8Array>;
  /** The body as a `Blob`, if it can be one, for a transport that will send that instead. */
  toBlob(): Blob | undefined;
}

/** Takes a reply: `onResponse`, any number of `onData`, then `onEnd`; or `onError` at any point. */
export interface ResponseReceiver {
  /** The final status line and headers. `url` is given if the transport followed a redirect. */
  onResponse(status: number, statusText: string, headers: HttpHeaders, url?: URL): void;
  /** A chunk of the body, which the receiver may keep. */
  onData(chunk: Uint8Array): void;
  /** The body is complete. */
  onEnd(): void;
  /** The exchange failed. The error's `code` becomes that of the `ResourceAccessError`. */
  onError(error: unknown): void;
}

/** Controls an exchange that is under way. */
export interface TransportExchange {
  /** Asks for no more `onData` for now. */
  pause(): void;
  /** Lets `onData` go on. It may be called while not paused. */
  resume(): void;
  /** Ends the exchange. The receiver ignores whatever follows. */
  abort(): void;
  /** `false` while no server can have acted on the request. Leave it out if you cannot tell. */
  readonly wasSent?: boolean | undefined;
}

/** Takes a reply's body. */
export type BodySink = Omit<ResponseReceiver, "onResponse">;

/** Controls the flow of a reply's body. */
export type Flow = Omit<TransportExchange, "wasSent">;
