import type { Check } from "@freshet/http-core/support";
import { checkAgainst } from "@freshet/http-core/support";
import { type BodyKind, bodyKindOf } from "../../body-types/body-type.js";
import { ANY, BOOLEAN, isFunction, listOf } from "../../errors/option-checks.js";
import type { StreamOptions } from "./server-sent-event.js";

/** What a stream is to be read as. */
export interface StreamShape {
  /** Whole events, or else the elements of whichever format the reply has. */
  readonly wantsEvents: boolean;
  readonly kind: BodyKind;
  readonly type: unknown;
  readonly options: StreamOptions;
}

const isText = (value: unknown): boolean => typeof value === "string";
const FROM_ZERO: Check = [(value) => value >= 0, ""];

const CHECKS: Readonly<Record<keyof StreamOptions, Check>> = {
  at: [
    (value) => (isText(value) ? value !== "" : listOf(isText)(value)),
    'a path such as "data.items", or a list of keys',
  ],
  until: [(value) => isText(value) || isFunction(value), "an event's data, or a function"],
  requireEnd: BOOLEAN,
  reconnect: ANY,
};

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
  checkAgainst(CHECKS, options, { kind: "stream" });
  const { reconnect, until, requireEnd, at } = options;
  if (typeof reconnect === "object")
    checkAgainst({ delay: FROM_ZERO, maxAttempts: FROM_ZERO }, reconnect, {
      kind: "reconnect",
      invalid: () => "Invalid reconnect: delay and maxAttempts are numbers from 0.",
    });
  if (requireEnd && until === undefined)
    throw new TypeError("Invalid requireEnd: it works only beside the option until.");
  if (at === undefined) return;
  if (wantsEvents || reconnect || until !== undefined)
    throw new TypeError(
      "The option at is for a list in JSON, and does not go with events, until or reconnect.",
    );
}
