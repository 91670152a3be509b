export type { TlsOptions, UndiciTransportOptions } from "./transports/undici/options.js";
export { undiciTransport } from "./transports/undici/undici-transport.js";
