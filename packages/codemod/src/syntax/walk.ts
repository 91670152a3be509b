import { ts } from "ts-morph";
import { workOn } from "../migration-error.js";

/**
 * Visits a node and all below it in source order. That includes JSDoc in JavaScript, where comments
 * hold the types. It uses no recursion, since generated code can nest very deeply.
 */
export function walk(root: ts.Node, visit: (node: ts.Node) => void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    const children = [...typedComments(node)];
    let end = -1;
    node.forEachChild((child) => {
      // After a top-level `await`, the parser can list the tail of a statement a second time.
      if (!ts.isSourceFile(node) || child.pos >= end) children.push(child);
      end = Math.max(end, child.end);
    });
    for (const child of children.reverse()) pending.push(child);
  }
}

/** Visits all of a file. A failure names the file. */
export function walkFile(file: ts.SourceFile, visit: (node: ts.Node) => void): void {
  workOn(file.fileName, () => walk(file, visit));
}

/** Whether `test` holds for a node or one below it, leaving out nested functions. */
export function evaluates(node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  if (ts.isFunctionLike(node)) return false;
  return test(node) || (node.forEachChild((child) => evaluates(child, test)) ?? false);
}

/** The public accessors give only the last comment of a node, which would miss a `@typedef`. */
function typedComments(node: ts.Node & { jsDoc?: ts.JSDoc[] }): readonly ts.Node[] {
  return (node.flags & ts.NodeFlags.JavaScriptFile && node.jsDoc) || [];
}
