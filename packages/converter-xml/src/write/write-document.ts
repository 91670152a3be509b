import { refuseHiddenFields } from "@freshet/client-core/engine";
import { kindOf } from "@freshet/http-core/support";
import { checkName, escaped, inAscii } from "./syntax.js";

/** Writes `{ root: content }`. Under any charset but UTF-8, text is kept to ASCII. */
export function writeDocument(value: unknown, charset = "UTF-8"): string {
  const [root, ...others] = membersOf(plain(value)) ?? [];
  if (!root || others.length > 0 || Array.isArray(plain(root[1]))) {
    throw new TypeError(
      "XML has one root element. Pass an object with one key, such as { pets: { pet: [...] } }",
    );
  }
  if (!/^[a-z][\w.-]*$/i.test(charset))
    throw new TypeError(`XML cannot declare the charset ${JSON.stringify(charset)}`);
  const writer = new ElementWriter(/^utf-?8$/i.test(charset));
  return `<?xml version="1.0" encoding="${charset}"?>${writer.elements(root[0], root[1], "")}`;
}

class ElementWriter {
  readonly #isUtf8: boolean;
  readonly #ancestors = new Set<unknown>();

  constructor(isUtf8: boolean) {
    this.#isUtf8 = isUtf8;
  }

  /** One element, or one for each item of a list. */
  elements(name: string, value: unknown, parentPath: string): string {
    checkName(name, parentPath);
    const path = parentPath ? `${parentPath}/${name}` : name;
    const content = plain(value);
    const items = Array.isArray(content) ? content.map(plain) : [content];
    return items
      .map((item) => (item === undefined ? "" : this.#element(name, item, path)))
      .join("");
  }

  #element(name: string, value: unknown, path: string): string {
    if (this.#ancestors.has(value)) throw new TypeError(`the object at "${path}" contains itself`);
    const members = membersOf(value);
    if (members) this.#ancestors.add(value);
    let attributes = "";
    let content = "";
    for (const [key, member] of members ?? [["#text", value]]) {
      if (key === "#text") content += this.#text(member, false, path);
      else if (!key.startsWith("@")) content += this.elements(key, member, path);
      else if (member !== null) {
        checkName(key.slice(1), path);
        attributes += ` ${key.slice(1)}="${this.#text(member, true, `${path}/${key}`)}"`;
      }
    }
    this.#ancestors.delete(value);
    return content ? `<${name}${attributes}>${content}</${name}>` : `<${name}${attributes}/>`;
  }

  #text(value: unknown, isAttribute: boolean, path: string): string {
    const text = escaped(textOf(plain(value), path), isAttribute, path);
    return this.#isUtf8 ? text : inAscii(text);
  }
}

/** As for JSON, a value such as a `Date` or `URL` says itself how it is written. */
function plain(value: unknown): unknown {
  const { toJSON } = (value ?? {}) as { toJSON?: unknown };
  // An invalid date's is `null`, and a `Buffer`'s a list of numbers: neither should pass unnoticed.
  if (typeof toJSON !== "function" || ArrayBuffer.isView(value)) return value;
  return toJSON.call(value) ?? (kindOf(value) === "Date" ? value : null);
}

function membersOf(value: unknown): [string, unknown][] | undefined {
  if (kindOf(value) !== "Object") return undefined;
  refuseHiddenFields(value as object);
  return Object.entries(value as object).filter(([, member]) => member !== undefined);
}

function textOf(value: unknown, path: string): string {
  if (value === null) return "";
  if (/^(?:string|boolean|bigint)$/.test(typeof value) || Number.isFinite(value))
    return String(value);
  const kind = kindOf(value);
  const what = kind === "Number" || kind === "Date" ? String(value) : `a value of kind ${kind}`;
  throw new TypeError(`XML cannot hold ${what}, at "${path}". Turn it into text or a plain object`);
}
