import type { SchemaIssue, StandardSchema } from "@freshet/client-core";
import { keysOfIssue } from "@freshet/client-core/engine";
import { andThen, type Eventually } from "./and-then.js";

export type Verdict = Awaited<ReturnType<StandardSchema["~standard"]["validate"]>>;

/** What a schema takes. */
export type InputOf<Schema> = Schema extends StandardSchema<unknown, infer Input> ? Input : never;

export function judge(schema: StandardSchema, value: unknown): Eventually<Verdict> {
  return schema["~standard"].validate(value);
}

export function schemaOf(validate: (value: unknown) => Eventually<Verdict>): StandardSchema {
  return { "~standard": { version: 1, vendor: "freshet-interface", validate } };
}

/** Judges two readings of one thing. The second counts only if it alone passes. */
export function judgeEither(
  schema: StandardSchema,
  first: unknown,
  second: unknown,
): Eventually<Verdict> {
  return andThen(judge(schema, first), (verdict) =>
    verdict.issues
      ? andThen(judge(schema, second), (other) => (other.issues ? verdict : other))
      : verdict,
  );
}

/** No fields at all are an empty record, which gets its defaults, or else an optional one. */
export function judgeNoFields(schema: StandardSchema): Eventually<Verdict> {
  return judgeEither(schema, {}, undefined);
}

/** Where an issue is, as `params.page`. */
export function placeOf(field: string, issue: SchemaIssue): string {
  return [field, ...keysOfIssue(issue)].join(".");
}

/** The first few issues, as `params.page: Too small; params.sort: Required`. */
export function summaryOf(field: string, issues: readonly SchemaIssue[]): string {
  const first = issues.slice(0, 3).map((issue) => `${placeOf(field, issue)}: ${issue.message}`);
  return first.join("; ") + (issues.length > 3 ? `; and ${issues.length - 3} more` : "");
}

/** A view of headers in which a schema finds each one, however it spells the name. */
export function inAnyCase(headers: Readonly<Record<string, unknown>>): object {
  const names = new Map(Object.keys(headers).map((name) => [name.toLowerCase(), name]));
  const spelled = (key: string | symbol): string | symbol =>
    (typeof key === "string" && names.get(key.toLowerCase())) || key;
  return new Proxy(Object.setPrototypeOf({ ...headers }, null), {
    get: (target, key) => Reflect.get(target, spelled(key)),
    has: (target, key) => Reflect.has(target, spelled(key)),
    getOwnPropertyDescriptor: (target, key) =>
      Reflect.getOwnPropertyDescriptor(target, spelled(key)),
  });
}
