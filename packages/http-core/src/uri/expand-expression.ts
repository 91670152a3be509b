import type { Expression, Operator, Variable } from "./template-syntax.js";
import { UriTemplateError } from "./uri-template-error.js";
import { isPresent, isRecord, scalarText } from "./uri-value.js";

export interface OperatorStyle {
  readonly prefix: string;
  readonly separator: string;
  /** What follows the name of an empty value. `undefined` where values go unnamed. */
  readonly ifEmpty?: string;
}

/** RFC 6570, appendix A. */
export const OPERATOR_STYLES: Readonly<Record<Operator, OperatorStyle>> = {
  "": { prefix: "", separator: "," },
  "+": { prefix: "", separator: "," },
  "#": { prefix: "#", separator: "," },
  ".": { prefix: ".", separator: "." },
  "/": { prefix: "/", separator: "/" },
  ";": { prefix: ";", separator: ";", ifEmpty: "" },
  "?": { prefix: "?", separator: "&", ifEmpty: "=" },
  "&": { prefix: "&", separator: "&", ifEmpty: "=" },
};

/** Where an expansion finds its values. */
export interface ValueSource {
  valueFor(name: string, operator: Operator): unknown;
}

type Encode = (text: string) => string;

export function expandExpression(
  { operator, variables }: Expression,
  source: ValueSource,
  encode: Encode,
): string {
  const style = OPERATOR_STYLES[operator];
  let result: string | undefined;
  for (const variable of variables) {
    const value = source.valueFor(variable.name, operator);
    const text = isPresent(value) ? expandVariable(variable, value, style, encode) : undefined;
    if (text === undefined) continue;
    result = result === undefined ? style.prefix + text : result + style.separator + text;
  }
  return result ?? "";
}

function expandVariable(
  { name, explode, maxLength }: Variable,
  value: unknown,
  style: OperatorStyle,
  encode: Encode,
): string | undefined {
  if (!Array.isArray(value) && !isRecord(value)) {
    const text = scalarText(name, value);
    return named(name, encode(maxLength ? [...text].slice(0, maxLength).join("") : text), style);
  }
  if (maxLength) {
    throw new UriTemplateError(`{${name}:${maxLength}} needs a string, not a list or a record.`);
  }
  const encodeItem = (item: unknown): string => encode(scalarText(name, item));
  let items: string[];
  if (Array.isArray(value)) {
    items = value.filter(isPresent).map(encodeItem);
    if (explode) items = items.map((item) => named(name, item, style));
  } else {
    items = Object.entries(value)
      .filter(([, item]) => isPresent(item))
      .map(([key, item]) => {
        const text = encodeItem(item);
        return explode ? pair(encode(key), text, style.ifEmpty ?? "=") : `${encode(key)},${text}`;
      });
  }
  if (items.length === 0) return undefined;
  return explode ? items.join(style.separator) : named(name, items.join(","), style);
}

function named(name: string, text: string, { ifEmpty }: OperatorStyle): string {
  return ifEmpty === undefined ? text : pair(name, text, ifEmpty);
}

function pair(name: string, text: string, ifEmpty: string): string {
  return text === "" ? name + ifEmpty : `${name}=${text}`;
}
