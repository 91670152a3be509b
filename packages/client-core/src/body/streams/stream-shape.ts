import { refuseUnknownOptions } from "@freshet/http-core/support";
import { type BodyKind, bodyKindOf } from "../../body-types/body-type.js";
import type { StreamOptions } from "./server-sent-event.js";

/** What a stream is to be read as. */
export interface StreamShape {
  /** Whole events, or else the elements of whichever format the reply has. */
  readonly wantsEvents: boolean;
  readonly kind: BodyKind;
  readonly type: unknown;
  readonly options: StreamOptions;
}

/** Takes the arguments of `events` or `stream`, where the options may stand in place of the type. */
export function streamShape(
  wantsEvents: boolean,
  type: unknown,
  options: StreamOptions | undefined,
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
  checkStreamOptions(options ?? {}, wantsEvents);
  if (kind === "Uint8Array" && (options?.at !== undefined || options?.requireEnd))
    throw new TypeError("The options at and requireEnd are for elements, and not for bytes.");
  return { wantsEvents, kind, type, options: options ?? {} };
}

/** The keys that lead to a list. */
export function listPathOf(at: NonNullable<StreamOptions["at"]>): readonly string[] {
  return typeof at === "string" ? at.split(".") : at;
}

/** @throws TypeError for an option of a stream that is unknown, invalid, or at odds with another. */
export function checkStreamOptions(options: StreamOptions, wantsEvents: boolean): void {
  refuseUnknownOptions(options, ["at", "until", "requireEnd", "reconnect"], { kind: "stream" });
  const { reconnect = false, until, requireEnd = false, at } = options;
  const reconnection = typeof reconnect === "object" ? reconnect : {};
  refuseUnknownOptions(reconnection, ["delay", "maxAttempts"], { kind: "reconnect" });
  const { delay = 0, maxAttempts = 0 } = reconnection;
  if (!(delay >= 0 && maxAttempts >= 0))
    throw new TypeError("Invalid reconnect: delay and maxAttempts are numbers from 0.");
  if (until !== undefined && typeof until !== "string" && typeof until !== "function")
    throw new TypeError("Invalid until: expected an event's data, or a function.");
  if (typeof requireEnd !== "boolean" || (requireEnd && until === undefined))
    throw new TypeError("Invalid requireEnd: expected true or false, beside the option until.");
  if (at === undefined) return;
  const isPath = Array.isArray(at)
    ? at.every((key) => typeof key === "string")
    : typeof at === "string" && at !== "";
  if (!isPath)
    throw new TypeError('Invalid at: expected a path such as "data.items", or a list of keys.');
  if (wantsEvents || reconnect || until !== undefined)
    throw new TypeError(
      "The option at is for a list in JSON, and does not go with events, until or reconnect.",
    );
}
