/** Something in the document that cannot be expressed. It costs an operation or a type, not the run. */
export class Flaw extends Error {}

/** Gives what `work` gives, or else what `recover` makes of the reason for its flaw. */
export function unlessFlawed<Result>(
  work: () => Result,
  recover: (reason: string) => Result,
): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Flaw) return recover(error.message);
    throw error;
  }
}
