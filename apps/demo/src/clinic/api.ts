import {
  deleteExchange,
  entityOf,
  getExchange,
  httpInterface,
  postExchange,
  streamOf,
} from "@freshet/client-interface";
import { z } from "zod";

export const Pet = z.object({
  id: z.number(),
  name: z.string().min(1),
  species: z.enum(["cat", "dog"]),
});
export type Pet = z.infer<typeof Pet>;

export const Arrival = z.object({ pet: z.string(), room: z.number() });

/** The one description of the pets API, which both the server and its clients are made from. */
export const PetsApi = httpInterface(
  { url: "/pets" },
  {
    get: getExchange({ url: "/{id}", returns: Pet }),
    list: getExchange({
      params: z.object({ species: Pet.shape.species.optional() }),
      returns: z.array(Pet),
    }),
    add: postExchange({ body: Pet.omit({ id: true }), returns: entityOf(Pet) }),
    remove: deleteExchange({ url: "/{id}" }),
    export: getExchange({
      url: "/export",
      params: z.object({ count: z.number().max(1_000_000) }),
      returns: streamOf(Pet),
    }),
  },
);
