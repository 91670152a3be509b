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
  type TestServer,
} from "./test-server.js";
