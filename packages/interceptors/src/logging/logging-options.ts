import { kindOf } from "@freshet/http-core/support";
import { COUNT, checkOptions, hasMethods, isListOf, oneOf } from "../checks.js";
import { type SecretTest, secretTest } from "../redaction/secret-names.js";
import type { Logger } from "./logger.js";

/** Options of `logging`. */
export interface LoggingOptions {
  /** Where entries go. The default is `console`. */
  readonly logger?: Logger | undefined;
  /** How much is shown: one line each way (the default), headers too, or bodies too. */
  readonly level?: "basic" | "headers" | "body" | undefined;
  /** `"curl"` prints each request as a command for bash or zsh. The default is `"text"`. */
  readonly format?: "text" | "curl" | undefined;
  /**
   * Names of headers, parameters and fields to hide, besides the usual ones for credentials.
   * `false` hides nothing.
   */
  readonly redact?: readonly (string | RegExp)[] | false | undefined;
  /** How many bytes of each body are kept and shown. The default is 4,096. */
  readonly maxBodyLength?: number | undefined;
  /** The logger's method for requests, and for replies below 400. The default is `"info"`. */
  readonly severity?: "debug" | "info" | undefined;
}

export interface LogSettings {
  readonly logger: Logger;
  readonly level: "basic" | "headers" | "body";
  readonly format: "text" | "curl";
  readonly isSecret: SecretTest | undefined;
  readonly maxBodyLength: number;
  readonly severity: "debug" | "info";
}

export function logSettings(options: LoggingOptions): LogSettings {
  checkOptions("logging", options, {
    logger: [
      (value) => hasMethods(value, "debug", "info", "warn", "error"),
      "an object with debug, info, warn and error",
    ],
    level: oneOf("basic", "headers", "body"),
    format: oneOf("text", "curl"),
    redact: [
      (value) =>
        value === false || isListOf(value, (name) => /^(?:String|RegExp)$/.test(kindOf(name))),
      "a list of names and patterns, or false",
    ],
    maxBodyLength: COUNT,
    severity: oneOf("debug", "info"),
  });
  const { logger = console, level = "basic", format = "text", redact = [] } = options;
  const { maxBodyLength = 4096, severity = "info" } = options;
  const isSecret = redact ? secretTest(redact) : undefined;
  return { logger, level, format, isSecret, maxBodyLength, severity };
}
