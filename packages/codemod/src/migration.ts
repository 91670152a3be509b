/** What {@link migrate} works on. */
export interface MigrateOptions {
  /** Files and directories to rewrite. The default is the files of `project`, or else `cwd`. */
  readonly paths?: readonly string[] | undefined;
  /** A `tsconfig.json`, or its directory. The default is the one nearest to each file. */
  readonly project?: string | undefined;
  /** The directory that relative paths start from. The default is the current one. */
  readonly cwd?: string | undefined;
  /** Works out the changes but writes nothing. */
  readonly dryRun?: boolean | undefined;
  /** Called as the work advances. */
  readonly onProgress?: ((progress: MigrationProgress) => void) | undefined;
}

/** How far a migration has come. */
export interface MigrationProgress {
  /** The stage. They come in this order. */
  readonly stage: "reading" | "analysing" | "writing";
  /** How many files this stage has finished. */
  readonly done: number;
  /** How many files this stage has in all. */
  readonly total: number;
}

/** What a migration did, or in a dry run would do. */
export interface Migration {
  /** The rewritten files, sorted by path. */
  readonly changes: readonly FileChange[];
  /** What still uses `RestTemplate` and has to be moved by hand, sorted by path and line. */
  readonly leftovers: readonly Leftover[];
  /** The files that were passed over. */
  readonly skipped: readonly SkippedFile[];
}

/** One rewritten file. */
export interface FileChange {
  /** The absolute path. */
  readonly file: string;
  /** The text as it was, without a byte-order mark. */
  readonly before: string;
  /** The new text, without a byte-order mark. */
  readonly after: string;
  /** How many template calls became fluent ones. */
  readonly calls: number;
}

/** A place that keeps a template from being moved. The code there still works. */
export interface Leftover {
  /** The absolute path. */
  readonly file: string;
  /** The line in the file as it now is on disk, counted from 1. */
  readonly line: number;
  /** Why moving it is not safe. */
  readonly reason: string;
  /** What to do by hand. */
  readonly advice: string;
  /** The templates that stay because of it. It is empty if the project makes none of them. */
  readonly templates: readonly {
    /** The variable, field or function that first has the template. */
    readonly name: string;
    /** The absolute path of the file that makes it. */
    readonly file: string;
    /** The line of its `new`, in the file as it now is on disk. */
    readonly line: number;
  }[];
}

/** A file or directory that was left as it is. */
export interface SkippedFile {
  /** The absolute path. */
  readonly file: string;
  /** Why, such as the first syntax error. */
  readonly reason: string;
}
