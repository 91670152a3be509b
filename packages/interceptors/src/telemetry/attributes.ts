import {
  type BodyOutcome,
  type ClientRequest,
  ResourceAccessError,
  type ResponseHead,
} from "@freshet/client-core";
import { callOf } from "@freshet/client-core/engine";
import { boundedCache, redactUrl } from "@freshet/http-core/support";
import type { Attributes } from "@opentelemetry/api";
import { isCancellation } from "../follow-reply.js";
import { isSecretName } from "../redaction/secret-names.js";

/** What the HTTP conventions say about a request before it is sent. */
export interface RequestDescription {
  readonly spanName: string;
  /** Of low cardinality, for the histogram and the span. */
  readonly labels: Attributes;
  /** The labels, and what is for the span alone. */
  readonly attributes: Attributes;
}

const serverOf = boundedCache((origin) => {
  const { hostname, port, protocol } = new URL(origin);
  return {
    address: hostname.replace(/^\[|\]$/g, ""),
    port: Number(port || (protocol === "https:" ? 443 : 80)),
  };
});

export function describeRequest(
  request: ClientRequest,
  knownMethods: readonly string[],
): RequestDescription {
  const method = request.method.name;
  const isKnown = knownMethods.includes(method);
  const { target, pathTemplate: template, sentCount: resendCount } = callOf(request);
  const { address, port } = serverOf(target.origin);
  const labels: Attributes = {
    "http.request.method": isKnown ? method : "_OTHER",
    "server.address": address,
    "server.port": port,
  };
  if (template) labels["url.template"] = template;
  // Not a spread: on Node.js 20, each key added to a spread copy costs a new hidden class.
  const attributes = Object.assign({}, labels);
  attributes["url.full"] = redactUrl(target, isSecretName, () => "REDACTED");
  if (!isKnown) attributes["http.request.method_original"] = method;
  if (resendCount > 0) attributes["http.request.resend_count"] = resendCount;
  const verb = isKnown ? method : "HTTP";
  return { spanName: template ? `${verb} ${template}` : verb, labels, attributes };
}

/** The labels that the end of an exchange adds. `error.type` marks it as failed. */
export function describeEnd(
  request: ClientRequest,
  outcome: BodyOutcome,
  head: ResponseHead | undefined,
): Attributes {
  const labels: Attributes = head ? { "http.response.status_code": head.status } : {};
  if (outcome.type === "failed" && !isCancellation(outcome.error, request)) {
    labels["error.type"] = errorType(outcome.error);
  } else if (head && head.status >= 400) {
    labels["error.type"] = String(head.status);
  }
  return labels;
}

function errorType(error: unknown): string {
  if (error instanceof ResourceAccessError) return error.code;
  const { name } = Object(error);
  return typeof name === "string" && name ? name : "_OTHER";
}
