import { resolve } from "node:path";
import type { ts } from "ts-morph";
import type { Leftover } from "../migration.js";
import { namesTemplatePackage } from "../names.js";
import type { Codebase } from "../program/load-codebase.js";
import type { Groups } from "./groups.js";
import { OBSTACLES, type Obstacle, sharedWith } from "./obstacles.js";

/**
 * Turns pins into a list for the user. A pin in code outside the given paths is reported where the
 * given code first has that template, and not at all if it never does.
 */
export function listLeftovers(groups: Groups, codebase: Codebase): Leftover[] {
  const isEditable = (node: ts.Node): boolean => codebase.editable.has(node.getSourceFile());
  const leftovers = new Map<string, Leftover>();
  const add = (at: ts.Node, obstacle: Obstacle): void => {
    const leftover = { file: resolve(at.getSourceFile().fileName), line: lineOf(at), ...obstacle };
    leftovers.set(JSON.stringify(leftover), leftover);
  };

  const firstEditable = new Map<ts.Node, ts.Node>();
  for (const member of groups.members) {
    const root = groups.rootOf(member);
    if (!firstEditable.has(root) && isEditable(member)) firstEditable.set(root, member);
  }

  for (const { member, at, obstacle } of groups.pins) {
    const root = member ? groups.rootOf(member) : firstEditable.keys().next().value;
    const inside = root && firstEditable.get(root);
    if (isEditable(at)) {
      add(at, obstacle);
    } else if (root && inside) {
      add(inside, sharedWith(`${codebase.nameOf(at.getSourceFile())}:${lineOf(at)}`));
      firstEditable.delete(root);
    }
  }

  for (const { file } of codebase.skipped) {
    const source = codebase.program.getSourceFile(file);
    if (source && namesTemplatePackage(source.text)) add(source, OBSTACLES.uneditable);
  }
  return [...leftovers.values()].sort(
    (a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line,
  );
}

function lineOf(node: ts.Node): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;
}
