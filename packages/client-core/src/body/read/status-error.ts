import { type HttpHeaders, ProblemDetail, type ProblemDetailInit } from "@freshet/http-core";
import type { BodyType } from "../../body-types/body-type.js";
import { about, excerptOf, type Subject } from "../../errors/messages.js";
import { HttpClientError, HttpServerError, ResponseError } from "../../errors/response-error.js";
import { decodeTextLeniently } from "../../text/decode-text.js";
import { isJson } from "../converters/json-converter.js";

const MAX_BODY_TEXT = 1024 * 1024;

interface Reply {
  readonly status: number;
  readonly statusText: string;
  readonly headers: HttpHeaders;
  body(type?: BodyType): Promise<unknown>;
}

/** The error for a reply's status. `bytes` is its body, or as much of it as the limit let in. */
export function statusError(
  reply: Reply,
  bytes: Uint8Array,
  subject: Subject | undefined,
): ResponseError {
  const { status, headers } = reply;
  const statusText = excerptOf(reply.statusText, subject);
  const { contentType } = headers;
  const text = decodeTextLeniently(bytes.subarray(0, MAX_BODY_TEXT), contentType?.charset);
  const bodyText = bytes.length > MAX_BODY_TEXT ? text.replace(/\ufffd$/, "") : text;
  const problem =
    contentType?.essence === "application/problem+json" ? parseProblem(bodyText) : undefined;

  const isReadable =
    !problem?.title && contentType && (isJson(contentType) || contentType.subtype === "plain");
  const summary = [problem?.title, problem?.detail]
    .filter((part) => part && part !== statusText)
    .join(": ");
  const explanation = summary
    ? excerptOf(summary, subject, 1000)
    : isReadable
      ? excerptOf(bodyText, subject)
      : "";
  const statusLine = `${status} ${statusText}`.trim();
  const message = about(subject, explanation ? `${statusLine}: ${explanation}` : statusLine);

  const Type =
    status < 400 || status >= 600
      ? ResponseError
      : status < 500
        ? HttpClientError
        : HttpServerError;
  return new Type(message, {
    status,
    statusText,
    headers,
    bodyText,
    problem,
    body: (type) => reply.body(type),
  });
}

/** A broken problem must not hide the status. */
function parseProblem(text: string): ProblemDetail | undefined {
  try {
    return /^\s*\{/.test(text)
      ? new ProblemDetail(JSON.parse(text) as ProblemDetailInit)
      : undefined;
  } catch {
    return undefined;
  }
}
