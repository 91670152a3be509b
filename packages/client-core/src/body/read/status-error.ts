import {
  type HttpHeaders,
  MediaType,
  ProblemDetail,
  type ProblemDetailInit,
} from "@freshet/http-core";
import type { BodyType } from "../../body-types/body-type.js";
import { errorAbout, excerptOf } from "../../errors/messages.js";
import { HttpClientError, HttpServerError, ResponseError } from "../../errors/response-error.js";
import { decodeTextLeniently } from "../../text/decode-text.js";
import type { BodyContext } from "../body-context.js";
import { findConverter, textMessage } from "../converters/message-converter.js";

const MAX_BODY_TEXT = 1024 * 1024;
const XML_DECLARATION = /^\s*<\?xml[^>]*>\s*/;

interface Reply {
  readonly status: number;
  readonly statusText: string;
  readonly headers: HttpHeaders;
  body(type?: BodyType): Promise<unknown>;
}

/** The error for a reply's status. `bytes` is its body, or as much of it as the limit let in. */
export async function statusError(
  reply: Reply,
  bytes: Uint8Array,
  context: BodyContext,
): Promise<ResponseError> {
  const { subject } = context;
  const { status, headers } = reply;
  const statusText = excerptOf(reply.statusText, subject);
  const { contentType } = headers;
  const text = decodeTextLeniently(bytes.subarray(0, MAX_BODY_TEXT), contentType?.charset);
  const bodyText = bytes.length > MAX_BODY_TEXT ? text.replace(/\ufffd$/, "") : text;
  const problem =
    contentType?.essence === "application/problem+json"
      ? await readProblem(bodyText, context)
      : undefined;

  const isReadable = !problem?.title && contentType && isMeantForPrograms(contentType);
  const summary = [problem?.title, problem?.detail]
    .filter((part) => part && part !== statusText)
    .join(": ");
  const explanation = summary
    ? excerptOf(summary, subject, 1000)
    : isReadable
      ? excerptOf(bodyText.replace(XML_DECLARATION, ""), subject)
      : "";
  const statusLine = `${status} ${statusText}`.trim();
  const Type = !isErrorStatus(status)
    ? ResponseError
    : status >= 400 && status < 500
      ? HttpClientError
      : HttpServerError;
  const body: Reply["body"] = (type) => reply.body(type);
  return errorAbout(
    subject,
    explanation ? `${statusLine}: ${explanation}` : statusLine,
    (message) => new Type(message, { status, statusText, headers, bodyText, problem, body }),
  );
}

/** The start of a web page says nothing of the error. */
function isMeantForPrograms({ suffix, subtype }: MediaType): boolean {
  return /^(?:json|xml|plain)$/.test(suffix ?? subtype) && subtype !== "xhtml+xml";
}

/** A status outside 100 to 599 is invalid, and counts as the server's error (RFC 9110 §15). */
export function isErrorStatus(status: number): boolean {
  return status >= 400 || status < 100;
}

/** A broken problem must not hide the status. */
async function readProblem(
  text: string,
  { converters }: BodyContext,
): Promise<ProblemDetail | undefined> {
  if (!/^\s*\{/.test(text)) return undefined;
  const type = MediaType.APPLICATION_PROBLEM_JSON;
  const converter = findConverter(converters, "read", type);
  try {
    const members = (await (converter
      ? converter.read(textMessage(text, type))
      : JSON.parse(text))) as ProblemDetailInit;
    // A lossless parser gives the status as a number of its own kind.
    const isNumeric = /^(?:bigint|object)$/.test(typeof members.status) && members.status !== null;
    return new ProblemDetail(isNumeric ? { ...members, status: Number(members.status) } : members);
  } catch {
    return undefined;
  }
}
