import type { StandardSchema } from "@freshet/client-core";
import { UriTemplate } from "@freshet/http-core";
import { describe } from "../conversion/shape.js";
import { type Variables, variablesOf } from "./template-variables.js";
import { oneOrList } from "./text-fields.js";

type Pair = readonly [name: string, value: string];

/** A request's query, divided between the template and `params`. */
export interface DividedQuery {
  /** Whether it has the template's fixed parameters. */
  readonly fits: boolean;
  /** A parameter that it lacks, as the `q` of `?q={text}`. */
  readonly missing: string | undefined;
  readonly variables: Variables;
  readonly params: Pair[];
  /** The template's names among `params`, where it is not known whether the schema has them. */
  readonly shared: readonly string[];
}

/** What `params` wants under a name. */
type Use = "nothing" | "one" | "list" | "unknown";

/** One parameter of a template: `a=b` is fixed, `a={b}` required, and `{?a}` optional. */
type Parameter = { readonly name: string; readonly names: readonly string[] } & (
  | { readonly kind: "fixed"; readonly values: readonly string[] }
  | { readonly kind: "required" | "optional"; read(values: string[]): Variables | undefined }
);

const OPTIONAL = /\{[?&][^}]*\}/g;

/** The query of an endpoint's template, as a server sees it. */
export class QueryPattern {
  /** The fixed parameters, as written, in a standard order. */
  readonly fixed: readonly string[];
  readonly #parameters: readonly (Parameter & { readonly use: Use })[];

  constructor(query: string, params: StandardSchema | undefined) {
    const written = query
      .replace(OPTIONAL, "")
      .split(/^\?|&/)
      .filter(Boolean)
      .map((pair): Pair => [pair.replace(/=.*/, ""), pair.replace(/^[^=]*=?/, "")])
      .filter(([name]) => !name.includes("{"));
    const optional = variablesOf(query.match(OPTIONAL)?.join("") ?? "").map(
      ({ name, isExploded }): Parameter => ({
        kind: "optional",
        name,
        names: spellingsOf(name),
        read: (values) => ({ [name]: isExploded ? oneOrList(values) : values.join() }),
      }),
    );
    this.fixed = written
      .filter(([, value]) => !value.includes("{"))
      .map(String)
      .sort();
    const parameters = written.map(parameterOf);
    // The fixed ones pick their values first.
    parameters.sort((one, other) => Number(other.kind === "fixed") - Number(one.kind === "fixed"));
    this.#parameters = [...parameters, ...optional].map((parameter) => ({
      ...parameter,
      use: useOf(parameter.names, params),
    }));
  }

  /** A client writes the template's parameters first, and `params` after them. */
  divide(pairs: readonly Pair[]): DividedQuery {
    const left = new Set(pairs);
    const shared: string[] = [];
    let variables: Variables = {};
    let missing: string | undefined;
    let fits = true;
    for (const parameter of this.#parameters) {
      const { kind, name, names, use } = parameter;
      const named = [...left].filter(([key]) => names.includes(key));
      if (use === "unknown") shared.push(...names);
      if (parameter.kind === "fixed") {
        const own = named.find(([, value]) => parameter.values.includes(value));
        if (own) left.delete(own);
        else fits = false;
      } else if (named.length > 0) {
        const isFirstOwn = kind === "required" || (use === "one" && named.length > 1);
        const own = use !== "nothing" && isFirstOwn ? named.slice(0, 1) : named;
        variables = { ...variables, ...parameter.read(own.map(([, value]) => value)) };
        // Nothing shows whether `path` or `params` gave an optional one, so both get it.
        if (use === "nothing" || isFirstOwn) for (const pair of own) left.delete(pair);
      } else if (kind === "required") missing ??= name;
    }
    return { fits, missing, variables, params: [...left], shared };
  }
}

function parameterOf([name, value]: Pair): Parameter {
  const names = spellingsOf(name);
  if (!value.includes("{")) return { kind: "fixed", name, names, values: spellingsOf(value) };
  return { kind: "required", name, names, read: readerOf(value) };
}

/** Reads the variables out of a parameter's value, as from `{text}` or `{from}-{to}`. */
function readerOf(template: string): (values: string[]) => Variables | undefined {
  const whole = /^\{\+?([^,*:}]+)[^,}]*\}$/.exec(template)?.[1];
  if (whole) return (values) => ({ [whole]: values.join() });
  // A decoded value is escaped again, so that it is matched as one segment of a path.
  const escaped = (text: string): string => text.split(",").map(encodeURIComponent).join();
  const segment = UriTemplate.parse(template.replace(/(?<=^|\})[^{]+/g, escaped), {
    allowDashes: true,
  });
  return (values) => segment.match(escaped(values.join()));
}

/** How a template's text can arrive: a client may or may not escape its `+` and its `%`. */
function spellingsOf(text: string): string[] {
  return [text, text.replaceAll("+", " ")].flatMap((spelling) => {
    const unescaped = new URLSearchParams(
      `=${spelling.replace(/\+|[^ -~]+/g, encodeURIComponent)}`,
    ).get("");
    return [spelling, unescaped ?? spelling];
  });
}

function useOf(names: readonly string[], params: StandardSchema | undefined): Use {
  const shape = params ? describe(params).shape : [];
  if (shape.some(({ type }) => type === "unknown")) return "unknown";
  const variants = shape.flatMap(({ members }) => names.flatMap((name) => members.get(name) ?? []));
  if (variants.length === 0) return "nothing";
  return variants.some(({ type }) => type === "array" || type === "unknown") ? "list" : "one";
}
