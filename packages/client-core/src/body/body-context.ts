import type { Subject } from "../errors/messages.js";
import { BUILT_IN_CONVERTERS } from "./converters/built-in-converters.js";
import type { MessageConverter } from "./converters/message-converter.js";

/** What reading or writing a body needs to know of its call. */
export interface BodyContext {
  readonly converters: readonly MessageConverter[];
  readonly maxInMemorySize: number;
  readonly subject: Subject | undefined;
}

export const DEFAULT_MAX_IN_MEMORY_SIZE: number = 64 * 1024 * 1024;

/** For a response made by hand, until an interceptor returns it. */
export const NO_CALL: BodyContext = {
  converters: BUILT_IN_CONVERTERS,
  maxInMemorySize: DEFAULT_MAX_IN_MEMORY_SIZE,
  subject: undefined,
};
