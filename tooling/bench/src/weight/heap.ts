// Prints by how many bytes the heap grows from the 100,000th call to the 1,000,000th.

import { json, RestClient } from "@freshet/client-fluent";
import type { Pet } from "../payloads.js";

const client = RestClient.create(process.argv[2]);
let made = 0;

async function heapAfter(calls: number): Promise<number> {
  const lane = async (): Promise<void> => {
    while (made < calls) {
      const id = ++made;
      const reply = await client.get().uri(`/pets/${id}?n=${id}`).retrieve().body(json<Pet>());
      if (reply.id !== id) throw new Error(`Expected pet ${id}, but got ${reply.id}.`);
    }
  };
  await Promise.all(Array.from({ length: 32 }, lane));
  (globalThis.gc as () => void)();
  return process.memoryUsage().heapUsed;
}

const early = await heapAfter(100_000);
console.log((await heapAfter(1_000_000)) - early);
