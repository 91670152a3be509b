import type { ClientRequest } from "@freshet/client-core";

const RESEND_COUNT = "freshet.resendCount";

export function canResend({ body }: ClientRequest): boolean {
  return body?.replayable ?? true;
}

/** How often the stock interceptors further out have sent this request before. */
export function resendCountOf(request: ClientRequest): number {
  return Number(request.attributes[RESEND_COUNT] ?? 0);
}

export function markResent(request: ClientRequest): ClientRequest {
  return request.withAttribute(RESEND_COUNT, resendCountOf(request) + 1);
}
