import type { TypeNames } from "../document/names.js";
import { childrenOf, type NamedType, type Shape, type View } from "../shapes/shape.js";

/** A named type in one view, as it is exported. */
export interface Variant {
  readonly name: string;
  readonly type: NamedType;
  readonly view: View;
}

/** The view in which a schema has its plain name. */
export const PLAIN_VIEW: View = { direction: "reply", carriesFiles: true };

/**
 * Collects the types that are used. A schema that reads differently in a request gets a second
 * type, `PetInput`, and one whose binary fields are strings inside JSON gets `PetJson`.
 */
export class Variants {
  /** Grows as types are printed, since each may use others. */
  readonly used: Variant[] = [];
  readonly #names: TypeNames;
  readonly #known = new Map<string, Variant>();
  readonly #directional: ReadonlySet<unknown>;
  readonly #binary: ReadonlySet<unknown>;

  constructor(roots: readonly Shape[], names: TypeNames) {
    const users = usersOf(roots);
    this.#names = names;
    this.#binary = holdersOf(users, ({ kind }) => kind === "binary");
    this.#directional = holdersOf(
      users,
      (shape) => shape.kind === "object" && shape.fields.some((field) => field.onlyIn),
    );
  }

  use(type: NamedType, where: View): Variant {
    const isInput = !type.view && where.direction === "request" && this.#directional.has(type);
    const isJson = !type.view && !where.carriesFiles && this.#binary.has(type);
    const suffix = `${isInput ? "Input" : ""}${isJson ? "Json" : ""}`;
    const key = `${type.name} ${suffix}`;
    const known = this.#known.get(key);
    if (known) return known;
    const variant: Variant = {
      name: suffix ? this.#names.claim(type.name + suffix) : type.name,
      type,
      view: type.view ?? { direction: isInput ? "request" : "reply", carriesFiles: !isJson },
    };
    this.#known.set(key, variant);
    this.used.push(variant);
    return variant;
  }
}

type Node = Shape | NamedType;

/** For all that the roots lead to, what holds it directly. */
function usersOf(roots: readonly Shape[]): Map<Node, Node[]> {
  const users = new Map<Node, Node[]>(roots.map((root) => [root, []]));
  for (const node of users.keys()) {
    for (const child of partsOf(node)) {
      if (isPlainScalar(child)) continue;
      const known = users.get(child);
      if (known) known.push(node);
      else users.set(child, [node]);
    }
  }
  return users;
}

/** Most shapes are these, and they read the same in every view. */
function isPlainScalar(node: Node): boolean {
  return "kind" in node && /^(?:string|literal|integer|number|boolean)$/.test(node.kind);
}

function partsOf(node: Node): readonly Node[] {
  if (!("kind" in node)) return [node.shape];
  return node.kind === "named" ? [node.type] : childrenOf(node);
}

/** All that holds such a shape, at any depth. */
function holdersOf(users: Map<Node, Node[]>, matches: (shape: Shape) => boolean): Set<Node> {
  const holders = new Set([...users.keys()].filter((node) => "kind" in node && matches(node)));
  for (const holder of holders) for (const user of users.get(holder) ?? []) holders.add(user);
  return holders;
}
