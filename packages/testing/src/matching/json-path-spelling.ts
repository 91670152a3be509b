/** What stands for `length()` and `size()`. Each real name is JSON text, and so differs from it. */
export const SIZE = "size";

/** The function that a comparison with a literal becomes, so that the literal keeps its digits. */
export const COMPARES = "compares";

const QUOTED = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const NUMBER = String.raw`-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?`;
const TOKEN = new RegExp(
  [
    String.raw`\s*(?<operator>[=!]=|[<>]=?)\s*(?<literal>${QUOTED}|${NUMBER}|true|false|null)`,
    String.raw`(?<dots>\.\.?)(?:(?<size>(?:length|size)\(\))|(?<name>[\w$@\u0080-\uffff-]+)|(?=\[))`,
    `(?<quoted>${QUOTED})`,
    String.raw`(?<index>-?\d+(?![\d.eE]))`,
    NUMBER,
    String.raw`\s+|.`,
  ].join("|"),
  "gs",
);

/** An open bracket or parenthesis. */
interface Scope {
  readonly opener: string;
  /** The piece at which the query that is being read there starts. */
  queryStart?: number | undefined;
}

/**
 * Spells a path as RFC 9535 does. That has none of the short forms that Spring's users know:
 * `pets[0]` without its `$`, `$.content-type`, `$.pets.[0]` and `$.pets.length()`. Names and
 * literals become JSON text in a string, so that no character and no digit is lost in parsing.
 */
export function standardSpelling(path: string): string {
  const root = /^\$(?:[.[]|$)/.test(path) ? "" : /^[.[]/.test(path) ? "$" : "$.";
  const pieces: string[] = [];
  const scopes: Scope[] = [];
  let previous = "";
  for (const { 0: token, groups = {} } of (root + path).matchAll(TOKEN)) {
    const { operator, literal, dots, size, name, quoted, index } = groups;
    const scope = scopes.at(-1);
    if (literal && scope?.queryStart !== undefined) {
      pieces[scope.queryStart] = `${COMPARES}(${pieces[scope.queryStart]}`;
      pieces.push(`, "${operator}", ${JSON.stringify(asJson(literal))})`);
    } else if (dots) {
      const key = size ? SIZE : name && JSON.stringify(name);
      pieces.push((dots === ".." ? dots : "") + (key ? `[${JSON.stringify(key)}]` : ""));
    } else if (quoted && scope?.opener === "[" && /^[[,]$/.test(previous)) {
      pieces.push(JSON.stringify(asJson(quoted)));
    } else {
      if (/^[[(]$/.test(token)) scopes.push({ opener: token });
      else if (/^[\])]$/.test(token)) scopes.pop();
      else if (scope && /^[@$&|,]$/.test(token))
        scope.queryStart = /[@$]/.test(token) ? pieces.length : undefined;
      pieces.push(index ? String(BigInt(index)) : token);
    }
    previous = token.trim() || previous;
  }
  return pieces.join("");
}

function asJson(literal: string): string {
  if (!/^['"]/.test(literal)) return literal.replace(/^(-?)0+(?=\d)/, "$1");
  const text = literal
    .slice(1, -1)
    .replace(/\\(u[\da-fA-F]{4}|[bfnrt])|\\(.)/gs, (sequence, known, other) =>
      known ? JSON.parse(`"${sequence}"`) : other,
    );
  return JSON.stringify(text);
}
