export { fetchTransport } from "./transports/fetch/fetch-transport.js";
