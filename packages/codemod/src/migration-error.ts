/** A migration could not start or could not be saved. The message names the cause. */
export class MigrationError extends Error {
  override readonly name = "MigrationError";
}

/** The message of something that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
