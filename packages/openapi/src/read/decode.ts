import { isUtf8, transcode } from "node:buffer";
import { GenerationError } from "../generation-error.js";

/** The text of a file in UTF-8 or UTF-16, with `\n` for each line end. */
export function decode(bytes: Uint8Array, label: string): string {
  const encoding = encodingOf(bytes);
  if (encoding !== "utf-8") return normalised(new TextDecoder(encoding).decode(bytes));
  // For megabytes of UTF-8, this is several times as fast as a TextDecoder.
  if (isUtf8(bytes)) return normalised(transcode(bytes, "utf8", "utf16le").toString("utf16le"));
  const text = normalised(new TextDecoder().decode(bytes));
  const line = lineAt(text, text.indexOf("\uFFFD"));
  throw new GenerationError(`${label}:${line}: this is not UTF-8 or UTF-16. Save it as UTF-8.`);
}

function normalised(text: string): string {
  const unmarked = text.startsWith("\uFEFF") ? text.slice(1) : text;
  return unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked;
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

/** A document starts with an ASCII character, so without a mark its zero byte tells UTF-16. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}
