import type { QueryParams } from "@freshet/http-core";
import { encodeQuery } from "@freshet/http-core/support";
import type { MessageConverter } from "./message-converter.js";

/** Writes a record as a form, by the rules of a query: lists repeat, and `undefined` is left out. */
export const formConverter: MessageConverter = {
  supports: ({ essence }) => essence === "application/x-www-form-urlencoded",
  write: (value) => encodeQuery(value as QueryParams).replaceAll("%20", "+"),
};
