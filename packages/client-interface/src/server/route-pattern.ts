import type { StandardSchema } from "@freshet/client-core";
import { splitAtQuery } from "../definition/join-urls.js";
import { PathTemplate } from "./path-template.js";
import { QueryPattern } from "./query-pattern.js";
import { EXPRESSION, type Variables } from "./template-variables.js";

/** The kinds of path segment, most specific first. `END` stands for one that a template lacks. */
const [LITERAL, VARIABLE, END, OPTIONAL, WILDCARD] = [0, 1, 2, 3, 4];

type Rank = readonly [kind: number, literalLength: number];

/** An endpoint's template, as a server sees it. */
export class RoutePattern {
  /** The same for two templates that differ only in the names of their variables. */
  readonly shape: string;
  readonly query: QueryPattern;
  readonly #templates: readonly PathTemplate[];
  readonly #ranks: readonly Rank[];

  /** @param params The schema that reads the query, if any does. */
  constructor(url: string, params: StandardSchema | undefined) {
    const [target, query] = splitAtQuery(url);
    // The host is the business of whatever mounts the handler.
    const relative = target.replace(/^https?:\/\/.*?(?=\{\/|\/|$)/i, "");
    const path = relative.startsWith("{/") ? relative : relative.replace(/^\/*/, "/");
    // By default a client sends a template's `%` as `%25`. Under "values-only" it leaves escapes.
    const spellings = new Set([path.replaceAll("%", "%25"), path]);
    this.#templates = [...spellings].map(
      (spelling) => new PathTemplate(spelling.replace(/[[\]]/g, encodeURIComponent)),
    );
    this.#ranks = path
      .split(/(?=\{\/)|(?<!\{)\//)
      .filter((segment, index) => index > 0 || segment !== "")
      .map(rankOf);
    this.query = new QueryPattern(query, params);
    this.shape = JSON.stringify([
      path.replace(EXPRESSION, (expression) => expression.replace(/[\w-]+/g, "")),
      this.query.fixed,
    ]);
  }

  /** The variables, if the request's path and query fit. `path` has been through {@link normalPath}. */
  match(path: string, url: URL): Variables | undefined {
    for (const template of this.#templates) {
      // A template of optional segments alone expands to nothing, which is sent as `/`.
      const ofPath = template.match(path) ?? (path === "/" ? template.match("") : undefined);
      if (!ofPath) continue;
      const { fits, variables } = this.query.divide([...url.searchParams]);
      const all = { ...ofPath, ...variables };
      const agrees = Object.entries(ofPath).every(([name, text]) => `${all[name]}` === `${text}`);
      if (fits && agrees) return all;
    }
    return undefined;
  }

  /** Negative if this is the more specific: the first segment in which they differ decides. */
  compareTo(other: RoutePattern): number {
    for (let index = 0; index < Math.max(this.#ranks.length, other.#ranks.length); index++) {
      const [kind, length] = this.#ranks[index] ?? [END, 0];
      const [otherKind, otherLength] = other.#ranks[index] ?? [END, 0];
      const difference = kind - otherKind || otherLength - length;
      if (difference !== 0) return difference;
    }
    return other.query.fixed.length - this.query.fixed.length;
  }
}

/** One spelling for paths that mean the same: `%7E` is `~`, and `|` is `%7C`. */
export function normalPath({ pathname }: URL): string {
  return pathname.replace(/%[\da-f]{2}|[[\]|^]/gi, (text) => {
    if (text.length === 1) return encodeURIComponent(text);
    const character = String.fromCharCode(Number.parseInt(text.slice(1), 16));
    // An escaped dot stays, as it is how a value keeps one apart from `{.format}`.
    return /[\w~-]/.test(character) ? character : text;
  });
}

function rankOf(segment: string): Rank {
  const literal = segment.replace(EXPRESSION, "");
  if (literal === segment) return [LITERAL, 0];
  if (/\{\+|\{\/[^}]*\*/.test(segment)) return [WILDCARD, literal.length];
  return [segment.startsWith("{/") ? OPTIONAL : VARIABLE, literal.length];
}
