import fc from "fast-check";
import { expect, it } from "vitest";
import { Circles } from "./circles.js";

it("joins just the nodes that a plain search finds from each other", () => {
  const node = fc.nat(7);
  const graph = fc.array(fc.array(node, { maxLength: 3 }), { minLength: 8, maxLength: 8 });
  const property = fc.property(graph, fc.array(fc.tuple(node, node)), (edges, questions) => {
    const reaches = (from: number, to: number) => {
      const seen = new Set([from]);
      for (const each of seen) for (const next of edges[each]!) seen.add(next);
      return seen.has(to);
    };
    const circles = new Circles((from: number) => edges[from]!);
    for (const [one, other] of questions)
      expect(circles.joins(one, other)).toBe(reaches(one, other) && reaches(other, one));
  });
  fc.assert(property, { seed: 26, numRuns: 500 });
});
