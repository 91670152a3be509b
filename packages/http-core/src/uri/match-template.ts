import { OPERATOR_STYLES } from "./expand-expression.js";
import type { Expression, TemplatePart } from "./template-syntax.js";

type Captures = [name: string, text: string][];

/**
 * Matches a URI against a template whose literals are already encoded. It tracks every position
 * at which each part can end, so its time is linear in the URI, where a regular expression with
 * two variables in one segment would backtrack.
 */
export function matchTemplate(
  parts: readonly TemplatePart[],
  uri: string,
): Record<string, string> | undefined {
  const [, path = "", query] = /^([^?#]*)(?:\?([^#]*))?/s.exec(uri) as RegExpExecArray;
  const queryStart = parts.findIndex((part) =>
    /[?#]|^&$/.test(typeof part === "string" ? part : part.operator),
  );
  const pathParts = queryStart < 0 ? parts : parts.slice(0, queryStart + 1);
  const captures = matchPath(pathParts.flatMap(withoutQuery), normalizeEscapes(path));
  if (!captures) return undefined;

  const parameters = new URLSearchParams(query);
  const fromQuery = queryNames(queryStart < 0 ? [] : parts.slice(queryStart)).flatMap(
    ([name, key]): Captures => (parameters.has(key) ? [[name, parameters.getAll(key).join()]] : []),
  );
  try {
    const decoded = captures.map(([name, text]) => [name, decodeURIComponent(text)] as const);
    const result = Object.fromEntries([...decoded, ...fromQuery]);
    return decoded.every(([name, text]) => result[name] === text) ? result : undefined;
  } catch {
    return undefined;
  }
}

function withoutQuery(part: TemplatePart): TemplatePart[] {
  if (typeof part === "string") return [normalizeEscapes(part.replace(/[?#].*/s, ""))];
  return /[?&#]/.test(part.operator) ? [] : [part];
}

/** Pairs each variable of the query with its parameter: `{?page}` or `?p={page}`. */
function queryNames(parts: readonly TemplatePart[]): Captures {
  return parts.flatMap((part, index): Captures => {
    if (typeof part === "string" || part.operator === "#") return [];
    const before = parts[index - 1];
    const key = typeof before === "string" ? /[?&]([^?&=]*)=$/.exec(before)?.[1] : undefined;
    return part.variables.map(({ name }) => [name, part.operator === "" && key ? key : name]);
  });
}

function normalizeEscapes(text: string): string {
  return text.replace(/%[\da-f]{2}/gi, (escaped) => escaped.toUpperCase());
}

function matchPath(parts: readonly TemplatePart[], path: string): Captures | undefined {
  // For each part, a map from where it can end to where it then starts.
  const spans: Map<number, number>[] = [];
  let starts: Map<number, number> = new Map([[0, 0]]);
  for (const part of parts) {
    starts =
      typeof part === "string"
        ? literalEnds(part, path, starts)
        : expressionEnds(part, path, starts);
    spans.push(starts);
  }
  if (!starts.has(path.length)) return undefined;

  const captures: Captures[] = [];
  let end = path.length;
  for (let index = parts.length - 1; index >= 0; index--) {
    const part = parts[index] as TemplatePart;
    const start = spans[index]?.get(end) as number;
    if (typeof part !== "string" && end > start)
      captures.push(capture(part, path.slice(start, end)));
    end = start;
  }
  return captures.reverse().flat();
}

function literalEnds(
  literal: string,
  path: string,
  starts: Map<number, number>,
): Map<number, number> {
  const matching = [...starts.keys()].filter((start) => path.startsWith(literal, start));
  return new Map(matching.map((start) => [start + literal.length, start]));
}

function expressionEnds(
  { operator, variables }: Expression,
  path: string,
  starts: Map<number, number>,
): Map<number, number> {
  const { prefix } = OPERATOR_STYLES[operator];
  const isUnbounded =
    operator === "+" || (operator === "/" && variables.some(({ explode }) => explode));
  const maxSlashes = isUnbounded ? Infinity : operator === "/" ? variables.length : 0;
  const ends = new Map<number, number>();
  let start: number | undefined;
  let slashes = 0;
  for (let position = 0; position <= path.length; position++) {
    if (start !== undefined) ends.set(position, start);
    if (starts.has(position)) {
      // An expression with a prefix is optional, so it may also match nothing.
      if (prefix && start === undefined) ends.set(position, position);
      if (path.startsWith(prefix, position)) [start, slashes] = [position, 0];
    }
    if (path[position] === "/" && ++slashes > maxSlashes) start = undefined;
  }
  return ends;
}

function capture({ operator, variables }: Expression, text: string): Captures {
  const { prefix, separator } = OPERATOR_STYLES[operator];
  const pieces = text.slice(prefix.length).split(separator);
  return variables.flatMap(({ name }, index): Captures => {
    if (operator === ";") {
      const piece = pieces.find((candidate) => candidate.split("=", 1)[0] === name);
      return piece === undefined ? [] : [[name, piece.slice(name.length + 1)]];
    }
    if (index >= pieces.length) return [];
    const isLast = index === variables.length - 1;
    return [[name, pieces.slice(index, isLast ? undefined : index + 1).join(separator)]];
  });
}
