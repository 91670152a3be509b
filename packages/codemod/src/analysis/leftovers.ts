import { resolve } from "node:path";
import { ts } from "ts-morph";
import { COMPONENT } from "../files/find-sources.js";
import type { Leftover } from "../migration.js";
import { namesTemplatePackage } from "../names.js";
import type { Codebase } from "../program/load-codebase.js";
import { isAssignment } from "../syntax/members.js";
import type { Groups } from "./groups.js";
import { OBSTACLES, type Obstacle, sharedWith } from "./obstacles.js";
import { keysOfProvider } from "./tokens.js";

const OUT_OF_SIGHT = new Set<Obstacle>([OBSTACLES.typeLost, OBSTACLES.undeclaredProperty]);

/**
 * Turns pins into a list for the user. A pin in code outside the given paths is reported where the
 * given code first has that template, and not at all if it never does.
 */
export function listLeftovers(
  groups: Groups,
  constructions: readonly ts.NewExpression[],
  codebase: Codebase,
): Leftover[] {
  const isEditable = (node: ts.Node): boolean => codebase.editable.has(node.getSourceFile());
  const skipped = new Set(codebase.skipped.map(({ file }) => file));
  const sharedAt = (at: ts.Node): Obstacle =>
    sharedWith(`${codebase.nameOf(at.getSourceFile())}:${lineOf(at)}`, skipped.has(pathOf(at)));

  /** The groups that each place holds back. With `undefined` among them, it holds back all. */
  const places = new Map<string, [Omit<Leftover, "templates">, Set<ts.Node | undefined>]>();
  const add = (at: ts.Node, obstacle: Obstacle, ...members: (ts.Node | undefined)[]): void => {
    const place = { file: pathOf(at), line: lineOf(at), ...obstacle };
    const key = JSON.stringify(place);
    const roots = places.get(key)?.[1] ?? new Set();
    for (const member of members) roots.add(member && groups.rootOf(member));
    places.set(key, [place, roots]);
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
      add(at, obstacle, member);
    } else if (root && inside) {
      add(inside, sharedAt(at), member);
      firstEditable.delete(root);
    }
  }

  for (const file of skipped) {
    const source = codebase.program.getSourceFile(file);
    if (!source || !namesTemplatePackage(source.text)) continue;
    const own = [...groups.members].filter((node) => node.getSourceFile() === source);
    add(source, COMPONENT.test(file) ? sharedAt(source) : OBSTACLES.uneditable, ...own);
  }
  const madeIn = (roots: ReadonlySet<ts.Node | undefined>): ts.NewExpression[] =>
    constructions.filter((node) => roots.has(undefined) || roots.has(groups.rootOf(node)));
  // A value that comes out of untyped code can only be one of the templates that went in.
  const lost = groups.pins.filter(({ obstacle }) => OUT_OF_SIGHT.has(obstacle));
  const unseen = madeIn(new Set(lost.map(({ member }) => member && groups.rootOf(member))));
  const heldBy = (roots: ReadonlySet<ts.Node | undefined>): ts.NewExpression[] => {
    const own = madeIn(roots);
    return own.length > 0 ? own : unseen;
  };

  return [...places.values()]
    .map(([place, roots]) => ({
      ...place,
      templates: heldBy(roots)
        .map((node) => ({ name: nameFor(node), file: pathOf(node), line: lineOf(node) }))
        .sort(byPlace),
    }))
    .sort(byPlace);
}

/** The variable, field or function that first has a new template. */
function nameFor(construction: ts.NewExpression): string {
  for (let node: ts.Node = construction.parent; node; node = node.parent) {
    if (isAssignment(node)) return node.left.getText();
    if (ts.isExportAssignment(node)) return "the default export";
    if (ts.isExpressionStatement(node) || ts.isDecorator(node)) break;
    const { name, parent } = node as ts.NamedDeclaration;
    if (!name || ts.isPropertyAccessExpression(node)) continue;
    // A provider is known by its token, not as `useValue`.
    const isProvider = ts.isObjectLiteralExpression(parent) && /^use[A-Z]/.test(name.getText());
    return ((isProvider && keysOfProvider(parent)[0]) || name).getText();
  }
  return `new ${construction.expression.getText()}`;
}

function byPlace(a: Pick<Leftover, "file" | "line">, b: typeof a): number {
  return a.file.localeCompare(b.file, "en") || a.line - b.line;
}

function pathOf(node: ts.Node): string {
  return resolve(node.getSourceFile().fileName);
}

function lineOf(node: ts.Node): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;
}
