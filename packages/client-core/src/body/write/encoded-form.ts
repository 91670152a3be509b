import type { BodyContext } from "../body-context.js";
import { MemoryBody, type WrittenBody } from "./request-body.js";
import { alreadyRead, type Source, sourceBody } from "./source-body.js";
import { isUsed } from "./used-sources.js";

/** A form of the package `form-data`, which is a stream of its own multipart bytes. */
export interface EncodedForm {
  getBoundary(): string;
  /** Throws if a part is a stream. */
  getBuffer?(): Uint8Array;
}

export function encodedFormBody(form: EncodedForm, context: BodyContext): WrittenBody {
  if (isUsed(form)) throw alreadyRead(context);
  try {
    // In memory it has a length, and can be sent twice.
    if (form.getBuffer) return new MemoryBody(form.getBuffer());
  } catch {
    // It has to be streamed.
  }
  return sourceBody(form as unknown as Source, undefined, context);
}
