import { decodeText } from "@freshet/client-core/engine";
import type { MediaType } from "@freshet/http-core";
import type { Redactor, TextKind } from "../redaction/redactor.js";

const TEXT_SUBTYPE = /json|xml$|yaml$|^(?:x-www-form-urlencoded|javascript|graphql|sql|toml)$/;

/** The start of one body, copied as it passes, and a count of the rest. */
export class BodySample {
  readonly #type: MediaType | undefined;
  readonly #limit: number;
  readonly #kept: number[] = [];
  #size = 0;

  /** Nothing is kept of a body that `type` or `isCoded` shows to be binary. */
  constructor(type: MediaType | undefined, limit: number, isCoded = false) {
    this.#type = type;
    this.#limit = isCoded || (type && !isText(type)) ? 0 : limit;
  }

  /** Bytes that have passed. */
  get size(): number {
    return this.#size;
  }

  /** Bytes that were kept. */
  get keptSize(): number {
    return this.#kept.length;
  }

  add(chunk: Uint8Array): void {
    this.#size += chunk.length;
    for (const byte of chunk.subarray(0, this.#limit - this.#kept.length)) this.#kept.push(byte);
  }

  /** What was kept, without its secrets; `undefined` if that is no text. */
  text(redactor: Redactor, isWhole: boolean): string | undefined {
    const read = this.#read(isWhole);
    return read && redactor.text(...read);
  }

  /** Has the redactor hide this body's secrets wherever else they turn up. */
  teach(redactor: Redactor): void {
    const read = this.#read(true);
    if (read) redactor.learn(...read);
  }

  #read(isWhole: boolean): [text: string, kind: TextKind] | undefined {
    const isCut = !isWhole || this.keptSize < this.#size;
    let text: string;
    try {
      text = decodeText(Uint8Array.from(this.#kept), this.#type?.charset);
    } catch {
      // In an unknown charset, no secret could be recognised.
      return undefined;
    }
    if (isCut) text = text.replace(/\ufffd+$/, "");
    // The same holds for UTF-16 that is not declared, where every other byte is NUL.
    const isBinary = this.#type ? /\0.\0.\0/.test(text) : /\ufffd|[^\P{Cc}\t\r\n]/u.test(text);
    if (text === "" || isBinary) return undefined;
    const isForm = this.#type?.subtype === "x-www-form-urlencoded";
    return [text, { isForm, isCut }];
  }
}

function isText({ type, subtype, charset }: MediaType): boolean {
  if (type === "multipart") return false;
  return type === "text" || TEXT_SUBTYPE.test(subtype) || charset !== undefined;
}
