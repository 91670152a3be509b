/** What {@link generate} reads and writes. */
export interface GenerateOptions {
  /** The path or the http(s) URL of an OpenAPI 3.0, OpenAPI 3.1 or Swagger 2.0 document. */
  readonly document: string | URL;
  /** The folder to write to. It is made if it is missing. */
  readonly out: string;
  /** Writes Zod schemas in place of `json<T>()`, so that calls and replies are validated. */
  readonly zod?: boolean | undefined;
  /** Selects the operations that have one of these tags. */
  readonly tags?: readonly string[] | undefined;
  /** Selects operations by `operationId` or by method name, in addition to those of `tags`. */
  readonly operations?: readonly string[] | undefined;
  /** Writes nothing. `changed` then lists the files that are out of date. */
  readonly check?: boolean | undefined;
  /** Follows a `$ref` to a server other than the one that the document came from. */
  readonly allowRemoteRefs?: boolean | undefined;
  /** Where relative paths start. The default is the current directory. */
  readonly cwd?: string | undefined;
  /** Is called as the work goes on. */
  readonly onProgress?: ((progress: GenerationProgress) => void) | undefined;
}

/** How far a run has come. */
export interface GenerationProgress {
  /** The stages come in this order. */
  readonly stage: "reading" | "analysing" | "writing";
  /** How many of this stage's steps are finished. */
  readonly done: number;
  /** How many steps this stage has. */
  readonly total: number;
}

/** Something in the document that could not be expressed. */
export interface DocumentProblem {
  /** An operation, such as `GET /pets`, or a JSON pointer, such as `#/components/schemas/Pet`. */
  readonly place: string;
  /** What is wrong there, as a sentence. */
  readonly reason: string;
}

/** What {@link generate} did. */
export interface Generation {
  /** The names of the methods of `Api`. */
  readonly methods: readonly string[];
  /** The files in the folder that were written or removed, or with `check`, would have been. */
  readonly changed: readonly string[];
  /** The operations that have no method. */
  readonly leftOut: readonly DocumentProblem[];
  /** Flaws that cost no operation, such as a type that had to be `unknown`. */
  readonly warnings: readonly DocumentProblem[];
}
