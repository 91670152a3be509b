import type { MediaType } from "@freshet/http-core";
import { describeIssues, type SchemaIssue } from "../../body-types/standard-schema.js";
import { ConversionError, ValidationError } from "../../errors/conversion-error.js";
import { errorAbout, excerptOf, messageOf, type Subject } from "../../errors/messages.js";

/** What could not be read. */
export interface Reading {
  readonly subject: Subject | undefined;
  readonly contentType: MediaType | undefined;
  /** Its start is enough. */
  readonly text: string;
}

export function unreadable(
  { subject, contentType, text }: Reading,
  cause: unknown,
): ConversionError {
  const excerpt = excerptOf(text, subject);
  // A JSON parser quotes a cut piece of its input, in which no secret could be recognised.
  const reason = excerptOf(messageOf(cause).replace(/, (?:\.{3})?".*/s, ""), subject);
  const problem = `cannot read the reply (${shown(contentType, subject)}): ${reason}.${excerpt && ` It starts: ${excerpt}`}`;
  const isQuoting = (cause as Error | undefined)?.name === "SyntaxError";
  const details = { contentType, excerpt, cause: isQuoting ? new SyntaxError(reason) : cause };
  return errorAbout(subject, problem, (message) => new ConversionError(message, details));
}

export function mismatch(
  { subject, contentType, text }: Reading,
  issues: readonly SchemaIssue[],
): ValidationError {
  const found = excerptOf(describeIssues(issues), subject, 500);
  const what = text === "" ? "the empty reply" : `the reply (${shown(contentType, subject)})`;
  const details = { contentType, excerpt: excerptOf(text, subject), issues };
  const problem = `${what} does not match the schema: ${found}.`;
  return errorAbout(subject, problem, (message) => new ValidationError(message, details));
}

function shown(contentType: MediaType | undefined, subject: Subject | undefined): string {
  return contentType ? excerptOf(String(contentType), subject) : "no valid Content-Type";
}
