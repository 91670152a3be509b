import fc from "fast-check";
import { expect, it } from "vitest";
import { SlotList } from "./slot-list.js";

it("holds what a Set would, whatever the order in which items come and go", () => {
  const steps = fc.array(fc.tuple(fc.boolean(), fc.nat(5)), { maxLength: 60 });
  const property = fc.property(steps, (changes) => {
    const items = Array.from({ length: 6 }, (_, id) => ({ id, slot: -1 }));
    const list = new SlotList<(typeof items)[number]>();
    const model = new Set<object>();
    for (const [isAdded, id] of changes) {
      const item = items[id]!;
      if (!isAdded) expect(list.delete(item)).toBe(model.delete(item));
      else if (!model.has(item)) {
        list.add(item);
        model.add(item);
      }
      expect(new Set(list.toArray())).toEqual(model);
      expect(list.size).toBe(model.size);
    }
  });
  fc.assert(property, { seed: 18, numRuns: 100 });
});
