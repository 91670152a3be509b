/** Where entries go: `console`, or a logger from pino, winston, bunyan and the like. */
export interface Logger {
  /** Takes ordinary entries, if `severity` is `"debug"`. */
  debug(message: string): unknown;
  /** Takes ordinary entries. */
  info(message: string): unknown;
  /** Takes replies with a 4xx or 5xx status. */
  warn(message: string): unknown;
  /** Takes calls that got no complete reply. */
  error(message: string): unknown;
  /** Lets the interceptor skip the work for entries that would be dropped. */
  isLevelEnabled?(level: "debug" | "info" | "warn" | "error"): boolean;
}

export type Severity = "debug" | "info" | "warn" | "error";

export function isEnabled(logger: Logger, severity: Severity): boolean {
  try {
    return logger.isLevelEnabled?.(severity) ?? true;
  } catch {
    return false;
  }
}

/** Formats an entry only if it is wanted. A logger's failure, now or later, is not the call's. */
export function log(logger: Logger, severity: Severity, format: () => string): void {
  if (!isEnabled(logger, severity)) return;
  try {
    const result = logger[severity](format());
    if (result !== undefined) Promise.resolve(result).catch(() => {});
  } catch {
    // There is nowhere left to report it.
  }
}
