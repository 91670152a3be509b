import type { GenerateOptions } from "../generation.js";
import { GenerationError } from "../generation-error.js";
import type { Operation } from "./list-operations.js";

/** The operations that the options select, or `undefined` if they ask for the whole document. */
export function selectOperations(
  all: readonly Operation[],
  { tags = [], operations = [] }: Pick<GenerateOptions, "tags" | "operations">,
): Set<Operation> | undefined {
  if (tags.length + operations.length === 0) return undefined;
  const withTag = (tag: string): Operation[] => {
    const found = all.filter((operation) => operation.tags.includes(tag));
    if (found.length > 0) return found;
    const known = [...new Set(all.flatMap((operation) => operation.tags))].join(", ");
    throw new GenerationError(`No operation has the tag "${tag}". The tags are: ${known}.`);
  };
  const withName = (wanted: string): Operation[] => {
    const found = all.filter(({ id, name }) => id === wanted || name === wanted);
    if (found.length > 0) return found;
    throw new GenerationError(`No operation has the operationId or the method name "${wanted}".`);
  };
  return new Set([...tags.flatMap(withTag), ...operations.flatMap(withName)]);
}
