import type { MediaType } from "@freshet/http-core";
import { ConversionError } from "../../errors/conversion-error.js";
import { errorAbout, messageOf } from "../../errors/messages.js";
import type { BodyContext } from "../body-context.js";

/** The error for a value that cannot go out. `reason` is a phrase, or what a converter threw. */
export function unwritable(
  { subject }: BodyContext,
  contentType: MediaType | undefined,
  reason: unknown,
): ConversionError {
  const text = `cannot write the body${contentType ? ` as ${contentType.essence}` : ""}: ${messageOf(reason)}.`;
  const details = typeof reason === "string" ? { contentType } : { contentType, cause: reason };
  return errorAbout(subject, text, (message) => new ConversionError(message, details));
}
