/** Why nothing was written: the document cannot be read, or the options cannot be met. */
export class GenerationError extends Error {
  /** Tells the class across two copies of the package. */
  override readonly name = "GenerationError";
}
