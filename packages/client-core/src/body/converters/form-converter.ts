import type { MediaType, QueryParams } from "@freshet/http-core";
import { encodeQuery } from "@freshet/http-core/support";
import { decodeText } from "../../text/decode-text.js";
import { encodeText } from "../../text/encode-text.js";
import { isUtf8 } from "../../text/utf-8.js";
import { contentKindOf } from "../content-kind.js";
import { refuseHiddenFields } from "./hidden-content.js";
import type { MessageBody, MessageConverter } from "./message-converter.js";

const ESCAPES = /(?:%[\da-f]{2})+/gi;

/** Whether a media type is that of a URL-encoded form. */
export function isForm(type: MediaType | undefined): boolean {
  return type?.essence === "application/x-www-form-urlencoded";
}

/** Writes a record as a form, by the rules of a query: lists repeat, and `undefined` is left out. */
export const formConverter: MessageConverter = {
  supports: isForm,
  write(value, { charset }) {
    const isParams = contentKindOf(value) === "params";
    const params = isParams ? new URLSearchParams([...(value as URLSearchParams)]) : value;
    const form = encodeQuery(params as QueryParams).replaceAll("%20", "+");
    if (!isParams) refuseHiddenFields(value as object);
    return isUtf8(charset) ? form : form.replace(ESCAPES, (run) => inCharset(run, charset));
  },
};

function inCharset(escapes: string, charset: string | undefined): string {
  const content = encodeText(decodeURIComponent(escapes), charset);
  if (typeof content === "string") return escapes;
  return Array.from(content, (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join(
    "",
  );
}

/** A form's escapes are bytes in its charset, and `URLSearchParams` knows only UTF-8. */
export function readForm(body: MessageBody): URLSearchParams {
  const charset = body.contentType?.charset;
  if (isUtf8(charset)) return new URLSearchParams(body.text());
  const inUtf8 = body.text().replace(ESCAPES, (run) => {
    const bytes = Uint8Array.from(run.slice(1).split("%"), (hex) => Number.parseInt(hex, 16));
    return encodeURIComponent(decodeText(bytes, charset));
  });
  return new URLSearchParams(inUtf8);
}

/** A form's fields by name, with a list for each that repeats. */
export function fieldsOf(form: URLSearchParams): Record<string, string | string[]> {
  const lists = new Map<string, string[]>();
  for (const [name, value] of form) lists.get(name)?.push(value) ?? lists.set(name, [value]);
  return Object.fromEntries(
    [...lists].map(([name, list]) => [name, list.length > 1 ? list : (list[0] as string)]),
  );
}
