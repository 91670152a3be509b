import { type BodyKind, bodyKindOf } from "../../body-types/body-type.js";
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
  checkEventOptions(options ?? {});
  return { wantsEvents, kind, type, options: options ?? {} };
}

function checkEventOptions({ reconnect = false, until = "", ...unknown }: EventOptions): void {
  const {
    delay = 0,
    maxAttempts = 0,
    ...unknownToo
  } = typeof reconnect === "object" ? reconnect : {};
  const [name] = Object.keys({ ...unknown, ...unknownToo });
  if (name)
    throw new TypeError(
      `Unknown stream option "${name}". The options are until, and reconnect with its delay and maxAttempts.`,
    );
  if (!(delay >= 0 && maxAttempts >= 0))
    throw new TypeError("Invalid reconnect: delay and maxAttempts are numbers from 0.");
  if (typeof until !== "string" && typeof until !== "function")
    throw new TypeError("Invalid until: expected an event's data, or a function.");
}
