import { isUsed } from "../../internals/used-sources.js";
import { toBytes } from "../../text/bytes.js";
import { MemoryBody, type WrittenBody } from "./request-body.js";
import { alreadyRead, type Source, sourceBody, type WriteContext } from "./source-body.js";

/** Text, bytes, a stream, or the function that writes the line end after a part. */
type Piece = string | Uint8Array | { readonly source?: object } | (() => void);

/** A form of the package `form-data`, which is a stream of its own multipart bytes. */
export interface EncodedForm {
  getBoundary(): string;
  /** Throws if a part is a stream. */
  getBuffer?(): Uint8Array;
  readonly _streams?: readonly Piece[];
}

export function encodedFormBody(form: EncodedForm, context: WriteContext): WrittenBody {
  // If a part is a stream that has already ended, the form would wait for ever.
  const sources = form._streams?.flatMap((piece) => Object(piece).source ?? []) ?? [];
  if ([form, ...sources].some(isUsed)) throw alreadyRead(context);
  try {
    // In memory it has a length, and can be sent twice.
    if (form.getBuffer) return new MemoryBody(form.getBuffer());
  } catch {
    // It has to be streamed.
  }
  const pieces =
    form._streams?.reduce((sum, piece) => sum + lengthOf(piece, context), 0) ?? Number.NaN;
  const length = pieces + toBytes(`--${form.getBoundary()}--\r\n`).length;
  return sourceBody(form as unknown as Source, undefined, context, length || undefined);
}

function lengthOf(piece: Piece, context: WriteContext): number {
  if (typeof piece === "function") return "\r\n".length;
  if (typeof piece === "string" || ArrayBuffer.isView(piece)) return toBytes(piece).length;
  return (piece?.source && context.fixLengthOfFile?.(piece.source)) ?? Number.NaN;
}
