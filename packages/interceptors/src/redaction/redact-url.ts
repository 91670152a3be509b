export { redactUrl } from "@freshet/http-core/support";
