export { migrate } from "./migrate.js";
export type {
  FileChange,
  Leftover,
  MigrateOptions,
  Migration,
  Progress,
  SkippedFile,
} from "./migration.js";
export { MigrationError } from "./migration-error.js";
