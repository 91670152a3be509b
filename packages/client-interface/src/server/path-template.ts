import { UriTemplate } from "@freshet/http-core";
import { type Variables, variablesOf } from "./template-variables.js";
import { oneOrList } from "./text-fields.js";

/** Matches a path, and keeps every value of a parameter that repeats, as in `;tag=a;tag=b`. */
export class PathTemplate {
  readonly #template: UriTemplate;
  readonly #repeating: readonly string[];

  constructor(template: string) {
    this.#template = UriTemplate.parse(template, { allowDashes: true });
    this.#repeating = variablesOf(template).flatMap(({ name, operator, isExploded }) =>
      isExploded && operator === ";" ? name : [],
    );
  }

  match(path: string): Variables | undefined {
    const found = this.#template.match(path);
    if (!found) return undefined;
    const lists = this.#repeating
      .filter((name) => name in found)
      .map((name) => [name, oneOrList(valuesOf(name, path))]);
    return { ...found, ...Object.fromEntries(lists) };
  }
}

function valuesOf(name: string, path: string): string[] {
  const parameters = path.match(/(?<=;)[^;/]*/g) ?? [];
  return parameters.flatMap((pair) =>
    pair.split("=", 1)[0] === name ? decodeURIComponent(pair.slice(name.length + 1)) : [],
  );
}
