import type { ClientRequest } from "@freshet/client-core";
import { partsOfUrl } from "@freshet/http-core/support";
import type { Redactor } from "../redaction/redactor.js";
import { UNPRINTABLE } from "./printable.js";

/** The request as one line for bash or zsh. `data` is its body, if that can be shown whole. */
export function curlCommand(
  { method, url, headers }: ClientRequest,
  redactor: Redactor,
  data: string | undefined,
): string {
  const target = redactor.url(partsOfUrl(url));
  const words = ["curl"];
  if (method.name === "HEAD") words.push("--head");
  else if (method.name !== "GET" || data !== undefined) words.push("-X", method.name);
  // curl would read these as ranges to expand.
  if (/[[\]{}]/.test(target)) words.push("--globoff");
  words.push(target);
  // curl works out the length, which redaction may have changed.
  for (const [name, value] of headers.without("content-length")) {
    words.push("-H", value === "" ? `${name};` : `${name}: ${redactor.header(name, value)}`);
  }
  // Unlike --data, this does not take a leading @ for the name of a file.
  if (data !== undefined) words.push("--data-raw", data);
  return words.map(shellWord).join(" ");
}

/** Quotes text so that the shell reads it as one word, and it stays on one line. */
export function shellWord(text: string): string {
  if (/^[\w-]+$/.test(text)) return text;
  if (text.search(UNPRINTABLE) < 0) return `'${text.replaceAll("'", "'\\''")}'`;
  return `$'${text.replace(/[\\']/g, byteEscapes).replace(UNPRINTABLE, byteEscapes)}'`;
}

function byteEscapes(character: string): string {
  const bytes = new TextEncoder().encode(character);
  return Array.from(bytes, (byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("");
}
