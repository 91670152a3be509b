export { type HttpTransportOptions, httpTransport } from "./transports/node-http/http-transport.js";
