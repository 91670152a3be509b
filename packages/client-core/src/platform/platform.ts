import type { decoderFor } from "../transports/decompression/decoder.js";
import type { Transport } from "../transports/transport.js";

/** Runs work in the async context that was current when this function was made. */
export type InContext = <Result>(work: () => Result) => Result;

/** What differs between runtimes. The package's `imports` map picks one by export condition. */
export interface Platform {
  readonly defaultHeaders: Readonly<Record<string, string>>;
  createTransport(): Transport;
  /** Absent where the transport has to decode compressed replies itself, as fetch does. */
  readonly decoding?: { acceptEncoding(): string; readonly decoderFor: typeof decoderFor };
  /** The length of a stream that reads a file. Absent where there are no files. */
  readonly fixLengthOfFile?: (source: object) => number | undefined;
  /** Readies the runtime's own fetch for a call, where that has a fault. */
  readonly guardFetch?: () => void;
  captureContext(): InContext;
}
