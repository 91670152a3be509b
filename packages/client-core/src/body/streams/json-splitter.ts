import { PartialItem, type Splitter } from "./splitter.js";
import { isJsonSpace, ValueScanner } from "./value-scanner.js";

const COMMA = 0x2c;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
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
  readonly #value = new ValueScanner();

  constructor(limit: number) {
    this.#partial = new PartialItem(limit);
  }

  push(text: string, elements: string[]): void {
    let index = 0;
    while (index < text.length) {
      if (!this.#value.scanning && !this.#startsElement(text.charCodeAt(index))) {
        index++;
        continue;
      }
      const end = this.#value.scan(text, index);
      if (end < 0) {
        this.#partial.add(text.slice(index));
        return;
      }
      elements.push(this.#partial.take(text.slice(index, end)));
      index = end;
    }
  }

  end(elements: string[]): void {
    const isInArray = this.#place !== "start" && !this.#place.startsWith("between");
    // In an array that is cut off, `12` may be the start of `123`.
    if (isInArray || this.#value.scanning === "delimited")
      throw new SyntaxError("the JSON is cut off");
    if (this.#value.scanning) elements.push(this.#partial.take(""));
  }

  /** Takes one character from between the elements. */
  #startsElement(code: number): boolean {
    if (isJsonSpace(code)) return false;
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
      this.#value.begin(code);
      return true;
    }
    return false;
  }
}
