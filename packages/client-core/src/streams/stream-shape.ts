import { type BodyKind, bodyKindOf } from "../body-type.js";
import type { EventOptions } from "./server-sent-event.js";

/** What a stream is to be read as. */
export interface StreamShape {
  /** Whole events, or else the elements of whichever format the reply has. */
  readonly wantsEvents: boolean;
  readonly kind: BodyKind;
  readonly type: unknown;
  readonly options: EventOptions;
}

/** Takes the arguments of `events` or `stream`, where the options may stand in place of the type. */
export function streamShape(
  wantsEvents: boolean,
  type: unknown,
  options: EventOptions | undefined,
): StreamShape {
  if (typeof type === "object" && type !== null && !("~standard" in type)) {
    return streamShape(wantsEvents, undefined, type);
  }
  const kind = bodyKindOf(type);
  if (!/^(?:any|json|schema|String)$/.test(kind) && (wantsEvents || kind !== "Uint8Array")) {
    throw new TypeError(
      `A stream's elements cannot be read as ${kind}: pass a schema, json() or String.`,
    );
  }
  return { wantsEvents, kind, type, options: options ?? {} };
}
