import type { ConnectionOptions } from "node:tls";
import { expectTypeOf, it } from "vitest";
import type { TlsOptions } from "../sockets/socket-options.js";

it("takes for each TLS option what tls.connect takes", () => {
  expectTypeOf<Pick<ConnectionOptions, keyof TlsOptions>>().toExtend<TlsOptions>();
});
