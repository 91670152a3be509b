export { platform } from "./platform/node.js";
