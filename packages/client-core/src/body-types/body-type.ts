import { kindOf } from "@freshet/http-core/support";
import { isSchema, type StandardSchema } from "./standard-schema.js";

/** Bytes that own their buffer, which is what `Blob` and `Response` take. */
export type Bytes = ReturnType<typeof Uint8Array.of>;

/** A web stream of bytes, which `for await` can read whatever the `lib` setting. */
export type ByteStream = ReadableStream<Uint8Array> & AsyncIterable<Uint8Array>;

/**
 * What a body can be read as: `String`, `Uint8Array`, `Blob`, `URLSearchParams`, `FormData`,
 * `ReadableStream`, a Standard Schema, or `json<T>()`.
 */
export type BodyType<Body = unknown> =
  | ElementType<Body>
  | (Blob extends Body ? typeof Blob : never)
  | (URLSearchParams extends Body ? typeof URLSearchParams : never)
  | (FormData extends Body ? typeof FormData : never)
  | (ByteStream extends Body ? typeof ReadableStream : never);

/** What a stream's elements can be read as: `String`, `Uint8Array`, a schema, or `json<T>()`. */
export type ElementType<Element = unknown> =
  | StandardSchema<Element>
  | (string extends Element ? StringConstructor : never)
  | (Bytes extends Element ? Uint8ArrayConstructor : never);

/** The value that a {@link BodyType} gives. */
export type BodyOf<Type> =
  Type extends StandardSchema<infer Output>
    ? Output
    : Type extends StringConstructor
      ? string
      : Type extends Uint8ArrayConstructor
        ? Bytes
        : Type extends typeof ReadableStream
          ? ByteStream
          : Type extends abstract new (
                ...parameters: never
              ) => infer Instance
            ? Instance
            : unknown;

const UNCHECKED: StandardSchema = {
  "~standard": { version: 1, vendor: "freshet", validate: (value) => ({ value }) },
};

/**
 * The body type for JSON that is typed but not checked. A schema gives both.
 *
 * @example
 * const pets = await client.get().uri("/pets").retrieve().body(json<Pet[]>());
 */
export function json<Body = unknown, Input = Body>(): StandardSchema<Body, Input> {
  return UNCHECKED as StandardSchema<Body, Input>;
}

/** A body type, told apart. `"any"` leaves it to the Content-Type, and `"json"` is unchecked. */
export type BodyKind =
  | "any"
  | "json"
  | "schema"
  | "String"
  | "Uint8Array"
  | "Blob"
  | "URLSearchParams"
  | "FormData"
  | "ReadableStream";

const CLASS_NAME = /^(?:String|Uint8Array|Blob|URLSearchParams|FormData|ReadableStream)$/;

/** Classes are known by name: Jest has its own `String`, and a global's first use can be slow. */
export function bodyKindOf(type: unknown): BodyKind {
  if (type === undefined || type === null) return "any";
  if (isSchema(type)) return type["~standard"].vendor === "freshet" ? "json" : "schema";
  const name = typeof type === "function" ? type.name.replace(/^_/, "") : "";
  if (CLASS_NAME.test(name)) return name as BodyKind;
  throw new TypeError(
    `Invalid body type ${name || `(a value of kind ${kindOf(type)})`}: pass a Standard Schema, json(), String, Uint8Array, Blob, URLSearchParams, FormData or ReadableStream.`,
  );
}
