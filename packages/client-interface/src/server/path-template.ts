import { UriTemplate } from "@freshet/http-core";
import { type Variable, type Variables, variablesOf } from "./template-variables.js";
import { oneOrList } from "./text-fields.js";

/** The escapes of the characters that separate a list's items, and of `%` itself. */
const SEPARATOR_ESCAPES = /%(?:25|2[CEF]|3B)/gi;

/** Matches a path, and keeps the values of an exploded variable apart. */
export class PathTemplate {
  readonly #template: UriTemplate;
  readonly #exploded: readonly Variable[];

  constructor(template: string) {
    this.#template = UriTemplate.parse(escapedTwice(template), { allowDashes: true });
    this.#exploded = variablesOf(template).filter(({ isExploded }) => isExploded);
  }

  match(path: string): Variables | undefined {
    const found = this.#template.match(escapedTwice(path));
    if (!found) return undefined;
    const variables = Object.entries(found).map(([name, text]) => {
      const operator = this.#exploded.find((variable) => variable.name === name)?.operator;
      const items = operator === undefined ? [text] : itemsOf(text, operator, name, path);
      return [name, oneOrList(items.map(decodeURIComponent))];
    });
    return Object.fromEntries(variables);
  }
}

/** Matching decodes once, which would make `a%2Fb` look like the two items of `a/b`. */
function escapedTwice(text: string): string {
  return text.replace(SEPARATOR_ESCAPES, (escaped) => `%25${escaped.slice(1).toUpperCase()}`);
}

function itemsOf(text: string, operator: string, name: string, path: string): string[] {
  if (operator !== ";") return text.split(operator === "/" || operator === "." ? operator : ",");
  // A match has only the first of `;tag=a;tag=b`.
  const parameters = path.match(/(?<=;)[^;/]*/g) ?? [];
  return parameters.flatMap((pair) =>
    pair.split("=", 1)[0] === name ? pair.slice(name.length + 1) : [],
  );
}
