import type { SchemaIssue } from "@freshet/client-core";
import { ProblemDetail } from "@freshet/http-core";
import { placeOf, summaryOf, type Verdict } from "../schema.js";

/** A large body can have millions of issues, and an issue can quote a large value. */
const MAX_ISSUES = 20;
const MAX_LENGTH = 500;

export function problemResponse(
  problem: ProblemDetail,
  headers?: Readonly<Record<string, string>>,
): Response {
  return new Response(JSON.stringify(problem), {
    status: problem.status ?? 500,
    headers: { ...headers, "content-type": "application/problem+json" },
  });
}

/** Says what is wrong with a request. Thrown, it becomes the reply. */
export function refusal(status: number, detail: string): ProblemDetail {
  return ProblemDetail.forStatus(status, detail.slice(0, MAX_LENGTH));
}

/** A schema's output. @throws ProblemDetail with its issues. */
export function accepted(field: string, verdict: Verdict): unknown {
  if (verdict.issues) throw invalidField(field, verdict.issues);
  return verdict.value;
}

function invalidField(field: string, issues: readonly SchemaIssue[]): ProblemDetail {
  return new ProblemDetail({
    ...refusal(400, `Invalid ${summaryOf(field, issues)}.`),
    errors: issues.slice(0, MAX_ISSUES).map((issue) => ({
      field: placeOf(field, issue).slice(0, MAX_LENGTH),
      detail: issue.message.slice(0, MAX_LENGTH),
    })),
  });
}
