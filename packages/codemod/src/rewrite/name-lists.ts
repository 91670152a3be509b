import { ts } from "ts-morph";
import { type Draft, spanOf } from "./draft.js";

/** The braces of an import, an export or a destructured `require`. */
export type NameList = ts.NamedImports | ts.NamedExports | ts.BindingPattern;

/** Changes to lists of names. They are gathered first, since the commas depend on all of them. */
export class NameLists {
  readonly #draft: Draft;
  readonly #lists = new Set<NameList>();
  /** The new text of an entry, or `undefined` for one that goes. */
  readonly #changed = new Map<ts.Node, string | undefined>();
  readonly #added = new Map<NameList, string[]>();

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  /** Rewrites an entry, or with `undefined` removes it. */
  change(entry: ts.Node & { parent: NameList }, text: string | undefined): void {
    this.#lists.add(entry.parent);
    this.#changed.set(entry, text);
  }

  /** The entries that a list would have as things stand. */
  entriesOf(list: NameList): string[] {
    const entries = list.elements.map((entry) =>
      this.#changed.has(entry) ? this.#changed.get(entry) : entry.getText(),
    );
    return [...entries.filter((text) => text !== undefined), ...(this.#added.get(list) ?? [])];
  }

  /** Moves all entries of one list to the end of another, which must have one of its own. */
  merge(from: ts.NamedImports, into: ts.NamedImports): void {
    const fresh = this.entriesOf(from).filter((text) => !this.entriesOf(into).includes(text));
    this.#added.set(into, [...(this.#added.get(into) ?? []), ...fresh]);
    this.#lists.add(into);
    for (const entry of from.elements) this.change(entry, undefined);
  }

  /** Turns the changes into edits. */
  finish(): void {
    for (const list of this.#lists) {
      const statement = soleStatementOf(list);
      if (statement && this.entriesOf(list).length === 0) this.#removeStatement(statement);
      else this.#editEntries(list);
    }
  }

  #editEntries(list: NameList): void {
    const { edits, file, style } = this.#draft;
    const entries: readonly ts.Node[] = list.elements;
    const isRemoved = (entry: ts.Node): boolean =>
      this.#changed.has(entry) && this.#changed.get(entry) === undefined;
    const lastKept = entries.findLast((entry) => !isRemoved(entry));

    for (const [index, entry] of entries.entries()) {
      const { start, end } = spanOf(entry);
      const isAlone = style.before(start).trim() === "";
      if (!isRemoved(entry)) {
        const separator = isAlone ? `,${style.newlineAt(start)}${style.indentAt(start)}` : ", ";
        const added = (entry === lastKept && this.#added.get(list)) || [];
        edits.replace(
          { start, end },
          [this.#changed.get(entry) ?? entry.getText(), ...added].join(separator),
        );
        continue;
      }
      // An entry takes the comma on one side with it, and leaves any comment behind.
      const previous = entries[index - 1];
      const isTrailing =
        previous &&
        lastKept &&
        lastKept.pos < entry.pos &&
        /^\s*,\s*$/.test(file.text.slice(previous.end, start));
      const commaEnd =
        entries[index + 1]?.pos ?? (list.elements.hasTrailingComma ? list.elements.end : end);
      if (isTrailing) {
        edits.replace({ start: previous.end, end }, "");
      } else {
        const comments = file.text.slice(end, commaEnd).slice(0, -1).trim();
        const space = /^\s*/.exec(file.text.slice(commaEnd, list.end))?.[0] ?? "";
        edits.replace({ start, end: comments ? commaEnd : commaEnd + space.length }, comments);
      }
    }
  }

  #removeStatement(statement: ts.Node): void {
    const { edits, style, file } = this.#draft;
    const { start, end } = spanOf(statement);
    const before = style.before(start);
    const hasOwnLine = before.trim() === "" && style.after(end) === "";
    const lineEnd = file.text.indexOf("\n", end) + 1 || file.text.length;
    edits.replace(hasOwnLine ? { start: start - before.length, end: lineEnd } : { start, end }, "");
  }
}

/** Whether a statement has a comment in it. Its only string is a specifier, which holds none. */
export function hasComments(statement: ts.Node): boolean {
  return /\/[/*]/.test(statement.getText());
}

/** The statement that is of no use once a list is empty. */
function soleStatementOf({ parent }: NameList): ts.Node | undefined {
  if (ts.isImportClause(parent))
    return parent.name || hasComments(parent.parent) ? undefined : parent.parent;
  if (ts.isExportDeclaration(parent)) return hasComments(parent) ? undefined : parent;
  const list = parent.parent;
  const isSole = ts.isVariableDeclarationList(list) && list.declarations.length === 1;
  return isSole && !hasComments(list.parent) ? list.parent : undefined;
}
