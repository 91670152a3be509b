export { redactJson } from "@freshet/http-core/support";
