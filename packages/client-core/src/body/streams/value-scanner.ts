const QUOTE = 0x22;
const OPEN_ARRAY = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_ARRAY = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

export function isJsonSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09;
}

/** Finds where a JSON value ends, in text that arrives in pieces. It keeps none of the text. */
export class ValueScanner {
  /** What is being scanned: a string, object or array, or a bare word such as `12` or `null`. */
  scanning: "delimited" | "bare" | undefined;
  #depth = 0;
  #isInString = false;
  #isEscaped = false;

  /** Starts on a value whose first character is this one. */
  begin(code: number): void {
    this.scanning =
      code === QUOTE || code === OPEN_OBJECT || code === OPEN_ARRAY ? "delimited" : "bare";
  }

  /** The position after the value's last character, or -1 if the text ends first. */
  scan(text: string, from: number): number {
    const end =
      this.scanning === "bare" ? endOfBareWord(text, from) : this.#endOfDelimited(text, from);
    if (end >= 0) this.scanning = undefined;
    return end;
  }

  #endOfDelimited(text: string, from: number): number {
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
