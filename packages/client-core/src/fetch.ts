export { fetchTransport } from "./transports/fetch-transport.js";
