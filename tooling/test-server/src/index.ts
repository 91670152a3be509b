export { testIdentity } from "./certificate.js";
export { type Protocol, type ServerOptions, socketsOf } from "./listen.js";
export {
  cutShort,
  flood,
  hangUp,
  rawBytes,
  reply,
  replyJson,
  reset,
  stall,
  type TrickleOptions,
  trickle,
} from "./scripts.js";
export {
  early,
  type ReceivedRequest,
  type Script,
  startServer,
  startServerWith,
  type TestServer,
} from "./test-server.js";
