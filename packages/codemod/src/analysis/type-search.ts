import type { ts } from "ts-morph";

/** Generic types can unfold for ever. No template is kept this deep. */
const MAX_DEPTH = 10;

/** Finds out, and remembers, whether a type leads to a goal through the types it is made of. */
export class TypeSearch {
  readonly #known = new Map<ts.Type, boolean>();
  readonly #isGoal: (type: ts.Type) => boolean;
  readonly #partsOf: (type: ts.Type) => readonly ts.Type[];

  constructor(isGoal: (type: ts.Type) => boolean, partsOf: (type: ts.Type) => readonly ts.Type[]) {
    this.#isGoal = isGoal;
    this.#partsOf = partsOf;
  }

  succeedsFrom(start: ts.Type): boolean {
    const known = this.#known.get(start);
    if (known !== undefined) return known;

    const depths = new Map([[start, 0]]);
    for (const [type, depth] of depths) {
      const verdict = this.#known.get(type);
      if (verdict ?? this.#isGoal(type)) {
        this.#known.set(start, true);
        return true;
      }
      if (verdict === false || depth === MAX_DEPTH) continue;
      for (const part of this.#partsOf(type)) {
        if (!depths.has(part)) depths.set(part, depth + 1);
      }
    }
    for (const type of depths.keys()) this.#known.set(type, false);
    return false;
  }
}
