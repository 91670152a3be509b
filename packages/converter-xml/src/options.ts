import { kindOf, refuseUnknownOptions } from "@freshet/http-core/support";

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

const RULES = new Map<string, readonly [wanted: string, test: (value: unknown) => boolean]>([
  ["arrays", ['a list such as ["tag", "pets/pet"]', isListOfNames]],
  ["ignoreNamespaces", ["true or false", (value) => typeof value === "boolean"]],
  ["parseValue", ["a function", (value) => kindOf(value) === "Function"]],
]);

export function checkOptions(options: XmlConverterOptions): void {
  refuseUnknownOptions(options, [...RULES.keys()], { kind: "XML" });
  for (const [name, [wanted, test]] of RULES) {
    const value: unknown = Reflect.get(options, name);
    if (value !== undefined && !test(value))
      throw new TypeError(`Invalid XML option ${name}: give ${wanted}.`);
  }
}

function isListOfNames(value: unknown): boolean {
  const isName = (name: unknown): boolean =>
    typeof name === "string" && /^(?:[^\s/@]+\/)?[^\s/@]+$/.test(name);
  return Array.isArray(value) && value.every(isName);
}
