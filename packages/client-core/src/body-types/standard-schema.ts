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
  const judged = (result: SchemaResult<unknown>): unknown =>
    result.issues ? refuse(result.issues) : result.value;
  // A recursive schema goes as deep as its value, until the stack runs out.
  const failed = (error: unknown): unknown => {
    if (!/call stack size|too much recursion/.test(Object(error).message)) throw error;
    return refuse([{ message: "it is nested too deeply to be checked" }]);
  };
  let result: ReturnType<StandardSchema["~standard"]["validate"]>;
  try {
    result = schema["~standard"].validate(value);
  } catch (error) {
    return failed(error);
  }
  return "then" in result ? result.then(judged, failed) : judged(result);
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
