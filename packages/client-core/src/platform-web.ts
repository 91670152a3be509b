export { platform } from "./platform/web.js";
