import type { ParamStyles, QueryParams } from "@freshet/http-core";
import { brand, encodeQuery } from "@freshet/http-core/support";
import { contentKindOf } from "../content-kind.js";
import { refuseHiddenFields } from "./hidden-content.js";

/** A URL-encoded form, as {@link form} gives it. */
export class Form {
  static {
    brand(Form, "Form");
  }

  /** Private, so that printing the form shows no password. */
  readonly #text: string;

  /** Takes the encoded text. {@link form} takes a record. */
  constructor(text: string) {
    this.#text = text;
  }

  /** The encoded text, whose escapes are UTF-8. */
  toString(): string {
    return this.#text;
  }
}

/**
 * An `application/x-www-form-urlencoded` body. A list repeats its name, and `null` and `undefined`
 * are left out. An object needs a style.
 *
 * @throws UriTemplateError for a field that its style cannot express.
 * @example
 * client.post().uri("/charges").body(form({ amount: 500, metadata: { order: 7 } }, "brackets"));
 */
export function form<Fields extends object>(
  fields: Fields,
  styles: NoInfer<ParamStyles<keyof Fields>>,
): Form;
/** An `application/x-www-form-urlencoded` body of plain values, in which a list repeats its name. */
export function form<Shape>(fields: QueryParams<Shape>): Form;
export function form(fields: object, styles?: ParamStyles): Form {
  const isParams = contentKindOf(fields) === "params";
  const params = isParams ? new URLSearchParams([...(fields as URLSearchParams)]) : fields;
  const text = encodeQuery(params as QueryParams, styles);
  if (!isParams) refuseHiddenFields(fields);
  const made = new Form(text.replaceAll("%20", "+"));
  if (styles) STYLES.set(made, styles);
  return made;
}

const STYLES = new WeakMap<object, ParamStyles>();

/** A form in the styles of an earlier body, if that was a form with any. */
export function formLike(earlier: unknown, fields: object): Form {
  return form(fields, STYLES.get(earlier as object) as ParamStyles);
}
