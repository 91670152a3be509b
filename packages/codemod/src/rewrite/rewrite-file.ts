import type { ts } from "ts-morph";
import type { Analysis } from "../analysis/analyse.js";
import type { Draft } from "./draft.js";
import { Edits } from "./edits.js";
import { rewriteCall } from "./rewrite-call.js";
import { rewriteNames } from "./rewrite-names.js";
import { Style } from "./style.js";

/** A file's new text, and the number of calls that were rewritten in it. */
export function rewriteFile(
  file: ts.SourceFile,
  analysis: Analysis,
): { text: string; calls: number } {
  const edits = new Edits(file.text);
  const draft: Draft = { file, edits, style: new Style(file), analysis, temporaries: new Map() };
  const calls = analysis.calls.get(file) ?? [];

  for (const call of calls) rewriteCall(call, draft);
  rewriteNames(draft);
  return { text: edits.apply(), calls: calls.length };
}
