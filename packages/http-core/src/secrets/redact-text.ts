import { type Mask, redactAssignments, redactPairs } from "./redact-url.js";
import type { SecretTest } from "./secret-names.js";

/** Hides the values that have secret names, in JSON, XML, a form, or any text that holds URLs. */
export function redactText(
  text: string,
  isForm: boolean,
  isSecret: SecretTest,
  mask: Mask,
): string {
  // A string that is posted under the form's type is often JSON all the same.
  let shown = redactJson(text, isSecret, mask);
  if (isForm) shown = redactPairs(shown, isSecret, mask);
  return redactAssignments(redactElements(shown, isSecret, mask), isSecret, mask);
}

/**
 * Hides the values of secret fields. It scans rather than parses, because the text may be cut
 * anywhere, or be JSON lines or events. All else stays as it was written.
 */
export function redactJson(text: string, isSecret: SecretTest, mask: Mask): string {
  // A field's name; or one in escaped quotes, in JSON that is itself held in a string.
  const field = /(?<!\\)(?:"((?:[^"\\]|\\.)*)"|\\+"([^"\\]*)(\\+"))\s*:(?:\s|\\+[nrt])*/g;
  let shown = "";
  let position = 0;
  for (let match = field.exec(text); match; match = field.exec(text)) {
    const [, name, innerName = "", quote = '"'] = match;
    if (!isSecret(unescaped(name ?? innerName))) {
      field.lastIndex = match.index + 1;
      continue;
    }
    const start = field.lastIndex;
    const end = endOfValue(text, start, quote.length);
    shown += text.slice(position, start) + quote + mask(text.slice(start, end)) + quote;
    position = end;
    field.lastIndex = position;
  }
  return shown + text.slice(position);
}

function unescaped(name: string): string {
  return name.replace(/\\u([\da-f]{4})/gi, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

/** `width` is the length of a quote with its backslashes, which doubles with each string around it. */
function endOfValue(text: string, start: number, width: number): number {
  const marks = /\\+"?|["\s,[\]{}]/g;
  marks.lastIndex = start;
  let depth = 0;
  let isInString = false;
  for (let match = marks.exec(text); match; match = marks.exec(text)) {
    const [mark] = match;
    if (mark.endsWith('"')) {
      // A narrower quote closes the string that holds this JSON.
      if (mark.length % width !== 0) return match.index;
      if ((mark.length / width) % 2 === 1) isInString = !isInString;
    } else if (!isInString) {
      if (depth === 0 && /[\s,\]}]/.test(mark)) return match.index;
      if (mark === "{" || mark === "[") depth++;
      else if (mark === "}" || mark === "]") depth--;
    }
  }
  return text.length;
}

/** Hides the text of XML elements such as `<wsse:Password>`. */
function redactElements(text: string, isSecret: SecretTest, mask: Mask): string {
  return text.replace(
    /(<([\w:.-]+)(?:\s[^<>]*)?(?<!\/)>)(?:\s*<!\[CDATA\[(.*?)(?:\]\]>|$)|([^<]+))/gs,
    (element, tag, name, data, plain) => (isSecret(name) ? tag + mask(data ?? plain) : element),
  );
}
