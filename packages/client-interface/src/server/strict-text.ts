import { decodeText } from "@freshet/client-core/engine";
import type { ProblemDetail } from "@freshet/http-core";
import { refusal } from "./problem.js";

const REPLACEMENT = "\uFFFD";

/** The replacement character in UTF-8, in UTF-16 or UTF-32 of either order, and in GB18030. */
const SPELLINGS = [
  [0xef, 0xbf, 0xbd],
  [0xfd, 0xff],
  [0xff, 0xfd],
  [0x84, 0x31, 0xa4, 0x37],
];

/** Decodes by byte-order mark or charset, and refuses what it could only garble. */
export function strictText(bytes: Uint8Array, charset: string | undefined, what: string): string {
  let text: string;
  try {
    text = decodeText(bytes, charset);
  } catch {
    throw refusal(415, `The charset "${charset}" is not known here. Send UTF-8.`);
  }
  // UTF-16 without a mark is valid UTF-8, in which every other byte is NUL.
  if (isGarbled(text, bytes) || /^(?:\0[^\0]\0|[^\0]\0[^\0]\0)/.test(text))
    throw notInCharset(what, charset);
  return text;
}

/** Whether `text` has a replacement character that the sender of `bytes` did not write. */
export function isGarbled(text: string, bytes: Uint8Array): boolean {
  if (!text.includes(REPLACEMENT)) return false;
  const isSpelledAt = (at: number): boolean =>
    SPELLINGS.some((spelling) => spelling.every((byte, offset) => bytes[at + offset] === byte));
  return !bytes.some((byte, at) => byte > 0x7f && isSpelledAt(at));
}

export function notInCharset(what: string, charset = "UTF-8"): ProblemDetail {
  return refusal(400, `${what} is not valid ${charset}. Send UTF-8, or declare the charset.`);
}
