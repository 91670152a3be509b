import { XmlDocumentType, XmlElement } from "@rgrove/parse-xml";
import { parse } from "./parse.js";

/** Characters that entities may produce, beyond as many as the document has. */
const EXPANSION_ALLOWANCE = 1_000_000;

/** Stands for an empty entity, which the parser takes for no entity. XML cannot hold it. */
export const NOTHING = "\uffff";

/** It stops at a parameter entity, since that could override what follows (XML 1.0 §5.1). */
const DECLARATIONS = /\s*(<!--.*?-->|<\?.*?\?>|<![A-Z](?:[^"'>]|"[^"]*"|'[^']*')*>)/gsy;
const ENTITY = /^<!ENTITY\s+([^\s%]+)\s+(?:(["'])(.*)\2\s*>$|SYSTEM|PUBLIC)/s;

/** The text entities that a document declares for itself. Nothing outside it is ever read. */
export class Entities {
  /** By reference, such as `&name;`. An external entity has `undefined`. */
  readonly #literals = new Map<string, string | undefined>();
  readonly #expanded = new Map<string, string>();
  readonly #expanding = new Set<string>();
  #allowance: number;

  constructor(document: string) {
    this.#allowance = document.length + EXPANSION_ALLOWANCE;
    const options = { ignoreUndefinedEntities: true, preserveDocumentType: true };
    const doctype = parse(document, options).children.find(
      (node) => node instanceof XmlDocumentType,
    );
    for (const [, declaration = ""] of doctype?.internalSubset?.matchAll(DECLARATIONS) ?? []) {
      const [, name, , literal] = ENTITY.exec(declaration) ?? [];
      if (name && !this.#literals.has(`&${name};`)) this.#literals.set(`&${name};`, literal);
    }
  }

  resolve(reference: string): string | undefined {
    if (!this.#literals.has(reference)) return undefined;
    const text = this.#expanded.get(reference) ?? this.#expand(reference);
    this.#allowance -= text.length;
    if (this.#allowance >= 0) return text;
    throw new SyntaxError(
      `the XML's entities add more than ${EXPANSION_ALLOWANCE} characters, at ${reference}`,
    );
  }

  #expand(reference: string): string {
    const refuse = (reason: string): never => {
      throw new SyntaxError(`the XML entity ${reference} ${reason}`);
    };
    const literal = this.#literals.get(reference) ?? refuse("is external, and those are not read");
    if (this.#expanding.has(reference)) refuse("refers to itself");
    this.#expanding.add(reference);
    // Character references are replaced where an entity is declared, so these two become markup.
    const content = literal.replace(/&#(?:(0*38|x0*26)|0*60|x0*3[cC]);/g, (_, isAmpersand) =>
      isAmpersand ? "&" : "<",
    );
    const options = { resolveUndefinedEntity: (inner: string) => this.resolve(inner) };
    const root = parse(`<_>${content}</_>`, options, `the XML entity ${reference}`)
      .root as XmlElement;
    if (root.children.some((node) => node instanceof XmlElement))
      refuse("holds elements, and only text is expanded");
    const text = root.text || NOTHING;
    this.#expanded.set(reference, text);
    return text;
  }
}
