import { fetchTransport } from "../transports/fetch/fetch-transport.js";
import type { Platform } from "./platform.js";

export const platform: Platform = {
  defaultHeaders: {},
  createTransport: fetchTransport,
  // There fetch calls back in the context of its caller, if the runtime has contexts at all.
  captureContext: () => (work) => work(),
};
