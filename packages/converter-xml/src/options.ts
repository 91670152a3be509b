import type { Check } from "@freshet/http-core/support";
import { checkAgainst, kindOf } from "@freshet/http-core/support";

/** Options of `xmlConverter`. They apply to reading. */
export interface XmlConverterOptions {
  /**
   * Elements that are a list even where there is only one. `"parent/name"` also gives an empty
   * list where that parent has none.
   *
   * @example
   * xmlConverter({ arrays: ["pets/pet", "tag"] });
   */
  readonly arrays?: readonly string[] | undefined;
  /** Drops prefixes and `xmlns` attributes, so `<s:Body>` is `Body`. The default is `false`. */
  readonly ignoreNamespaces?: boolean | undefined;
  /**
   * Turns the text of an element or attribute into a value. `path` is like `"pets/pet/@id"`. By
   * default all text stays text.
   *
   * @example
   * xmlConverter({ parseValue: (text, path) => (path.endsWith("/age") ? Number(text) : text) });
   */
  readonly parseValue?: ((text: string, path: string) => unknown) | undefined;
}

const CHECKS: Readonly<Record<keyof XmlConverterOptions, Check>> = {
  arrays: [isListOfNames, 'a list such as ["tag", "pets/pet"]'],
  ignoreNamespaces: [(value) => typeof value === "boolean", "true or false"],
  parseValue: [(value) => kindOf(value) === "Function", "a function"],
};

export function checkOptions(options: XmlConverterOptions): void {
  const invalid = (name: string, expected: string): string =>
    `Invalid XML option ${name}: give ${expected}.`;
  checkAgainst(CHECKS, options, { kind: "XML", invalid });
}

function isListOfNames(value: unknown): boolean {
  const isName = (name: unknown): boolean =>
    typeof name === "string" && /^(?:[^\s/@]+\/)?[^\s/@]+$/.test(name);
  return Array.isArray(value) && value.every(isName);
}
