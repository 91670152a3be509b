import {
  type Component,
  type EncodingMode,
  encodeLiteral,
  escapedInValue,
} from "./encoding-mode.js";
import { percentEncode } from "./percent-encoding.js";
import { type Expression, NAME_WITH_DASHES, parseTemplate } from "./template-syntax.js";
import { ABSOLUTE } from "./url-parts.js";

/** An expression, with the encoding that its place in the URL calls for. */
export interface Slot extends Expression {
  readonly encode: (text: string) => string;
}

/** A request URL's template, sorted into components, with its literals encoded. */
export interface CompiledTemplate extends Readonly<Record<Component, readonly (string | Slot)[]>> {
  /** Whether a value may bring a `?` or a `#` of its own. */
  readonly mayHoldDelimiters: boolean;
}

export function compileTemplate(template: string, mode: EncodingMode): CompiledTemplate {
  const compiled: Record<Component, (string | Slot)[]> = {
    authority: [],
    path: [],
    query: [],
    fragment: [],
  };
  let component: Component = ABSOLUTE.test(template) ? "authority" : "path";
  let hasLiteralQuery = false;

  const addLiteral = (text: string): void => {
    const end = literalEnd(text, component, compiled.authority.length === 0, hasLiteralQuery);
    const own = end < 0 ? text : text.slice(0, end);
    if (own) compiled[component].push(encodeLiteral(own, component, mode));
    if (end < 0) return;
    const delimiter = text[end];
    component = delimiter === "/" ? "path" : delimiter === "?" ? "query" : "fragment";
    hasLiteralQuery ||= delimiter === "?";
    // Every piece of a query starts with `&`, so that any of them can be absent.
    addLiteral((delimiter === "/" ? "/" : delimiter === "?" ? "&" : "") + text.slice(end + 1));
  };

  for (const part of parseTemplate(template, NAME_WITH_DASHES)) {
    if (typeof part === "string") {
      addLiteral(part);
      continue;
    }
    let { operator } = part;
    if (operator === "#") component = "fragment";
    if (operator === "/" && component === "authority") component = "path";
    if ((operator === "?" || operator === "&") && component !== "fragment") {
      [component, operator] = ["query", "&"];
    }
    const escaped = escapedInValue(operator, component, mode);
    compiled[component].push({
      operator,
      variables: part.variables,
      encode: (text) => percentEncode(text, escaped),
    });
  }
  const { authority, path, query, fragment } = compiled;
  return {
    authority,
    path,
    query,
    fragment,
    mayHoldDelimiters: mode === "none" || template.includes("{+"),
  };
}

/** Where in `text` the component ends, or -1 if it goes on. */
function literalEnd(
  text: string,
  component: Component,
  isFirst: boolean,
  hasLiteralQuery: boolean,
): number {
  if (component === "fragment") return -1;
  if (component !== "authority") return text.search(hasLiteralQuery ? /#/ : /[?#]/);
  const hostStart = isFirst ? text.indexOf("//") + 2 : 0;
  const end = text.slice(hostStart).search(/[/?#]/);
  return end < 0 ? -1 : hostStart + end;
}
