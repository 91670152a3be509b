export { generate } from "./generate.js";
export type {
  DocumentProblem,
  GenerateOptions,
  Generation,
  GenerationProgress,
} from "./generation.js";
export { GenerationError } from "./generation-error.js";
