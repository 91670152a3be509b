import type { SecretTest } from "./secret-names.js";

/**
 * Hides the values of secret fields. It scans rather than parses, because the text may be cut
 * anywhere, or be JSON lines or events. All else stays as it was written.
 */
export function redactJson(text: string, isSecret: SecretTest, mask: string): string {
  // A field's name; or one in escaped quotes, in JSON that is itself held in a string.
  const field = /(?<!\\)(?:"((?:[^"\\]|\\.)*)"|\\+"([^"\\]*)\\+")\s*:\s*/g;
  let shown = "";
  let position = 0;
  for (let match = field.exec(text); match; match = field.exec(text)) {
    const [, name, innerName = ""] = match;
    if (!isSecret(unescaped(name ?? innerName))) {
      field.lastIndex = match.index + 1;
      continue;
    }
    const start = field.lastIndex;
    shown += text.slice(position, start) + (name === undefined ? `${mask}"` : `"${mask}"`);
    position = name === undefined ? endOfString(text, start) : endOfValue(text, start);
    field.lastIndex = position;
  }
  return shown + text.slice(position);
}

function unescaped(name: string): string {
  return name.replace(/\\u([\da-f]{4})/gi, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

/** The position after the quote that closes the string in which `start` lies. */
function endOfString(text: string, start: number): number {
  for (let index = start; index < text.length; index++) {
    if (text[index] === "\\") index++;
    else if (text[index] === '"') return index + 1;
  }
  return text.length;
}

function endOfValue(text: string, start: number): number {
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    const character = text.charAt(index);
    if (depth === 0 && /[\s,\]}]/.test(character)) return index;
    if (character === '"') index = endOfString(text, index + 1) - 1;
    else if (character === "{" || character === "[") depth++;
    else if (character === "}" || character === "]") depth--;
  }
  return text.length;
}
