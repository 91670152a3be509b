import { implement, ProblemDetail, ResponseEntity } from "@freshet/client-interface";
import { type Pet, PetsApi } from "./api.js";

/** Serves {@link PetsApi} from memory. */
export function petsHandler(): (request: Request) => Promise<Response> {
  const pets = new Map<number, Pet>([
    [1, { id: 1, name: "Rex", species: "dog" }],
    [2, { id: 2, name: "Miso", species: "cat" }],
  ]);
  let lastId = pets.size;

  return implement(PetsApi, {
    get: ({ path }) =>
      pets.get(Number(path.id)) ?? ProblemDetail.forStatus(404, `There is no pet ${path.id}.`),
    list: ({ params }) =>
      [...pets.values()].filter(({ species }) => species === (params.species ?? species)),
    add({ body }) {
      const pet = { id: ++lastId, ...body };
      pets.set(pet.id, pet);
      return new ResponseEntity({
        status: 201,
        headers: { Location: `/pets/${pet.id}` },
        body: pet,
      });
    },
    remove({ path }) {
      pets.delete(Number(path.id));
    },
    *export({ params }) {
      for (let id = 1; id <= params.count; id++)
        yield { id, name: `Pet ${id}`, species: id % 3 ? "dog" : "cat" };
    },
  });
}
