import { MediaType } from "@freshet/http-core";
import { kindOf } from "@freshet/http-core/support";
import { decodeText } from "../../text/decode-text.js";
import { encodeText } from "../../text/encode-text.js";
import type { BodyContext } from "../body-context.js";
import { isJsonLines } from "../converters/json-converter.js";
import { findConverter } from "../converters/message-converter.js";
import { unwritable } from "./unwritable.js";

/** Writes a value with the converter for its Content-Type. */
export function writeValue(
  value: unknown,
  contentType: MediaType,
  context: BodyContext,
): string | Uint8Array {
  const converter = findConverter(context.converters, "write", contentType);
  if (converter) {
    try {
      const content = converter.write(value, contentType);
      if (typeof content === "string" || ArrayBuffer.isView(content)) return content;
      throw new TypeError(`its converter gave ${kindOf(content)}, not a string or bytes`);
    } catch (error) {
      throw unwritable(context, contentType, error);
    }
  }
  if (isJsonLines(contentType)) {
    const records = Array.isArray(value) ? value : [value];
    return records.map((record) => `${writeJsonLine(record, context)}\n`).join("");
  }
  if (contentType.type === "text" && /^(?:Number|Boolean|BigInt)$/.test(kindOf(value)))
    return String(value);
  throw unwritable(
    context,
    contentType,
    "no converter writes that type. Pass a string or bytes, or add one to messageConverters",
  );
}

/** JSON on one line, even from a converter that indents. */
export function writeJsonLine(value: unknown, context: BodyContext): string {
  const content = writeValue(value, MediaType.APPLICATION_JSON, context);
  return (typeof content === "string" ? content : decodeText(content)).replace(/[\r\n]/g, "");
}

/** Text goes out as UTF-8, so a Content-Type that declares another charset must not mislabel it. */
export function inDeclaredCharset(
  text: string,
  contentType: MediaType | undefined,
  context: BodyContext,
): string | Uint8Array {
  try {
    return encodeText(text, contentType?.charset);
  } catch (error) {
    throw unwritable(context, contentType, error);
  }
}
