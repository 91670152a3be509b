import { GenerationError } from "../generation-error.js";
import { DEEPEST } from "../read/parse.js";
import type { OpenApiDocument } from "../read/read-document.js";
import { Flaw } from "./flaw.js";
import { isObject, type JsonObject, memberOf, objectOf } from "./json.js";

/** What a `$ref` leads to. */
export interface Target {
  /** One spelling for each place. */
  readonly pointer: string;
  readonly keys: readonly string[];
  readonly value: unknown;
}

export function pointerTo(keys: readonly string[]): string {
  return ["#", ...keys.map((key) => key.replaceAll("~", "~0").replaceAll("/", "~1"))].join("/");
}

/** Follows `$ref`s in a document whose files have been joined. */
export class References {
  readonly root: JsonObject;
  readonly #document: OpenApiDocument;
  readonly #targets = new Map<string, Target>();
  readonly #following = new Set<string>();
  #anchors: Map<string, readonly string[]> | undefined;

  constructor(document: OpenApiDocument) {
    this.root = document.root;
    this.#document = document;
  }

  /** @throws Flaw if it leads nowhere, and GenerationError if it leads only to itself. */
  target(ref: string): Target {
    const known = this.#targets.get(ref);
    if (known) return known;
    if (this.#following.has(ref)) {
      const loop = [...this.#following, ref].join(" -> ");
      throw new GenerationError(`${this.#document.label}: its references form a loop: ${loop}`);
    }
    this.refuseDepth(this.#following.size);
    this.#following.add(ref);
    try {
      const target = this.#find(ref);
      const next = objectOf(target.value).$ref;
      if (typeof next === "string") this.target(next);
      this.#targets.set(ref, target);
      return target;
    } finally {
      this.#following.delete(ref);
    }
  }

  /** @throws GenerationError if a chain of `$ref` and `allOf` has become this long. */
  refuseDepth(depth: number): void {
    if (depth <= DEEPEST) return;
    const text = `its $ref and allOf lead more than ${DEEPEST} levels deep.`;
    throw new GenerationError(`${this.#document.label}: ${text}`);
  }

  /** The object itself, or the one that it refers to, with what stands beside the `$ref` on top. */
  resolve(value: unknown): JsonObject {
    const object = objectOf(value);
    if (typeof object.$ref !== "string") return object;
    const { $ref, ...siblings } = object;
    return { ...this.resolve(this.target($ref).value), ...siblings };
  }

  #find(ref: string): Target {
    for (const keys of this.#readingsOf(ref)) {
      const value = keys.reduce<unknown>(memberOf, this.root);
      if (value !== undefined) return { pointer: pointerTo(keys), keys, value };
    }
    const failure = this.#document.unreadFiles.get(ref.replace(/#.*/s, ""));
    throw failure ?? new Flaw(`The $ref "${ref}" leads nowhere.`);
  }

  /** The standard reading comes first, and then those that careless documents mean. */
  *#readingsOf(ref: string): Generator<readonly string[]> {
    for (const spelling of [decoded(ref), ref]) {
      if (!spelling.startsWith("#/")) continue;
      const keys = spelling.split("/").slice(1);
      yield keys.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
    }
    const name = ref.replace(/^#\/?(?:definitions|components\/schemas)\//, "");
    yield ["components", "schemas", name];
    yield ["definitions", name];
    this.#anchors ??= anchorsIn(this.root, [], new Map());
    const anchored = this.#anchors.get(ref);
    if (anchored) yield anchored;
  }
}

function decoded(ref: string): string {
  try {
    return decodeURIComponent(ref);
  } catch {
    return ref;
  }
}

/** Where the schemas stand that name themselves with `$id` or `$anchor`. */
function anchorsIn(
  value: unknown,
  keys: readonly string[],
  found: Map<string, readonly string[]>,
): Map<string, readonly string[]> {
  if (typeof value !== "object" || value === null) return found;
  if (isObject(value) && typeof value.$id === "string") found.set(value.$id, keys);
  if (isObject(value) && typeof value.$anchor === "string") found.set(`#${value.$anchor}`, keys);
  for (const [key, member] of Object.entries(value)) anchorsIn(member, [...keys, key], found);
  return found;
}
