export interface Pet {
  readonly id: number;
  readonly name: string;
}

/** About 130 bytes as JSON. */
export function pet(id: number): Pet & Record<string, unknown> {
  return {
    id,
    name: `Pet number ${id}`,
    species: "dog",
    tags: ["friendly", "vaccinated"],
    owner: { id: id % 97, city: "Zürich" },
    kg: 12.5,
  };
}

export const STREAM_LENGTH = 50_000;
/** This many pets make about 1 MB. */
export const LARGE_LENGTH = 7_500;
/** The pet in the replies that are files. */
export const FIXED_ID = 42;
