import type { MediaType, QueryParams } from "@freshet/http-core";
import { decodeText } from "../../text/decode-text.js";
import { encodeText } from "../../text/encode-text.js";
import { isUtf8 } from "../../text/utf-8.js";
import { Form, form } from "./form.js";
import type { MessageBody, MessageConverter } from "./message-converter.js";

const MAX_FIELDS = 100_000;
const ESCAPES = /(?:%[\da-f]{2})+/gi;

/** Whether a media type is that of a URL-encoded form. */
export function isForm(type: MediaType | undefined): boolean {
  return type?.essence === "application/x-www-form-urlencoded";
}

/** Writes a record as a form, by the rules of a query: lists repeat, and `undefined` is left out. */
export const formConverter: MessageConverter = {
  supports: isForm,
  write(value, { charset }) {
    const text = String(value instanceof Form ? value : form(value as QueryParams));
    return isUtf8(charset) ? text : text.replace(ESCAPES, (run) => inCharset(run, charset));
  },
};

function inCharset(escapes: string, charset: string | undefined): string {
  const content = encodeText(decodeURIComponent(escapes), charset);
  if (typeof content === "string") return escapes;
  return Array.from(content, (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join(
    "",
  );
}

/** @throws RangeError for a form with more fields than are worth their memory. */
export function refuseManyFields(form: string): void {
  if (form.length > MAX_FIELDS && form.split("&", MAX_FIELDS + 1).length > MAX_FIELDS)
    throw new RangeError(`it has more than the limit of ${MAX_FIELDS} fields`);
}

/** A form's escapes are bytes in its charset, and `URLSearchParams` knows only UTF-8. */
export function readForm(body: MessageBody): URLSearchParams {
  const charset = body.contentType?.charset;
  const text = body.text();
  refuseManyFields(text);
  if (isUtf8(charset)) return new URLSearchParams(text);
  const inUtf8 = text.replace(ESCAPES, (run) => {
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
