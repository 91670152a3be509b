import { UriTemplate } from "@freshet/http-core";
import { splitAtQuery } from "../definition/join-urls.js";

/** The kinds of path segment, most specific first. `END` stands for one that a template lacks. */
const [LITERAL, VARIABLE, END, OPTIONAL, WILDCARD] = [0, 1, 2, 3, 4];

type Rank = readonly [kind: number, literalLength: number];

const EXPRESSION = /\{[^}]*\}/g;

/** An endpoint's template, as a server sees it. */
export class UrlPattern {
  /** The same for two templates that differ only in the names of their variables. */
  readonly shape: string;
  /** The query parameters that belong to the template, and so are not among `params`. */
  readonly queryNames: ReadonlySet<string>;
  /** Those of them that a request must have, as in `?q={text}`. */
  readonly requiredQueryNames: readonly string[];
  readonly #fixedQuery: readonly (readonly [name: string, value: string])[];
  readonly #templates: readonly UriTemplate[];
  readonly #ranks: readonly Rank[];

  constructor(url: string) {
    const [target, query] = splitAtQuery(url);
    // The host is the business of whatever mounts the handler.
    const relative = target.replace(/^https?:\/\/.*?(?=\{\/|\/|$)/i, "");
    const path = relative.startsWith("{/") ? relative : relative.replace(/^\/*/, "/");
    // By default a client sends a template's `%` as `%25`. Under "values-only" it leaves escapes.
    const spellings = new Set([path.replaceAll("%", "%25"), path]);
    this.#templates = [...spellings].map((spelling) =>
      UriTemplate.parse(spelling.replace(/[[\]]/g, encodeURIComponent) + query, {
        allowDashes: true,
      }),
    );
    this.#ranks = path
      .split(/(?=\{\/)|(?<!\{)\//)
      .filter((segment, index) => index > 0 || segment !== "")
      .map(rankOf);

    const optional = (query.match(/(?<=\{[?&])[^}]*/g) ?? []).flatMap((list) =>
      list.split(",").map((variable) => variable.replace(/[*:].*/, "")),
    );
    const pairs = query
      .replace(/\{[?&][^}]*\}/g, "")
      .split(/[?&]/)
      .filter(Boolean)
      .map((pair) => [pair.replace(/=.*/, ""), pair.replace(/^[^=]*=?/, "")] as const);
    this.#fixedQuery = pairs.filter((pair) => !pair.join().includes("{"));
    this.requiredQueryNames = pairs.map(([name]) => name).filter((name) => !name.includes("{"));
    this.queryNames = new Set([...optional, ...this.requiredQueryNames]);
    this.shape = JSON.stringify([
      path.replace(EXPRESSION, (expression) => expression.replace(/[\w-]+/g, "")),
      this.#fixedQuery.map(String).sort(),
    ]);
  }

  /** The variables, if the request's path and query fit. `path` has been through {@link normalPath}. */
  match(path: string, url: URL): Record<string, string> | undefined {
    if (!this.#fixedQuery.every(([name, value]) => url.searchParams.getAll(name).includes(value)))
      return undefined;
    for (const template of this.#templates) {
      // A template of optional segments alone expands to nothing, which is sent as `/`.
      const variables =
        template.match(path + url.search) ??
        (path === "/" ? template.match(url.search) : undefined);
      if (variables) return variables;
    }
    return undefined;
  }

  /** Negative if this is the more specific: the first segment in which they differ decides. */
  compareTo(other: UrlPattern): number {
    for (let index = 0; index < Math.max(this.#ranks.length, other.#ranks.length); index++) {
      const [kind, length] = this.#ranks[index] ?? [END, 0];
      const [otherKind, otherLength] = other.#ranks[index] ?? [END, 0];
      const difference = kind - otherKind || otherLength - length;
      if (difference !== 0) return difference;
    }
    return other.#fixedQuery.length - this.#fixedQuery.length;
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
