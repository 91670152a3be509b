import { JsonSplitter } from "./json-splitter.js";
import { PartialItem, type Splitter } from "./splitter.js";
import { isJsonSpace, ValueScanner } from "./value-scanner.js";

/** An object or an array on the way to the list, and the key or index that is being read in it. */
interface Container {
  readonly closer: "}" | "]";
  member: string | number;
}

type Expected = "value" | "firstMember" | "key" | "colon" | "separator" | "nothing";

/**
 * The elements of a list that lies at a path inside a JSON document. All else is passed over
 * unkept, but up to the document's end, so that one that is cut off is noticed.
 */
export class EnvelopeSplitter implements Splitter<string> {
  readonly #path: readonly string[];
  readonly #list: JsonSplitter;
  readonly #key: PartialItem;
  readonly #value = new ValueScanner();
  readonly #open: Container[] = [];
  #expected: Expected = "value";
  #reading: "key" | "list" | "other" = "other";
  #isFound = false;

  constructor(path: readonly string[], limit: number) {
    this.#path = path;
    this.#list = new JsonSplitter(limit);
    this.#key = new PartialItem(limit);
  }

  push(text: string, elements: string[]): void {
    for (let index = 0; index < text.length; ) {
      if (!this.#value.scanning) {
        if (!isJsonSpace(text.charCodeAt(index))) this.#step(text.charAt(index));
        if (!this.#value.scanning) index++;
        continue;
      }
      const end = this.#value.scan(text, index);
      const piece = text.slice(index, end < 0 ? undefined : end);
      if (this.#reading === "list") this.#list.push(piece, elements);
      if (this.#reading === "key") this.#readKey(piece, end >= 0);
      index += piece.length;
    }
  }

  end(): void {
    if (this.#open.length > 0 || this.#value.scanning === "delimited")
      throw new SyntaxError("the JSON is cut off");
    if (!this.#isFound) throw this.#noList();
  }

  #readKey(piece: string, isLast: boolean): void {
    if (isLast) (this.#open.at(-1) as Container).member = JSON.parse(this.#key.take(piece));
    else this.#key.add(piece);
  }

  /** Takes one character from between the keys and values, or the first of one of those. */
  #step(character: string): void {
    const container = this.#open.at(-1);
    const mayClose = this.#expected === "firstMember" || this.#expected === "separator";
    const member = container?.closer === "}" ? "key" : "value";
    const expected = this.#expected === "firstMember" ? member : this.#expected;
    if (mayClose && character === container?.closer) {
      this.#open.pop();
      this.#expectSeparator();
    } else if (expected === "separator" && character === "," && container) {
      if (typeof container.member === "number") container.member++;
      this.#expected = member;
    } else if (expected === "key" && character === '"') {
      this.#scan("key", character);
      this.#expected = "colon";
    } else if (expected === "colon" && character === ":") this.#expected = "value";
    else if (expected === "value" && /["[{\dtfn-]/.test(character)) this.#beginValue(character);
    else throw new SyntaxError(`unexpected ${JSON.stringify(character)} in the JSON`);
  }

  #beginValue(character: string): void {
    const depth = this.#open.length;
    const isOnPath = depth === 0 || String(this.#open.at(-1)?.member) === this.#path[depth - 1];
    const isList = isOnPath && depth === this.#path.length;
    if (isList && character !== "[") throw this.#noList();
    if (isList && this.#isFound) throw new SyntaxError(`it has "${this.#path.join(".")}" twice`);
    if (isOnPath && !isList && (character === "{" || character === "[")) {
      this.#open.push(character === "{" ? { closer: "}", member: "" } : { closer: "]", member: 0 });
      this.#expected = "firstMember";
      return;
    }
    this.#isFound ||= isList;
    this.#scan(isList ? "list" : "other", character);
    this.#expectSeparator();
  }

  #scan(reading: "key" | "list" | "other", first: string): void {
    this.#reading = reading;
    this.#value.begin(first.charCodeAt(0));
  }

  #expectSeparator(): void {
    this.#expected = this.#open.length > 0 ? "separator" : "nothing";
  }

  #noList(): TypeError {
    return new TypeError(`it has no list at "${this.#path.join(".")}"`);
  }
}
