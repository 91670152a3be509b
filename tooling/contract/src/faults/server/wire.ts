import type { Act, Framing } from "../plan/scenario.js";

/** One request at the server, with full control of the bytes that answer it. */
export interface Wire {
  readonly url: string;
  /** Gives the upload once all of it has come, and never if it is cut off. */
  readUpload(): Promise<Buffer>;
  writeHead(status: number, headers: Record<string, string>, framing: Framing, size: number): void;
  write(bytes: Buffer): void;
  /** Ends the body as its framing asks. */
  end(): void;
  /** Settles once all that was written has gone out, and never if the client has left. */
  flushed(): Promise<void>;
  act(act: Act): void;
}

export interface Listening {
  readonly url: string;
  close(): Promise<void>;
}
