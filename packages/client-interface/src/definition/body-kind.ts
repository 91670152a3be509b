import { isSchema } from "@freshet/client-core/engine";

const CLASSES = [
  "String",
  "Uint8Array",
  "Blob",
  "URLSearchParams",
  "FormData",
  "ReadableStream",
] as const;

/** A body type, told apart. `"any"` stands for none, and `"json"` is unchecked. */
export type BodyKind = "any" | "json" | "schema" | (typeof CLASSES)[number];

export const BODY_TYPES: string = `a Standard Schema, json(), ${CLASSES.join(", ")}`;

/** `undefined` for what is no body type. Classes are known by name, as realms have their own. */
export function kindOfBodyType(type: unknown): BodyKind | undefined {
  if (type === undefined) return "any";
  if (isSchema(type)) return type["~standard"].vendor === "freshet" ? "json" : "schema";
  if (typeof type !== "function") return undefined;
  return CLASSES.find((name) => name === type.name.replace(/^_/, ""));
}

/** Whether such a body is a value for a converter, and not content that travels as it is. */
export function isValueKind(kind: BodyKind): boolean {
  return kind === "any" || kind === "json" || kind === "schema";
}
