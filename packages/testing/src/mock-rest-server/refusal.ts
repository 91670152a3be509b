import { shownUrl } from "../failure/secrets.js";
import { prefixed } from "../failure/show.js";
import { bodyExcerpt, transcript } from "../failure/transcript.js";
import { describeMismatch } from "../matching/mismatch.js";
import type { ExpectedRequest } from "./expected-request.js";
import type { MockRequest } from "./mock-request.js";

/** Says why no expectation took a request, by way of the one that came nearest. */
export function explainRefusal(
  request: MockRequest,
  expectations: readonly ExpectedRequest[],
): string {
  return explain(request, bodyExcerpt(request.bytes(), request.headers), expectations);
}

/** The same for an upload of which only the head is known. */
export function explainUnfinished(
  head: MockRequest,
  expectations: readonly ExpectedRequest[],
): string {
  return explain(head, "(an upload that did not finish)", expectations);
}

function explain(
  request: MockRequest,
  body: string,
  expectations: readonly ExpectedRequest[],
): string {
  const { method, url, headers } = request;
  const line = `${method} ${shownUrl(url)}`;
  const sent = transcript(">", line, headers, body);
  return `Unexpected request: ${line}\n${prefixed("  ", `${nearest(request, expectations)}\n\n${sent}`)}`;
}

function nearest(request: MockRequest, expectations: readonly ExpectedRequest[]): string {
  const ranked = expectations.map((expectation) => {
    const mismatches = expectation.mismatches(request);
    const { url, method, hasRoom } = expectation;
    // The URL says most about what was meant, then the method, then the rest.
    const distance =
      (url.match(request.url) ? 0 : 1000 + 1000 * unlikeness(url.text, request.url)) +
      (method === request.method ? 0 : 100) +
      mismatches.length +
      (hasRoom ? 0 : 0.5);
    return { expectation, mismatches, distance };
  });
  const [best] = ranked.sort((one, other) => one.distance - other.distance);
  if (!best) return "No request was expected.";
  const { expectation, mismatches } = best;
  const reasons = mismatches.map(describeMismatch);
  if (mismatches.some(({ isUndecided }) => isUndecided))
    reasons.push("A check that cannot tell does not rule a request out.");
  if (!expectation.hasRoom) reasons.push("It takes no more requests.");
  else if (reasons.length === 0) {
    const earlier = expectations.find((one) => one.isAwaited);
    reasons.push(`It is out of order. First comes ${earlier}`);
  }
  return `The nearest expectation is ${expectation}\n${prefixed("  ", reasons.join("\n"))}`;
}

/** From 0 to 1: the share of pairs of adjacent characters that the two do not have in common. */
function unlikeness(pattern: string, { origin, pathname, search }: URL): number {
  const actual =
    (/^https?:/i.test(pattern) ? origin : "") + pathname + (pattern.includes("?") ? search : "");
  const [wanted, found] = [pairsOf(pattern.replace(/\{[^}]*\}/g, "")), pairsOf(actual)];
  const shared = [...wanted].filter((pair) => found.has(pair)).length;
  return 1 - (2 * shared) / (wanted.size + found.size);
}

function pairsOf(text: string): Set<string> {
  return new Set(Array.from(text, (_, index) => text.slice(index, index + 2)));
}
