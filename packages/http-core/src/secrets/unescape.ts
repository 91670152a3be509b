/** One character as a URL, JSON, XML or HTML escapes it. A form writes a space as `+`. */
const ESCAPE =
  /%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f]){1,3}|\\u[\da-f]{4}|\\["'\\/bfnrt]|&(?:#\d{1,7}|#x[\da-f]{1,6}|amp|lt|gt|quot|apos);|\+/gi;

const ENTITIES: Readonly<Record<string, string>> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
};

/** A text, and where each of its characters starts in the text that it was made from. */
export interface Unescaped {
  readonly text: string;
  placeOf(index: number): number;
}

/**
 * Undoes one level of every kind of escape, in any mixture. Each writer escapes other characters,
 * so listing their spellings would never end. A `+` cannot be told from a space, and becomes one.
 */
export function unescaped(written: string): Unescaped {
  const places: number[] = [];
  let position = 0;
  const passTo = (end: number): void => {
    while (position < end) places.push(position++);
  };
  const text = written.replace(ESCAPE, (sequence, start: number) => {
    const character = characterOf(sequence).replace("+", " ");
    passTo(start);
    for (let unit = 0; unit < character.length; unit++) places.push(start);
    position += sequence.length;
    return character;
  });
  return { text, placeOf: (index) => places[index] ?? position + index - places.length };
}

function characterOf(sequence: string): string {
  try {
    if (sequence[0] === "%") return decodeURIComponent(sequence);
    if (sequence[0] === "\\") return sequence === "\\'" ? "'" : JSON.parse(`"${sequence}"`);
    if (sequence[1] === "#") return String.fromCodePoint(Number(`0${sequence.slice(2, -1)}`));
  } catch {
    // It only looks like an escape.
  }
  return ENTITIES[sequence.slice(1, -1)] ?? sequence;
}
