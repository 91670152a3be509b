import { expandExpression } from "./expand-expression.js";
import { matchTemplate } from "./match-template.js";
import { IN_RESERVED, IN_VALUE, percentEncode } from "./percent-encoding.js";
import {
  NAME_WITH_DASHES,
  parseTemplate,
  STRICT_NAME,
  type TemplatePart,
} from "./template-syntax.js";
import type { UriVariables } from "./uri-value.js";

/**
 * An RFC 6570 template, level 4, exactly as the RFC has it: a missing variable expands to nothing.
 * Request URLs follow safer rules, those of `UriBuilderFactory`.
 *
 * @example
 * UriTemplate.parse("/pets/{id}{?fields*}").expand({ id: 7, fields: ["name", "age"] });
 * // "/pets/7?fields=name&fields=age"
 */
export class UriTemplate {
  /** The names of the variables, each once, in order of appearance. */
  readonly variableNames: readonly string[];
  readonly #text: string;
  readonly #parts: readonly TemplatePart[];

  private constructor(text: string, parts: readonly TemplatePart[]) {
    this.#text = text;
    this.#parts = parts.map((part) =>
      typeof part === "string" ? percentEncode(part, IN_RESERVED) : part,
    );
    const variables = parts.flatMap((part) => (typeof part === "string" ? [] : part.variables));
    this.variableNames = Object.freeze([...new Set(variables.map(({ name }) => name))]);
  }

  /**
   * Reads a template. With `allowDashes`, names may hold `-`, as they may in request URLs.
   *
   * @throws UriTemplateError
   */
  static parse(text: string, options?: { readonly allowDashes?: boolean }): UriTemplate {
    const namePattern = options?.allowDashes ? NAME_WITH_DASHES : STRICT_NAME;
    return new UriTemplate(text, parseTemplate(text, namePattern));
  }

  /**
   * Fills in the variables.
   *
   * @throws UriTemplateError for a value that the RFC gives no text, such as a nested list.
   */
  expand(variables: UriVariables = {}): string {
    const source = {
      valueFor: (name: string): unknown =>
        Object.hasOwn(variables, name) ? variables[name] : undefined,
    };
    const pieces = this.#parts.map((part) => {
      if (typeof part === "string") return part;
      const escaped = part.operator === "+" || part.operator === "#" ? IN_RESERVED : IN_VALUE;
      return expandExpression(part, source, (text) => percentEncode(text, escaped));
    });
    return pieces.join("");
  }

  /**
   * The decoded variables if the whole path fits the template, else `undefined`. `{x}` stays
   * within a segment and `{+x}` crosses them. A query never prevents a match; variables that the
   * template has there are read from it.
   *
   * @example
   * UriTemplate.parse("/pets/{id}").match("/pets/a%20b"); // { id: "a b" }
   */
  match(path: string): Record<string, string> | undefined {
    return matchTemplate(this.#parts, path);
  }

  /** The template as it was written. */
  toString(): string {
    return this.#text;
  }
}
