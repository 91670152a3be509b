import { HttpStatus } from "@freshet/http-core";
import { show } from "../../failure/show.js";
import {
  unless,
  unlessAccepted,
  type ValueCallback,
  type Verdict,
} from "../../matching/mismatch.js";
import type { Reply } from "../chain/reply.js";
import type { Checks } from "./checks.js";

/** Checks on a reply's status. */
export interface StatusAssertions<Next> {
  /** The status is this one. */
  isEqualTo(status: number): Next;
  /** The reason phrase is this one. */
  reasonEquals(reason: string): Next;
  /** The callback neither throws nor returns `false` for the status. */
  value(callback: ValueCallback<number>): Next;
  /** The status is 200. */
  isOk(): Next;
  /** The status is 201. */
  isCreated(): Next;
  /** The status is 202. */
  isAccepted(): Next;
  /** The status is 204. */
  isNoContent(): Next;
  /** The status is 206. */
  isPartialContent(): Next;
  /** The status is 301. */
  isMovedPermanently(): Next;
  /** The status is 302. */
  isFound(): Next;
  /** The status is 303. */
  isSeeOther(): Next;
  /** The status is 304. */
  isNotModified(): Next;
  /** The status is 307. */
  isTemporaryRedirect(): Next;
  /** The status is 308. */
  isPermanentRedirect(): Next;
  /** The status is 400. */
  isBadRequest(): Next;
  /** The status is 401. */
  isUnauthorized(): Next;
  /** The status is 403. */
  isForbidden(): Next;
  /** The status is 404. */
  isNotFound(): Next;
  /** The status is 405. */
  isMethodNotAllowed(): Next;
  /** The status is 409. */
  isConflict(): Next;
  /** The status is 429. */
  isTooManyRequests(): Next;
  /** The status is 500. */
  isInternalServerError(): Next;
  /** The status is from 100 to 199. */
  is1xxInformational(): Next;
  /** The status is from 200 to 299. */
  is2xxSuccessful(): Next;
  /** The status is from 300 to 399. */
  is3xxRedirection(): Next;
  /** The status is from 400 to 499. */
  is4xxClientError(): Next;
  /** The status is from 500 to 599. */
  is5xxServerError(): Next;
}

export const STATUS_CHECKS: Checks<StatusAssertions<unknown>, Reply> = {
  isEqualTo: (reply, status) => exactly(status)(reply),
  reasonEquals: ({ statusText }, reason) =>
    unless(statusText === reason, "reason phrase", show(reason), show(statusText)),
  value: ({ status }, callback) => unlessAccepted("status", status, callback),
  isOk: exactly(200),
  isCreated: exactly(201),
  isAccepted: exactly(202),
  isNoContent: exactly(204),
  isPartialContent: exactly(206),
  isMovedPermanently: exactly(301),
  isFound: exactly(302),
  isSeeOther: exactly(303),
  isNotModified: exactly(304),
  isTemporaryRedirect: exactly(307),
  isPermanentRedirect: exactly(308),
  isBadRequest: exactly(400),
  isUnauthorized: exactly(401),
  isForbidden: exactly(403),
  isNotFound: exactly(404),
  isMethodNotAllowed: exactly(405),
  isConflict: exactly(409),
  isTooManyRequests: exactly(429),
  isInternalServerError: exactly(500),
  is1xxInformational: inSeries(1),
  is2xxSuccessful: inSeries(2),
  is3xxRedirection: inSeries(3),
  is4xxClientError: inSeries(4),
  is5xxServerError: inSeries(5),
};

function exactly(expected: number): (reply: Reply) => Verdict {
  return ({ status }) => {
    if (status === expected) return undefined;
    const values = { expected, actual: status };
    return { subject: "status", expected: named(expected), actual: named(status), values };
  };
}

function inSeries(series: number): (reply: Reply) => Verdict {
  return ({ status }) =>
    unless(Math.floor(status / 100) === series, "status", `${series}xx`, named(status));
}

function named(status: number): string {
  return `${show(status)} ${HttpStatus.reasonPhrase(status) ?? ""}`.trimEnd();
}
