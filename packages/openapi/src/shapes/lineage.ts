import { unlessFlawed } from "../document/flaw.js";
import { type JsonObject, listOf, objectOf, textOf } from "../document/json.js";
import type { References, Target } from "../document/references.js";

/** Answers what a schema takes from others through `$ref` and `allOf`. */
export class Lineage {
  readonly #references: References;
  readonly #descendants = new Map<unknown, Target[]>();
  /** For each schema, the declarations of each of its properties. */
  readonly #declarations = new Map<unknown, Map<string, unknown[]>>();

  constructor(references: References, components: readonly Target[]) {
    this.#references = references;
    for (const component of components) {
      for (const ancestor of this.layersOf(component.value).slice(1)) {
        if (!ancestor.discriminator) continue;
        const known = this.#descendants.get(ancestor) ?? [];
        known.push(component);
        this.#descendants.set(ancestor, known);
      }
    }
  }

  /** The schema, and then all that it extends. Later members of an `allOf` refine earlier ones. */
  layersOf(value: unknown): JsonObject[] {
    const layers = new Set<JsonObject>();
    const add = (schema: JsonObject, depth: number): void => {
      if (layers.has(schema)) return;
      this.#references.refuseDepth(depth);
      layers.add(schema);
      for (const member of listOf(schema.allOf).toReversed()) add(objectOf(member), depth + 1);
      const target = this.targetOf(schema.$ref);
      if (target) add(objectOf(target.value), depth + 1);
    };
    add(objectOf(value), 0);
    return [...layers];
  }

  /** The layers of every declaration of a property, the most specific first. */
  layersOfProperty(schema: unknown, name: string): JsonObject[] {
    let declarations = this.#declarations.get(schema);
    if (!declarations) {
      declarations = new Map();
      this.#declarations.set(schema, declarations);
      for (const layer of this.layersOf(schema)) {
        for (const [key, property] of Object.entries(objectOf(layer.properties)))
          if (!declarations.get(key)?.push(property)) declarations.set(key, [property]);
      }
    }
    return (declarations.get(name) ?? []).flatMap((property) => this.layersOf(property));
  }

  /** The components that extend a schema which has a discriminator. */
  descendantsOf(schema: JsonObject): readonly Target[] {
    return this.#descendants.get(schema) ?? [];
  }

  /** A broken `$ref` is reported where its shape is made, and is passed over here. */
  targetOf(ref: unknown): Target | undefined {
    const text = textOf(ref);
    if (text === undefined) return undefined;
    return unlessFlawed<Target | undefined>(
      () => this.#references.target(text),
      () => undefined,
    );
  }
}
