import { parseExactly } from "./exact-json.js";

/** Picks among the children of a value. */
export type Selector =
  | { readonly type: "name"; readonly name: string }
  | { readonly type: "index"; readonly index: number }
  | { readonly type: "slice"; readonly start: number; readonly end: number }
  | { readonly type: "wildcard" }
  | { readonly type: "length" }
  /** Keeps the children that meet all the conditions of any one group. */
  | { readonly type: "filter"; readonly groups: readonly (readonly Condition[])[] };

/** Without an operator, it asks only that the path leads somewhere. */
export interface Condition {
  readonly path: readonly Segment[];
  readonly operator: string | undefined;
  readonly operand: unknown;
}

export interface Segment {
  /** Whether it applies at every depth, as after `..`. */
  readonly isDeep: boolean;
  readonly selectors: readonly Selector[];
}

const NAME = /[\w$@\u0080-\uffff-]+/y;
const QUOTED = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/sy;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;

/** @throws TypeError for a path that is malformed, or uses more of JSONPath than is supported. */
export function parseJsonPath(path: string): Segment[] {
  if (typeof path !== "string" || path === "")
    throw new TypeError('Invalid JSON path: give a string such as "$.pets[0].name".');
  return new PathParser(path).parse();
}

class PathParser {
  readonly #text: string;
  #position = 0;

  constructor(text: string) {
    this.#text = text;
  }

  parse(): Segment[] {
    const startsWithName = this.#take(/\$(?=[.[]|$)|(?=[.[])/y) === undefined;
    const first = startsWithName ? [{ isDeep: false, selectors: [this.#member()] }] : [];
    const segments = [...first, ...this.#segments()];
    return this.#position < this.#text.length ? this.#refuse('"." or "["') : segments;
  }

  #segments(): Segment[] {
    const segments: Segment[] = [];
    for (;;) {
      const dots = this.#take(/\.\.?/y);
      const isDeep = dots === "..";
      if (this.#take(/\[\s*/y)) segments.push({ isDeep, selectors: this.#bracketed() });
      else if (dots) segments.push({ isDeep, selectors: [this.#member()] });
      else return segments;
    }
  }

  #member(): Selector {
    if (this.#take(/\*/y)) return { type: "wildcard" };
    if (this.#take(/(?:length|size)\(\)/y)) return { type: "length" };
    return { type: "name", name: this.#take(NAME) ?? this.#refuse("a name") };
  }

  #bracketed(): Selector[] {
    const selectors = this.#separated(/\s*,\s*/y, () => this.#selector());
    return this.#take(/\s*\]/y) ? selectors : this.#refuse('"]"');
  }

  #selector(): Selector {
    if (this.#take(/\*/y)) return { type: "wildcard" };
    if (this.#take(/\?\s*/y)) return this.#filter();
    const name = this.#string();
    if (name !== undefined) return { type: "name", name };
    const [start, end] = this.#take(/(?:-?\d+)?:(?:-?\d+)?/y)?.split(":") ?? [];
    if (start !== undefined)
      return { type: "slice", start: Number(start), end: Number(end || Infinity) };
    const index = this.#take(/-?\d+/y) ?? this.#refuse("an index, a quoted name, * or a filter");
    return { type: "index", index: Number(index) };
  }

  #filter(): Selector {
    const isEnclosed = this.#take(/\(\s*/y);
    const groups = this.#separated(/\s*\|\|\s*/y, () =>
      this.#separated(/\s*&&\s*/y, () => this.#condition()),
    );
    if (isEnclosed && !this.#take(/\s*\)/y)) this.#refuse('")"');
    return { type: "filter", groups };
  }

  #condition(): Condition {
    if (!this.#take(/@/y)) this.#refuse('"@"');
    const path = this.#segments();
    const operator = this.#take(/\s*(?:[=!]=|[<>]=?)\s*/y)?.trim();
    if (!operator) return { path, operator, operand: undefined };
    const operand =
      this.#string() ??
      parseExactly(this.#take(LITERAL) ?? this.#refuse("a string, a number, true, false or null"));
    return { path, operator, operand };
  }

  #string(): string | undefined {
    return this.#take(QUOTED)
      ?.slice(1, -1)
      .replace(/\\(u[\da-fA-F]{4}|[bfnrt])|\\(.)/gs, (sequence, known, literal) =>
        known ? JSON.parse(`"${sequence}"`) : literal,
      );
  }

  #separated<Item>(separator: RegExp, read: () => Item): Item[] {
    const items = [read()];
    while (this.#take(separator)) items.push(read());
    return items;
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#position;
    const taken = pattern.exec(this.#text)?.[0];
    this.#position += taken?.length ?? 0;
    return taken;
  }

  #refuse(wanted: string): never {
    throw new TypeError(
      `Invalid JSON path ${JSON.stringify(this.#text)}: expected ${wanted} at character ${this.#position + 1}.`,
    );
  }
}
