import { ts } from "ts-morph";

/** The habits of one file, which new code follows. */
export class Style {
  /** One level of indentation. */
  readonly step: string;
  /** The longest that a line should get. */
  readonly width: number;
  /** `";"`, or nothing in a file that does without. */
  readonly semicolon: string;
  /** The quotation mark of its imports. */
  readonly quote: string;
  readonly #text: string;

  constructor(file: ts.SourceFile) {
    const { text } = file;
    const longest = text
      .split("\n")
      .reduce((most, line) => Math.max(most, line.trimEnd().length), 0);
    const simple = file.statements.filter(
      (node) =>
        ts.isImportDeclaration(node) ||
        ts.isVariableStatement(node) ||
        ts.isExpressionStatement(node),
    );
    this.#text = text;
    this.step = /^\S.*[{([]\r?\n(\t| +)[^\s*]/m.exec(text)?.[1] ?? "  ";
    this.width = [80, 100].find((width) => longest <= width) ?? 120;
    // A file without semicolons still has them between statements that share a line.
    const lineEnds = simple.filter(({ end }) => /^\s*(?:$|\/[/*])/.test(this.after(end)));
    const closed = lineEnds.filter(({ end }) => text[end - 1] === ";");
    this.semicolon = closed.length * 2 >= lineEnds.length ? ";" : "";
    this.quote = /(?:from\s*|require\()(['"])/.exec(text)?.[1] ?? '"';
  }

  /** The text between the start of the line and a position. */
  before(position: number): string {
    const start = position === 0 ? 0 : this.#text.lastIndexOf("\n", position - 1) + 1;
    return this.#text.slice(start, position);
  }

  /** The text between a position and the end of its line. */
  after(position: number): string {
    const end = this.#text.indexOf("\n", position);
    return this.#text.slice(position, end < 0 ? undefined : end).trimEnd();
  }

  /** The indentation of the line that a position is on. */
  indentAt(position: number): string {
    return /^[ \t]*/.exec(this.before(position))?.[0] ?? "";
  }

  /** The line ending in use at a position. A file may mix them. */
  newlineAt(position: number): string {
    const next = this.#text.indexOf("\n", position);
    const nearest = next < 0 ? this.#text.lastIndexOf("\n") : next;
    return this.#text[nearest - 1] === "\r" ? "\r\n" : "\n";
  }

  /** Whether the line above a position holds a directive, such as to a linter, about its line. */
  hasDirectiveAbove(position: number): boolean {
    const lineStart = position - this.before(position).length;
    return (
      lineStart > 0 &&
      /@ts-(?:expect-error|ignore)|-next-line|-ignore\b/.test(this.before(lineStart - 1))
    );
  }
}
