import { fetchTransport } from "../transports/fetch/fetch-transport.js";
import type { Platform } from "./platform.js";

export const platform: Platform = {
  defaultHeaders: {},
  createTransport: fetchTransport,
  decompressing: (transport) => transport,
};
