import { hidesState } from "../hides-state.js";
import { kindOf } from "../kind-of.js";
import { stringifyKeepingDigits } from "./exact-json.js";
import { UriTemplateError } from "./uri-template-error.js";
import { isPresent, isRecord, scalarText } from "./uri-value.js";

/**
 * How a list `a: [1, 2]` and an object `c: { R: 1, G: 2 }` are written in a query or a form.
 *
 * - `"repeat"`: `a=1&a=2` and `R=1&G=2`
 * - `"comma"`, `"space"` and `"pipe"`: `a=1,2` and `c=R,1,G,2`, each with its separator
 * - `"brackets"`: `a[]=1&a[]=2` and `c[R]=1&c[G]=2`, at any depth
 * - `"json"`: the value's JSON text
 */
export type ParamStyle = "repeat" | "comma" | "space" | "pipe" | "brackets" | "json";

/** One style for all fields, or a style for each field that needs one. */
export type ParamStyles<Name extends PropertyKey = string> =
  ParamStyle | { readonly [Field in Name]?: ParamStyle | undefined };

/** A name, and a value that has been through the caller's `encode`. */
export type StyledPair = [name: string, value: string];

type Encode = (text: string) => string;

const STYLES: readonly unknown[] = ["repeat", "comma", "space", "pipe", "brackets", "json"];
const MAX_DEPTH = 100;
const STYLE_NAMES = '"repeat", "comma", "space", "pipe", "brackets" or "json"';

/** The separator of each style that joins a list into one value. */
export const SEPARATORS: Readonly<Partial<Record<ParamStyle, string>>> = {
  comma: ",",
  space: " ",
  pipe: "|",
};

/** @throws TypeError for anything but a style, a record of them, or `undefined`. */
export function checkStyles(styles: ParamStyles | undefined): void {
  for (const style of isRecord(styles) ? Object.values(styles) : [styles]) {
    if (style === undefined || STYLES.includes(style)) continue;
    const given = typeof style === "string" ? JSON.stringify(style) : kindOf(style);
    throw new TypeError(`Unknown style ${given}. Give ${STYLE_NAMES}.`);
  }
}

/** The style that a field has, if it has one. */
export function styleOf(name: string, styles: ParamStyles | undefined): ParamStyle | undefined {
  if (typeof styles !== "object") return styles;
  return Object.hasOwn(styles, name) ? styles[name] : undefined;
}

/**
 * The pairs that one field comes to. Without a style, a list repeats and an object is refused.
 *
 * @throws UriTemplateError for a value that the style cannot express.
 */
export function styledPairs(
  name: string,
  given: unknown,
  style: ParamStyle | undefined,
  encode: Encode,
): StyledPair[] {
  if (style === "json") return isPresent(given) ? [[name, encode(jsonText(name, given))]] : [];
  const value = style ? dataOf(given) : given;
  if (!isPresent(value)) return [];
  const field = new Field(name, style, encode);
  if (style === "brackets") return field.bracketed(name, value, []);
  return style && SEPARATORS[style] ? field.joined(value) : field.repeated(value);
}

class Field {
  readonly #name: string;
  readonly #style: ParamStyle | undefined;
  readonly #encode: Encode;

  constructor(name: string, style: ParamStyle | undefined, encode: Encode) {
    this.#name = name;
    this.#style = style;
    this.#encode = encode;
  }

