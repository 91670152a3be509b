import type { StandardSchema } from "@freshet/client-core";

/** The keywords that conversion reads. Two types are Freshet's own: `"date"` and `"bigint"`. */
export interface JsonSchema {
  readonly $ref?: string;
  readonly allOf?: readonly Subschema[];
  readonly anyOf?: readonly Subschema[];
  readonly oneOf?: readonly Subschema[];
  readonly not?: Subschema;
  readonly type?: string | readonly string[];
  readonly format?: string;
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly properties?: Readonly<Record<string, Subschema>>;
  readonly patternProperties?: Readonly<Record<string, Subschema>>;
  readonly additionalProperties?: Subschema;
  readonly required?: readonly string[];
  readonly prefixItems?: readonly Subschema[];
  readonly items?: Subschema;
  readonly pattern?: string;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly minimum?: number;
  readonly maximum?: number;
}

export type Subschema = JsonSchema | boolean;

/** What Standard JSON Schema adds to `~standard`. */
interface Describable {
  readonly vendor: string;
  readonly jsonSchema?: {
    input(options: { target: string; libraryOptions: object | undefined }): JsonSchema;
  };
}

interface ZodNode {
  readonly _zod: {
    readonly def: {
      readonly type: string;
      readonly in?: ZodNode;
      readonly coerce?: boolean;
      readonly values?: unknown[];
    };
  };
}

interface ZodOverride {
  readonly zodSchema: ZodNode;
  readonly jsonSchema: Record<string, unknown>;
}

interface ArkTypeFallback {
  readonly code: string;
  readonly base: JsonSchema;
  readonly domain?: string;
  readonly unit?: unknown;
}

/** By default each library throws at a date or a bigint. These options have it name them. */
const LIBRARY_OPTIONS: ReadonlyMap<string, object> = new Map([
  // Metadata is left out, as it may overwrite a type with the one that is on the wire.
  ["zod", { unrepresentable: "any", override: overrideForZod, metadata: new WeakMap() }],
  ["arktype", { fallback: fallbackForArkType }],
  ["valibot", { errorMode: "ignore", overrideSchema: overrideForValibot }],
]);

/** What a schema says of its input. One that cannot say gives `true`, which allows anything. */
export function jsonSchemaOf(schema: StandardSchema): Subschema {
  const { vendor, jsonSchema }: Describable = schema["~standard"];
  const libraryOptions = LIBRARY_OPTIONS.get(vendor);
  try {
    return jsonSchema?.input({ target: "draft-2020-12", libraryOptions }) ?? true;
  } catch {
    return true;
  }
}

function overrideForZod({ zodSchema, jsonSchema }: ZodOverride): void {
  const { type, in: source, coerce, values = [] } = zodSchema._zod.def;
  const replaceBy = (replacement: JsonSchema): void => {
    for (const keyword of Object.keys(jsonSchema)) delete jsonSchema[keyword];
    Object.assign(jsonSchema, replacement);
  };
  // Zod passes the result through JSON, which fails for a bigint's fallback.
  delete jsonSchema.default;
  // A coercing date takes text and numbers as well.
  if (type === "date" && coerce) replaceBy({});
  else if (type === "date" || type === "bigint") replaceBy({ type });
  else if (type === "undefined" || type === "void") replaceBy({ not: {} });
  // Zod describes what a preprocessor gives, which says nothing of what it takes.
  else if (source?._zod.def.type === "transform") replaceBy({});
  else if (type === "literal" && values.some((value) => typeof value === "bigint"))
    replaceBy({ type: values.map(typeNameOf) });
}

function fallbackForArkType({ code, base, domain, unit }: ArkTypeFallback): JsonSchema {
  if (code === "date") return { type: "date" };
  return domain === "bigint" || typeof unit === "bigint" ? { type: "bigint" } : base;
}

function overrideForValibot(context: { valibotSchema: { type: string } }): JsonSchema | undefined {
  const { type } = context.valibotSchema;
  return type === "date" || type === "bigint" ? { type } : undefined;
}

/** The `type` that a constant has. */
export function typeNameOf(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}
