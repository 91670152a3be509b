import type { BodyContext } from "../body-context.js";
import { MemoryBody, type WrittenBody } from "./request-body.js";
import { alreadyRead, type Source, sourceBody } from "./source-body.js";
import { isUsed } from "./used-sources.js";

/** A form of the package `form-data`, which is a stream of its own multipart bytes. */
export interface EncodedForm {
  getBoundary(): string;
  /** Throws if a part is a stream. */
  getBuffer?(): Uint8Array;
  /** Its pieces. It would wait for ever for a stream among them that has already ended. */
  readonly _streams?: readonly { readonly source?: object }[];
}

export function encodedFormBody(form: EncodedForm, context: BodyContext): WrittenBody {
  const sources = form._streams?.flatMap((piece) => piece?.source ?? []) ?? [];
  if ([form, ...sources].some(isUsed)) throw alreadyRead(context);
  try {
    // In memory it has a length, and can be sent twice.
    if (form.getBuffer) return new MemoryBody(form.getBuffer());
  } catch {
    // It has to be streamed.
  }
  return sourceBody(form as unknown as Source, undefined, context);
}
