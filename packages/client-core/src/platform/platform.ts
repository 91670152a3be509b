import type { Transport } from "../transports/transport.js";

/** What differs between runtimes. The package's `imports` map picks one by export condition. */
export interface Platform {
  readonly defaultHeaders: Readonly<Record<string, string>>;
  createTransport(): Transport;
  decompressing(transport: Transport): Transport;
}
