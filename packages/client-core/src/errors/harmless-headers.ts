const HARMLESS = /^(?:accept$|accept-|content-|if-|range$|user-agent$|traceparent$|tracestate$)/;

/** Whether a header, by its lower-case name, may go to an origin that the client does not trust. */
export function isHarmlessHeader(name: string): boolean {
  return HARMLESS.test(name);
}
