/** A check cannot tell whether it holds. It is thrown, so that no negation can make a pass of it. */
export class UndecidedError extends Error {}