  repeated(value: unknown): StyledPair[] {
    const members = this.#style && isRecord(value) ? this.#membersOf(value) : undefined;
    return (members ?? [[this.#name, value] as const]).flatMap(([name, items]) =>
      [items]
        .flat()
        .filter(isPresent)
        .map((item): StyledPair => [name, this.#encode(this.#flatText(item))]),
    );
  }

  joined(value: unknown): StyledPair[] {
    if (!isNested(value)) return this.repeated(value);
    const separator = SEPARATORS[this.#style as ParamStyle] as string;
    const items = isRecord(value)
      ? this.#membersOf(value).flat()
      : value.map(dataOf).filter(isPresent);
    const texts = items.map((item) => this.#flatText(item));
    // Only a comma may stand bare in a URL, so only there can an escaped one be told from it.
    const joint = separator === "," ? separator : this.#encode(separator);
    if (texts.some((text) => this.#encode(text).includes(joint)))
      throw this.#refusal(`an item holds the separator "${separator}", and would be read as two`);
    return texts.length === 0
      ? []
      : [[this.#name, texts.map((text) => this.#encode(text)).join(joint)]];
  }

  bracketed(path: string, value: unknown, parents: readonly unknown[]): StyledPair[] {
    if (!isNested(value)) return [[path, this.#encode(scalarText(path, value))]];
    // `toJSON` makes new objects, in which a cycle shows only by its depth.
    if (parents.length > MAX_DEPTH) throw this.#refusal(`it is more than ${MAX_DEPTH} levels deep`);
    if (parents.includes(value)) throw this.#refusal(`${path} leads back to itself`);
    const below = (key: string | number, member: unknown): StyledPair[] =>
      this.bracketed(`${path}[${key}]`, member, [...parents, value]);
    if (isRecord(value)) {
      return this.#membersOf(value).flatMap(([key, member]) => {
        if (/^$|[[\]]/.test(key)) throw this.#refusal(`a key in ${path} is empty or has a bracket`);
        return below(key, member);
      });
    }
    const items = value.map(dataOf).filter(isPresent);
    const needsIndexes = items.some(isNested);
    return items.flatMap((item, index) => {
      const pairs = below(needsIndexes ? index : "", item);
      if (pairs.length === 0) throw this.#refusal(`${path}[${index}] is empty, and would be lost`);
      return pairs;
    });
  }

  #membersOf(record: object): [string, unknown][] {
    if (hidesState(record)) throw this.#refusal("an object in it keeps its content hidden");
    return Object.entries(record)
      .map(([name, member]): [string, unknown] => [name, dataOf(member)])
      .filter(([, member]) => isPresent(member));
  }

  #flatText(item: unknown): string {
    if (!isNested(item)) return scalarText(this.#name, item);
    if (this.#style) throw this.#refusal('it is nested too deeply. Use "brackets" or "json"');
    throw new UriTemplateError(
      `Cannot put "${this.#name}" in a URL or a form: expected a string, a number, a boolean or a valid Date, not ${kindOf(item)}. To send that, give query() or form() a style: ${STYLE_NAMES}.`,
    );
  }

  #refusal(reason: string): UriTemplateError {
    return unwritable(this.#name, this.#style, reason);
  }
}

/** An object that says how it becomes JSON has said which of its fields may be sent. */
export function dataOf(value: unknown): unknown {
  return isRecord(value) && typeof value.toJSON === "function" ? value.toJSON() : value;
}

function isNested(value: unknown): value is readonly unknown[] | Readonly<Record<string, unknown>> {
  return Array.isArray(value) || isRecord(value);
}

function jsonText(name: string, value: unknown): string {
  const refuseLoss = (given: unknown, member: unknown): void => {
    if (member === null && kindOf(given) === "Date") throw new TypeError("a Date in it is invalid");
    const isLost =
      typeof member === "object" ? member && !Array.isArray(member) && hidesState(member) : false;
    if (isLost) throw new TypeError(`the ${kindOf(member)} in it would be sent as {}`);
  };
  try {
    const text = stringifyKeepingDigits(value, refuseLoss);
    if (text !== undefined) return text;
    throw new TypeError(`JSON has no text for a ${kindOf(value)}`);
  } catch (error) {
    throw unwritable(name, "json", (error as Error).message.split("\n")[0] as string);
  }
}

function unwritable(name: string, style: string | undefined, reason: string): UriTemplateError {
  return new UriTemplateError(`Cannot write "${name}" in the style "${style}": ${reason}.`);
}
