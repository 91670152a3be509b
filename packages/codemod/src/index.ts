export { migrate } from "./migrate.js";
export type {
  FileChange,
  Leftover,
  MigrateOptions,
  Migration,
  MigrationProgress,
  SkippedFile,
} from "./migration.js";
export { MigrationError } from "./migration-error.js";
