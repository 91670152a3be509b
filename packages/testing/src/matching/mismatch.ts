import { messageOf, prefixed, show } from "../failure/show.js";
import { firstDifference } from "./first-difference.js";
import { requireFunction } from "./required.js";

/** How one part of a message falls short of what a test asked for. */
export interface Mismatch {
  /** The part, such as `status` or `header "ETag"`. */
  readonly subject: string;
  readonly expected: string;
  readonly actual: string;
  /** Where two large values part. */
  readonly detail?: string | undefined;
  /** The values themselves, if a diff of them would help. */
  readonly values?: { readonly expected: unknown; readonly actual: unknown } | undefined;
  readonly cause?: unknown;
  /** The check could not tell, so the part may be as asked after all. */
  readonly isUndecided?: boolean;
}

/** What a check finds: nothing if it passes. */
export type Verdict = Mismatch | undefined;

/** Looks at a value. It fails by throwing, as `expect` does, or by returning `false`. */
export type ValueCallback<Value> = (value: Value) => unknown;

/** A mismatch, unless the condition holds. */
export function unless(holds: boolean, subject: string, expected: string, actual: string): Verdict {
  return holds ? undefined : { subject, expected, actual };
}

export function unlessEqual(subject: string, actual: unknown, expected: unknown): Verdict {
  const detail = firstDifference(actual, expected, "whole");
  if (detail === undefined) return undefined;
  const values = { expected, actual };
  return { subject, expected: show(expected), actual: show(actual), detail, values };
}

export function unlessContaining(subject: string, actual: unknown, part: unknown): Verdict {
  const detail = firstDifference(actual, part, "part");
  if (detail === undefined) return undefined;
  return { subject, expected: `at least ${show(part)}`, actual: show(actual), detail };
}

export async function unlessAccepted<Value>(
  subject: string,
  value: Value,
  callback: ValueCallback<Value>,
): Promise<Verdict> {
  requireFunction(callback);
  try {
    return (await callback(value)) === false ? refusal(subject, show(value)) : undefined;
  } catch (cause) {
    return refusal(subject, show(value), cause);
  }
}

/** A callback of the test said no, perhaps by throwing `cause`. */
export function refusal(subject: string, actual: string, cause?: unknown): Mismatch {
  const detail = cause === undefined ? "The callback returned false." : messageOf(cause);
  return { subject, expected: "one that the callback accepts", actual, detail, cause };
}

export function describeMismatch({ subject, expected, actual, detail }: Mismatch): string {
  const summary = `Wrong ${subject}: expected ${expected}, but got ${actual}`;
  return detail ? `${summary}\n${prefixed("  ", detail)}` : summary;
}
