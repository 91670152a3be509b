/** Splits at each `separator` that is outside a quoted string. An unclosed quote runs to the end. */
export function splitUnquoted(text: string, separator: "," | ";"): string[] {
  const pieces: string[] = [];
  let start = 0;
  let quoted = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') quoted = !quoted;
    else if (quoted && character === "\\") index++;
    else if (!quoted && character === separator) {
      pieces.push(text.slice(start, index));
      start = index + 1;
    }
  }
  pieces.push(text.slice(start));
  return pieces;
}

/** One `name=value` of a header, read without judging it. */
export interface Parameter {
  /** In lower case. */
  readonly name: string;
  /** Without its quotes. `undefined` if there was no `=`. */
  readonly value: string | undefined;
  /** `"broken"` for a quoted string that is not closed, or that text follows. */
  readonly form: "bare" | "quoted" | "broken";
}

/** Reads one piece of a `;`-separated list. */
export function parseParameter(piece: string): Parameter {
  const equals = piece.indexOf("=");
  const name = (equals < 0 ? piece : piece.slice(0, equals)).trim().toLowerCase();
  const text = equals < 0 ? undefined : piece.slice(equals + 1).trim();
  if (text?.[0] !== '"') return { name, value: text, form: "bare" };

  let end = 1;
  while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
  const value = text.slice(1, end).replace(/\\(.)/gs, "$1");
  return { name, value, form: end === text.length - 1 ? "quoted" : "broken" };
}
