import { kindOf } from "@freshet/http-core/support";
import { isSchema, type StandardSchema } from "./standard-schema.js";

/** Bytes that own their buffer, which is what `Blob` and `Response` take. */
export type Bytes = ReturnType<typeof Uint8Array.of>;

/** A web stream of bytes, which `for await` can read whatever the `lib` setting. */
export type ByteStream = ReadableStream<Uint8Array> & AsyncIterable<Uint8Array>;

/**
 * No value has this type. The compiler explains a wrong class by the first class in a union, so
 * this one comes first, by place and by name, and says what to write. It is a schema, so that a
 * `BodyType<Pet>` still is one.
 */
interface AnyOtherClass extends StandardSchema<never, never> {
  new (...parameters: never): never;
  readonly "A class is no body type. Write json<YourClass>(), or pass a schema": never;
}

// Each is its global's type under a name of its own, which puts it after the one above.
type Same<Type> = Type;
interface BytesClass extends Uint8ArrayConstructor {}
interface StringClass extends StringConstructor {}
interface BlobClass extends Same<typeof Blob> {}
interface ParamsClass extends Same<typeof URLSearchParams> {}
interface FormClass extends Same<typeof FormData> {}
interface StreamClass extends Same<typeof ReadableStream> {}

/**
 * What a body can be read as: `String`, `Uint8Array`, `Blob`, `URLSearchParams`, `FormData`,
 * `ReadableStream`, a Standard Schema, or `json<T>()`.
 */
export type BodyType<Body = unknown> =
  | ElementType<Body>
  | (Blob extends Body ? BlobClass : never)
  | (URLSearchParams extends Body ? ParamsClass : never)
  | (FormData extends Body ? FormClass : never)
  | (ByteStream extends Body ? StreamClass : never);

/** What a stream's elements can be read as: `String`, `Uint8Array`, a schema, or `json<T>()`. */
export type ElementType<Element = unknown> =
  | AnyOtherClass
  | StandardSchema<Element>
  | (string extends Element ? StringClass : never)
  | (Bytes extends Element ? BytesClass : never);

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
export function json<Body = unknown, Input = Body>(): StandardSchema<Body, Input>;
export function json(schema?: unknown): StandardSchema {
  if (isSchema(schema))
    throw new TypeError("json() checks nothing. Write body(schema) to validate.");
  return UNCHECKED;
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
