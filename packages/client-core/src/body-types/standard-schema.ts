/** One mismatch that a schema found. */
export interface SchemaIssue {
  /** What is wrong. */
  readonly message: string;
  /** Where in the value. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

/** A schema of Zod, Valibot, ArkType or any other library that implements Standard Schema 1. */
export interface StandardSchema<Output = unknown, Input = unknown> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** Whether a value is a Standard Schema. */
export function isSchema(value: unknown): value is StandardSchema {
  return typeof (value as StandardSchema | undefined)?.["~standard"]?.validate === "function";
}

/** Validates without a promise where the schema needs none. `refuse` throws, or gives a stand-in. */
export function validate(
  schema: StandardSchema,
  value: unknown,
  refuse: (issues: readonly SchemaIssue[]) => unknown,
): unknown {
  const result = schema["~standard"].validate(value);
  if ("then" in result)
    return result.then((late) => (late.issues ? refuse(late.issues) : late.value));
  return result.issues ? refuse(result.issues) : result.value;
}

/** The keys that lead to what an issue is about. */
export function keysOfIssue({ path = [] }: SchemaIssue): string[] {
  return Array.from(path, (step) => String(typeof step === "object" ? step.key : step));
}

/** The first few issues, as `owner.name: Required; age: Too small`. */
export function describeIssues(issues: readonly SchemaIssue[]): string {
  const shown = issues.slice(0, 3).map((issue) => {
    const keys = keysOfIssue(issue);
    return keys.length > 0 ? `${keys.join(".")}: ${issue.message}` : issue.message;
  });
  if (issues.length > shown.length) shown.push(`and ${issues.length - shown.length} more`);
  return shown.join("; ");
}
