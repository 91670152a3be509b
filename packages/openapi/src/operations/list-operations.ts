import { unlessFlawed } from "../document/flaw.js";
import { isObject, type JsonObject, objectOf, textOf, textsOf } from "../document/json.js";
import { camelCase, claimName } from "../document/names.js";
import type { References } from "../document/references.js";
import type { DocumentProblem } from "../generation.js";

/** One operation of the document, with its name. */
export interface Operation {
  readonly place: string;
  readonly httpMethod: string;
  readonly path: string;
  readonly id: string | undefined;
  readonly name: string;
  /** The name of its second method, should it need one. */
  readonly streamName: string;
  readonly tags: readonly string[];
  readonly source: JsonObject;
  readonly pathItem: JsonObject;
}

type Unnamed = Omit<Operation, "name" | "streamName">;

const HTTP_METHOD = /^(?:get|put|post|delete|options|head|patch|trace|query)$/i;
const UNTAGGED = "default";

export function listOperations(references: References): {
  operations: Operation[];
  unreadable: DocumentProblem[];
} {
  const found: Unnamed[] = [];
  const unreadable: DocumentProblem[] = [];
  const { paths, "x-ms-paths": pathsWithQueries } = references.root;
  const resolve = (value: unknown, place: string): JsonObject | undefined =>
    unlessFlawed<JsonObject | undefined>(
      () => references.resolve(value),
      (reason) => void unreadable.push({ place, reason }),
    );
  const items = { ...resolve(paths, "#/paths"), ...objectOf(pathsWithQueries) };
  for (const [path, item] of Object.entries(items)) {
    if (path.startsWith("x-")) continue;
    const pathItem = resolve(item, path) ?? {};
    for (const [key, value] of Object.entries(pathItem)) {
      if (!HTTP_METHOD.test(key)) continue;
      const httpMethod = key.toUpperCase();
      const place = `${httpMethod} ${path}`;
      if (!isObject(value)) unreadable.push({ place, reason: "The operation is not an object." });
      const source = isObject(value) && resolve(value, place);
      if (!source) continue;
      const tags = [...new Set(textsOf(source.tags))];
      if (tags.length === 0) tags.push(UNTAGGED);
      const id = textOf(source.operationId);
      found.push({ place, httpMethod, path, id, tags, source, pathItem });
    }
  }
  return { operations: named(found), unreadable };
}

/** Where several want one name, it goes to the best claim. The others add their route, not a count. */
function named(operations: readonly Unnamed[]): Operation[] {
  // A client with a method `then` would be taken for a promise.
  const taken = new Set(["then"]);
  const names = new Map<Unnamed, string>();
  const ranked = operations.toSorted((one, other) => rankOf(one) - rankOf(other));
  for (const operation of ranked) {
    const wanted = idName(operation) || routeName(operation);
    if (!taken.has(wanted)) names.set(operation, claimName(wanted, taken));
  }
  for (const operation of ranked) {
    if (names.has(operation)) continue;
    const wanted = camelCase(`${idName(operation)} ${routeName(operation)}`);
    names.set(operation, claimName(wanted, taken));
  }
  return operations.map((operation) => {
    const name = names.get(operation) as string;
    return { ...operation, name, streamName: claimName(`${name}Stream`, taken) };
  });
}

function rankOf(operation: Unnamed): number {
  if (operation.id === undefined) return 2;
  return operation.id === idName(operation) ? 0 : 1;
}

function idName({ id = "" }: Unnamed): string {
  return camelCase(id);
}

function routeName({ httpMethod, path }: Unnamed): string {
  return camelCase(`${httpMethod.toLowerCase()} ${path.replaceAll("{", " by ")}`);
}
