import { AsyncResource } from "node:async_hooks";
import { guardFetch } from "../internals/fetch-parser.js";
import { fixLengthOfFile } from "../internals/file-streams.js";
import { acceptEncoding } from "../transports/decompression/codings.js";
import { decoderFor } from "../transports/decompression/decoder.js";
import { undiciTransport } from "../transports/undici/undici-transport.js";
import type { Platform } from "./platform.js";

export const platform: Platform = {
  // Some APIs, GitHub's among them, refuse a request that has none.
  defaultHeaders: { "user-agent": "freshet" },
  createTransport: undiciTransport,
  decoding: { acceptEncoding, decoderFor },
  fixLengthOfFile,
  guardFetch,
  captureContext() {
    const resource = new AsyncResource("FreshetCall", { requireManualDestroy: true });
    return (work) => resource.runInAsyncScope(work);
  },
};
