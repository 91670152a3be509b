import type { Verdict } from "../../matching/mismatch.js";

/** Checks its subject, with the arguments that the test gave. */
export type Check<Subject> = (
  subject: Subject,
  ...parameters: never[]
) => Verdict | Promise<Verdict>;

/** One check for each method of an interface of assertions. */
export type Checks<Assertions, Subject> = {
  readonly [Name in keyof Assertions]: Assertions[Name] extends (...given: infer Given) => unknown
    ? (subject: Subject, ...given: Given) => Verdict | Promise<Verdict>
    : never;
};
