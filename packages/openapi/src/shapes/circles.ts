/** Finds which nodes of a graph lead to each other, by Tarjan's method, in linear time overall. */
export class Circles<Node> {
  readonly #successorsOf: (node: Node) => readonly Node[];
  /** For each node that is settled, the one that stands for its circle. */
  readonly #heads = new Map<Node, Node>();

  constructor(successorsOf: (node: Node) => readonly Node[]) {
    this.#successorsOf = successorsOf;
  }

  /** Whether each of the two can be reached from the other. */
  joins(one: Node, other: Node): boolean {
    return this.#headOf(one) === this.#headOf(other);
  }

  /** It keeps its own stack, as a chain of types may be longer than the call stack allows. */
  #headOf(start: Node): Node {
    const unsettled: Node[] = [];
    const places = new Map<Node, number>();
    const path: { node: Node; rest: Iterator<Node>; earliest: number }[] = [];
    const enter = (node: Node): void => {
      places.set(node, unsettled.length);
      path.push({ node, rest: this.#successorsOf(node).values(), earliest: unsettled.length });
      unsettled.push(node);
    };
    if (!this.#heads.has(start)) enter(start);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const { done, value: next } = top.rest.next();
      if (done) {
        path.pop();
        const parent = path.at(-1);
        if (parent) parent.earliest = Math.min(parent.earliest, top.earliest);
        if (top.earliest === places.get(top.node))
          for (const node of unsettled.splice(top.earliest)) this.#heads.set(node, top.node);
      } else if (!this.#heads.has(next)) {
        if (places.has(next)) top.earliest = Math.min(top.earliest, places.get(next) as number);
        else enter(next);
      }
    }
    return this.#heads.get(start) as Node;
  }
}
