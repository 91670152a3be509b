import type { ts } from "ts-morph";
import type { Obstacle } from "./obstacles.js";

/** A reason for a group to stay, and the place that gives it. */
export interface Pin {
  /** A member of the group. With none, the reason holds for every group. */
  readonly member: ts.Node | undefined;
  readonly at: ts.Node;
  readonly obstacle: Obstacle;
}

/**
 * Sorts nodes into groups that one template can flow through: its construction, the variables and
 * annotations on its way, and the receivers of its calls. A group moves as a whole or not at all.
 */
export class Groups {
  readonly #parents = new Map<ts.Node, ts.Node>();
  readonly #pins: Pin[] = [];
  /** The roots of the groups that stay. */
  readonly #staying = new Set<ts.Node>();
  #allStay = false;

  /** The reasons, in the order they were found. */
  get pins(): readonly Pin[] {
    return this.#pins;
  }

  /** Every node that has been linked, in the order they were found. */
  get members(): Iterable<ts.Node> {
    return this.#parents.keys();
  }

  /** Puts nodes in one group. */
  link(node: ts.Node, ...others: readonly ts.Node[]): void {
    const root = this.rootOf(node);
    this.#parents.set(root, root);
    for (const other of others) {
      const otherRoot = this.rootOf(other);
      this.#parents.set(otherRoot, root);
      if (this.#staying.has(otherRoot)) this.#staying.add(root);
    }
  }

  /** Makes a group stay, for a reason that the user should hear. */
  pin(member: ts.Node, obstacle: Obstacle, at: ts.Node = member): void {
    this.#pins.push({ member, at, obstacle });
    this.keep(member);
  }

  /** Makes every group stay. */
  pinAll(at: ts.Node, obstacle: Obstacle): void {
    this.#pins.push({ member: undefined, at, obstacle });
    this.#allStay = true;
  }

  /** Makes a group stay, in consequence of a reason that is given elsewhere. */
  keep(member: ts.Node): void {
    this.link(member);
    this.#staying.add(this.rootOf(member));
  }

  /** Whether nothing found so far makes a node's group stay. */
  moves(node: ts.Node): boolean {
    return !this.#allStay && !this.#staying.has(this.rootOf(node));
  }

  /** The member that stands for a node's whole group. */
  rootOf(node: ts.Node): ts.Node {
    let current = node;
    for (let up = this.#parents.get(node); up && up !== current; up = this.#parents.get(current)) {
      // Pointing each node at its grandparent keeps the paths short.
      this.#parents.set(current, this.#parents.get(up) ?? up);
      current = up;
    }
    return current;
  }
}
