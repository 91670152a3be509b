/** A stretch of the original text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Gives a stretch of the original text, with the edits inside it applied. */
export type Quote = (span: Span) => string;

interface Edit extends Span {
  readonly write: (quote: Quote) => string;
  readonly inner: Edit[];
}

/**
 * Replacements in one text. They may nest, as calls do: the outer one quotes the parts that it
 * keeps, and gets them with the inner ones done. Everything else is copied as it is.
 */
export class Edits {
  readonly #text: string;
  readonly #edits: Edit[] = [];

  constructor(text: string) {
    this.#text = text;
  }

  /** Of two replacements of the same span, the earlier one is the outer. */
  replace({ start, end }: Span, text: string | ((quote: Quote) => string)): void {
    this.#edits.push({
      start,
      end,
      write: typeof text === "string" ? () => text : text,
      inner: [],
    });
  }

  /** The new text. Call it once. */
  apply(): string {
    const outermost: Edit[] = [];
    const open: Edit[] = [];
    for (const edit of this.#edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
      while ((open.at(-1)?.end ?? Infinity) <= edit.start) open.pop();
      const outer = open.at(-1);
      if (outer && outer.end < edit.end)
        throw new Error(`Two edits overlap at offset ${edit.start}.`);
      (outer?.inner ?? outermost).push(edit);
      open.push(edit);
    }
    return this.#quote({ start: 0, end: this.#text.length }, outermost);
  }

  #quote({ start, end }: Span, edits: readonly Edit[]): string {
    let result = "";
    let position = start;
    for (const edit of edits) {
      if (edit.start < start || edit.end > end) continue;
      result += this.#text.slice(position, edit.start);
      result += edit.write((span) => this.#quote(span, edit.inner));
      position = edit.end;
    }
    return result + this.#text.slice(position, end);
  }
}
