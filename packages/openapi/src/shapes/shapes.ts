import { unlessFlawed } from "../document/flaw.js";
import { hoverOf } from "../document/hover.js";
import { objectOf } from "../document/json.js";
import { pascalCase, type TypeNames } from "../document/names.js";
import { pointerTo, type References, type Target } from "../document/references.js";
import type { DocumentProblem } from "../generation.js";
import { Discriminators } from "./discriminators.js";
import { Lineage } from "./lineage.js";
import { SchemaReader } from "./schema-reader.js";
import { SchemaType } from "./schema-type.js";
import { type NamedType, type Shape, UNKNOWN } from "./shape.js";

/** Keys of a pointer that say nothing about what it points to. */
const STRUCTURAL_KEY =
  /^(?:components|schemas|definitions|\$defs|properties|paths|content|schema|application\/json)$/;

/** Gives the shapes of a document's schemas, and one named type for each that is referred to. */
export class Shapes {
  /** The types of the schemas that the document itself names. */
  readonly components: readonly NamedType[];
  readonly #references: References;
  readonly #names: TypeNames;
  readonly #lineage: Lineage;
  readonly #discriminators: Discriminators;
  readonly #circles = SchemaType.circles();
  readonly #types = new Map<string, NamedType>();
  readonly #warnings = new Map<NamedType, DocumentProblem[]>();

  constructor(references: References, names: TypeNames) {
    const { components, definitions } = references.root;
    const targets = [
      ...targetsIn(objectOf(components).schemas, ["components", "schemas"]),
      ...targetsIn(definitions, ["definitions"]),
    ];
    this.#references = references;
    this.#names = names;
    this.#lineage = new Lineage(references, targets);
    this.#discriminators = new Discriminators(this.#lineage);
    // Of `Pet` and `pet`, the one that is spelt as a type keeps its name.
    for (const target of targets) {
      const key = target.keys.at(-1) ?? "";
      if (key === pascalCase(key)) this.#typeOf(target);
    }
    this.components = targets.map((target) => this.#typeOf(target));
  }

  /** @throws Flaw if a `$ref` in the schema itself leads nowhere. */
  shapeOf(schema: unknown): Shape {
    return this.#reader((ref) => this.#named(ref)).read(schema);
  }

  warningsOf(type: NamedType): readonly DocumentProblem[] {
    return this.#warnings.get(type) ?? [];
  }

  #named(ref: string): Shape {
    return { kind: "named", type: this.#typeOf(this.#references.target(ref)) };
  }

  #reader(follow: (ref: string) => Shape): SchemaReader {
    return new SchemaReader(this.#lineage, this.#discriminators, follow);
  }

  #typeOf(target: Target): NamedType {
    const known = this.#types.get(target.pointer);
    if (known) return known;
    const warnings: DocumentProblem[] = [];
    // Many operations may share this type, so a broken `$ref` costs only the field that has it.
    const reader = this.#reader((ref) =>
      unlessFlawed(
        () => this.#named(ref),
        (reason) => {
          warnings.push({ place: target.pointer, reason: `${reason} Its type is unknown.` });
          return UNKNOWN;
        },
      ),
    );
    const words = target.keys.filter(
      (key, index) => !STRUCTURAL_KEY.test(key) || (index === target.keys.length - 1 && index < 3),
    );
    const name = this.#names.claim(words.join(" "));
    const type = new SchemaType(
      name,
      hoverOf(objectOf(target.value)),
      () => reader.readNamed(target),
      this.#circles,
    );
    this.#types.set(target.pointer, type);
    this.#warnings.set(type, warnings);
    return type;
  }
}

function targetsIn(schemas: unknown, parents: readonly string[]): Target[] {
  return Object.entries(objectOf(schemas)).map(([name, value]) => {
    const keys = [...parents, name];
    return { pointer: pointerTo(keys), keys, value };
  });
}
