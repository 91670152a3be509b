import type { Platform } from "./platform.js";
import { fetchTransport } from "./transports/fetch-transport.js";

export const platform: Platform = {
  defaultHeaders: {},
  createTransport: fetchTransport,
  decompressing: (transport) => transport,
};
