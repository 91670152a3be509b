import { decodeText } from "@freshet/client-core/engine";
import type { HttpHeaders } from "@freshet/http-core";
import { shownValue } from "./secrets.js";
import { prefixed, shortened } from "./show.js";

/** More than a transcript shows of a body. */
export const TRANSCRIPT_BYTES: number = 8 * 1024;

/** A message as `curl -v` prints one. The marker keeps runners from taking a body for a stack. */
export function transcript(
  marker: ">" | "<",
  startLine: string,
  headers: HttpHeaders,
  body: string,
): string {
  const fields = [...headers].map(([name, value]) => `${name}: ${shownValue(name, value)}`);
  const text = [startLine, ...fields, ...(body ? ["", body] : [])].join("\n");
  return prefixed(`${marker} `, text).replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

/** The start of a body as text, or a note that it is no text. */
export function bodyExcerpt(bytes: Uint8Array, headers: HttpHeaders): string {
  const binary = `(${bytes.length} bytes that are not text)`;
  try {
    const text = decodeText(bytes.subarray(0, TRANSCRIPT_BYTES), headers.contentType?.charset);
    return text.includes("\0") ? binary : shortened(text);
  } catch {
    return binary;
  }
}
