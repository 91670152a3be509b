export type { TlsOptions } from "./transports/sockets/socket-options.js";
export type { UndiciTransportOptions } from "./transports/undici/options.js";
export { undiciTransport } from "./transports/undici/undici-transport.js";
