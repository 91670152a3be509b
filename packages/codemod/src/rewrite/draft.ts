import type { ts } from "ts-morph";
import type { Analysis } from "../analysis/analyse.js";
import type { Edits, Span } from "./edits.js";
import type { Style } from "./style.js";

/** One file in the course of being rewritten. */
export interface Draft {
  readonly file: ts.SourceFile;
  readonly edits: Edits;
  readonly style: Style;
  readonly analysis: Analysis;
  /** The names given to temporaries so far, by scope. */
  readonly temporaries: Map<ts.Node, Set<string>>;
}

/** The text of a node, without the comments and space before it. */
export function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.end };
}
