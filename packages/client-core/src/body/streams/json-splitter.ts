import { PartialItem, type Splitter } from "./splitter.js";

const QUOTE = 0x22;
const COMMA = 0x2c;
const OPEN_ARRAY = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_ARRAY = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

type Place =
  "start" | "betweenValues" | "betweenArrays" | "arrayStart" | "afterElement" | "afterComma";

/**
 * The text of each element of a JSON array, or of each of several top-level values. It finds
 * where they end and checks what stands between them; `JSON.parse` judges the rest.
 */
export class JsonSplitter implements Splitter<string> {
  readonly #partial: PartialItem;
  #place: Place = "start";
  /** What is being scanned: a string, object or array, or a bare word such as `12` or `null`. */
  #scanning: "delimited" | "bare" | undefined;
  #depth = 0;
  #isInString = false;
  #isEscaped = false;

  constructor(limit: number) {
    this.#partial = new PartialItem(limit);
  }

  push(text: string, elements: string[]): void {
    let index = 0;
    while (index < text.length) {
      if (!this.#scanning && !this.#startsElement(text.charCodeAt(index))) {
        index++;
        continue;
      }
      const end = this.#scanning === "bare" ? endOfBareWord(text, index) : this.#scan(text, index);
      if (end < 0) {
        this.#partial.add(text.slice(index));
        return;
      }
      elements.push(this.#partial.take(text.slice(index, end)));
      this.#scanning = undefined;
      index = end;
    }
  }

  end(elements: string[]): void {
    const isInArray = this.#place !== "start" && !this.#place.startsWith("between");
    // In an array that is cut off, `12` may be the start of `123`.
    if (isInArray || this.#scanning === "delimited") throw new SyntaxError("the JSON is cut off");
    if (this.#scanning) elements.push(this.#partial.take(""));
  }

  /** Takes one character from between the elements. */
  #startsElement(code: number): boolean {
    if (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09) return false;
    const place = this.#place;
    if (code === OPEN_ARRAY && (place === "start" || place === "betweenArrays")) {
      this.#place = "arrayStart";
    } else if (code === CLOSE_ARRAY && (place === "arrayStart" || place === "afterElement")) {
      this.#place = "betweenArrays";
    } else if (code === COMMA && place === "afterElement") {
      this.#place = "afterComma";
    } else if (
      place === "afterElement" ||
      code === COMMA ||
      code === CLOSE_ARRAY ||
      code === CLOSE_OBJECT
    ) {
      throw new SyntaxError(`unexpected ${JSON.stringify(String.fromCharCode(code))} in the JSON`);
    } else {
      this.#place =
        place === "arrayStart" || place === "afterComma" ? "afterElement" : "betweenValues";
      this.#scanning =
        code === QUOTE || code === OPEN_OBJECT || code === OPEN_ARRAY ? "delimited" : "bare";
      return true;
    }
    return false;
  }

  /** The position after the element's last character, or -1 if the text ends first. */
  #scan(text: string, from: number): number {
    // Locals, as this loop sees every character of the stream.
    let depth = this.#depth;
    let isInString = this.#isInString;
    let index = this.#isEscaped ? from + 1 : from;
    let end = -1;
    while (index < text.length) {
      const code = text.charCodeAt(index++);
      if (isInString) {
        if (code === BACKSLASH) index++;
        if (code !== QUOTE) continue;
        isInString = false;
      } else if (code === QUOTE) isInString = true;
      else if (code === OPEN_OBJECT || code === OPEN_ARRAY) depth++;
      else if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) depth--;
      if (depth === 0 && !isInString) {
        end = index;
        break;
      }
    }
    this.#depth = depth;
    this.#isInString = isInString;
    this.#isEscaped = index > text.length;
    return end;
  }
}

const AFTER_BARE_WORD = /[ \t\r\n,[\]{}"]/g;

function endOfBareWord(text: string, from: number): number {
  AFTER_BARE_WORD.lastIndex = from;
  return AFTER_BARE_WORD.test(text) ? AFTER_BARE_WORD.lastIndex - 1 : -1;
}
