import { jsonConverter, type MessageConverter } from "@freshet/client-core";
import { checkOptions } from "@freshet/client-core/engine";
import type { MediaType } from "@freshet/http-core";
import { refuseUnknownOptions } from "@freshet/http-core/support";

/** Options of `implement`. */
export interface ImplementOptions {
  /** The most bytes of a request's body to read into memory. More gets a 413. The default is 10 MiB. */
  readonly maxInMemorySize?: number | undefined;
  /** Converters for other media types than JSON, or for other JSON. They are tried first. */
  readonly messageConverters?: readonly MessageConverter[] | undefined;
  /** Gets the error behind each 500, and each stream that fails. The default is `console.error`. */
  readonly onError?: ((error: unknown, request: Request) => void) | undefined;
}

/** The options, checked and completed. */
export interface Settings {
  readonly maxInMemorySize: number;
  readonly converters: readonly MessageConverter[];
  /** Never throws. */
  report(error: unknown, request: Request): void;
}

const OPTIONS = ["maxInMemorySize", "messageConverters", "onError"];

export function settingsOf(options: ImplementOptions): Settings {
  refuseUnknownOptions(options, OPTIONS, { owner: "implement()" });
  const { maxInMemorySize = 10 * 1024 * 1024, messageConverters = [], onError = log } = options;
  checkOptions({ maxInMemorySize, messageConverters });
  if (typeof onError !== "function") throw new TypeError("Invalid onError: give a function.");
  return {
    maxInMemorySize,
    converters: [...messageConverters, jsonConverter()],
    report(error, request) {
      new Promise((resolve) => resolve(onError(error, request))).catch((fault) =>
        log(new AggregateError([error, fault], "onError failed too."), request),
      );
    },
  };
}

export function converterFor<Ability extends "read" | "write">(
  { converters }: Settings,
  ability: Ability,
  type: MediaType | undefined,
): Required<Pick<MessageConverter, Ability>> | undefined {
  const found = type && converters.find((one) => one[ability] && one.supports(type));
  return found as Required<Pick<MessageConverter, Ability>> | undefined;
}

function log(error: unknown, { method, url }: Request): void {
  console.error("Freshet: %s %s failed.", method, new URL(url).pathname, error);
}
