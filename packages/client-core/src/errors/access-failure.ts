import { missingGlobal } from "./for-caller.js";
import { about, errorAbout, excerptOf, messageOf, type Subject, timedOut } from "./messages.js";
import { ResourceAccessError } from "./resource-access-error.js";

interface SystemError {
  readonly name?: unknown;
  code?: unknown;
  /** The remedy, where the transport knows one. */
  readonly advice?: unknown;
  readonly cause?: SystemError;
  readonly errors?: readonly SystemError[];
}

const ADVICE: readonly (readonly [codes: RegExp, advice: string])[] = [
  [/^ECONNREFUSED/, "Check the host and port, and that the server is running."],
  [
    /^ERR_SSL_(?:WRONG_VERSION|PACKET_LENGTH)/,
    "The server does not seem to speak TLS: try http://.",
  ],
  [/HEADERS?_OVERFLOW$/, "Raise Node's --max-http-header-size."],
  [/^ERR_ASSERTION$/, "The reply is not valid HTTP."],
  [/^ENOTFOUND|^EAI_/, "Check the host name."],
  [
    /ALERT_(?:CERTIFICATE_|BAD_CERTIFICATE|UNKNOWN_CA)/,
    "The server wants a client certificate that it trusts: give the transport tls.cert and tls.key.",
  ],
  [/CERT|_SIGNATURE$/, "If the server has a private CA, give it to the transport as tls.ca."],
  [/^Z_|^ERR__ERROR|^ZSTD/, "The compressed body is broken or cut short."],
];

/** Turns what a transport reported into the error that the caller gets. */
export function accessFailure(cause: unknown, subject: Subject): Error {
  const setUpError = missingGlobal(cause);
  if (setUpError) return setUpError;
  const root = rootOf(cause as SystemError);
  if (root?.name === "HTTPParserError") root.code ??= "EPROTO";
  for (const error of [cause, root, root?.cause]) hideBaggage(error);
  const code = typeof root?.code === "string" ? root.code : "EIO";
  const reason = excerptOf(messageOf(root), subject) || code;
  const advice = root?.advice ?? ADVICE.find(([codes]) => codes.test(code))?.[1] ?? "";
  if (code === "UND_ERR_CONNECT_TIMEOUT") {
    const text = "no connection within connectTimeout. Check the address, or raise that option.";
    return timedOut(subject, text, { option: "connectTimeout", cause });
  }
  // The request itself is at fault, so it must not look like something that a retry could mend.
  if (code === "UND_ERR_INVALID_ARG" || code === "UND_ERR_NOT_SUPPORTED") {
    const text = `the transport refused the request: ${reason}. ${advice}`;
    return new TypeError(about(subject, text.trimEnd()), { cause });
  }
  const where = subject.reply ? `the body of the ${subject.reply.status} reply failed: ` : "";
  const text = `${where}${reason}${reason.includes(code) ? "" : ` (${code})`}. ${advice}`;
  return errorAbout(
    subject,
    text.trimEnd(),
    (message) => new ResourceAccessError(message, { code, cause }),
  );
}

/** Parsers attach raw bytes of the reply to an error, and agents their options. Hides both from printing. */
function hideBaggage(error: unknown): void {
  if (typeof error !== "object" || error === null) return;
  for (const name of ["data", "rawPacket", "options"])
    if (Object.hasOwn(error, name)) Reflect.defineProperty(error, name, { enumerable: false });
}

/** fetch wraps the system's error, and a host with several addresses fails once for each. */
function rootOf(error: SystemError | undefined, depth = 0): SystemError | undefined {
  const inner = error?.errors?.[0] ?? (typeof error?.code === "string" ? undefined : error?.cause);
  return inner && depth < 4 ? rootOf(inner, depth + 1) : error;
}
