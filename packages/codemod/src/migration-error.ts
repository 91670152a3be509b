/** A migration could not start or could not be saved. The message names the cause. */
export class MigrationError extends Error {
  override readonly name = "MigrationError";
}

/** The message of something that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Does some work on a file. A failure stops the migration with an error that names the file. */
export function workOn<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof MigrationError) throw cause;
    throw new MigrationError(
      `${file} could not be analysed, so no file was changed (${messageOf(cause)}). If it uses no template, move it out of the project and run again.`,
      { cause },
    );
  }
}
