import { ts } from "ts-morph";
import { hasObjectFlag } from "./type-parts.js";

/** Generic functions can unfold for ever, so each search follows only so many of their types. */
const MAX_INSTANCES = 100;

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

    const seen = new Set([start]);
    let instances = 0;
    for (const type of seen) {
      const verdict = this.#known.get(type);
      if (verdict ?? this.#isGoal(type)) {
        this.#known.set(start, true);
        return true;
      }
      if (verdict === false) continue;
      if (hasObjectFlag(type, ts.ObjectFlags.Instantiated) && ++instances > MAX_INSTANCES) continue;
      for (const part of this.#partsOf(type)) seen.add(part);
    }
    for (const type of seen) this.#known.set(type, false);
    return false;
  }
}
