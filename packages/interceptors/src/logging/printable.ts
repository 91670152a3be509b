/** What can end a line, move a terminal's cursor, or turn the direction of text. */
export const UNPRINTABLE: RegExp = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** The text as one line, with its control characters spelt out. */
export function printable(text: string): string {
  // The Unicode classes are slow, and most lines are plain ASCII.
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(
    UNPRINTABLE,
    (character) =>
      SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
