import { resolve } from "node:path";
import { textOf } from "./document/json.js";
import { TypeNames } from "./document/names.js";
import { References } from "./document/references.js";
import type { DocumentProblem, GenerateOptions, Generation } from "./generation.js";
import { GenerationError } from "./generation-error.js";
import { listOperations } from "./operations/list-operations.js";
import { describeMethods } from "./operations/methods.js";
import { selectOperations } from "./operations/select-operations.js";
import { syncFolder } from "./output/sync-folder.js";
import { printFiles } from "./print/files.js";
import { readDocument } from "./read/read-document.js";
import { Shapes } from "./shapes/shapes.js";

/**
 * Writes a typed client for an OpenAPI document, as `httpInterface` source.
 *
 * @example
 * const { leftOut } = await generate({ document: "openapi.yaml", out: "src/api" });
 *
 * @throws GenerationError if the document cannot be read, a selection matches nothing, or a file
 * that the generator did not write is in the way. Nothing has been written then.
 */
export async function generate(options: GenerateOptions): Promise<Generation> {
  const { cwd = process.cwd(), onProgress } = options;
  if (!options.document || !textOf(options.out))
    throw new GenerationError("Name the document, and the folder to write to.");

  onProgress?.({ stage: "reading", done: 0, total: 1 });
  const document = await readDocument(options.document, cwd, options.allowRemoteRefs ?? false);
  const references = new References(document);
  const names = new TypeNames();
  const shapes = new Shapes(references, names);
  const { operations, unreadable } = listOperations(references);
  const selected = selectOperations(operations, options);

  const methods = [];
  const leftOut: DocumentProblem[] = [...unreadable];
  const warnings: DocumentProblem[] = [];
  for (const [done, operation] of operations.entries()) {
    onProgress?.({ stage: "analysing", done, total: operations.length });
    // Those that are not selected claim their names too, so that a part has the names of the whole.
    const outcome = describeMethods(operation, { document, references, shapes, names });
    if (selected && !selected.has(operation)) continue;
    const problem = (reason: string): DocumentProblem => ({ place: operation.place, reason });
    if (outcome.refusal) leftOut.push(problem(outcome.refusal));
    warnings.push(...outcome.warnings.map(problem));
    methods.push(...outcome.methods);
  }

  onProgress?.({ stage: "writing", done: 0, total: 1 });
  const { files, types } = printFiles({
    root: document.root,
    methods,
    extraTypes: selected ? [] : shapes.components,
    names,
    zod: options.zod ?? false,
  });
  for (const type of types) warnings.push(...shapes.warningsOf(type));
  const changed = await syncFolder(resolve(cwd, options.out), files, options.check ?? false);
  onProgress?.({ stage: "writing", done: 1, total: 1 });
  return { methods: methods.map(({ name }) => name), changed, leftOut, warnings };
}
