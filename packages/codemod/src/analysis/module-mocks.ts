import { ts } from "ts-morph";
import { FLUENT_SPECIFIERS } from "../names.js";
import type { Codebase } from "../program/load-codebase.js";
import { followAlias, moduleOf, symbolAt, wholeExportOf } from "../program/symbols.js";
import { isAssignment } from "../syntax/members.js";
import { isLoad, MOCKING } from "../syntax/module-loads.js";
import { TEMPLATE_METHODS } from "../template-methods.js";
import { OBSTACLES } from "./obstacles.js";
import { valueOfMember } from "./tokens.js";
import type { Tracing } from "./tracing.js";
import { isInstance, isUntyped } from "./type-parts.js";

/** What takes the place of an export. With none, the test runner makes up a mock. */
interface Replacement {
  readonly type: ts.Type;
  readonly nodes: readonly ts.Node[];
}

/** The functions that replace a variable inside a module, or a global one, by its name. */
const REWIRING = /\.(?:__set__|__Rewire__|stubGlobal)$/;

/** How many objects deep an export is searched for templates. */
const MAX_DEPTH = 4;

/** Pins the templates that a mocked module exports, unless real templates take their place. */
export function traceModuleMock(node: ts.Node, tracing: Tracing, codebase: Codebase): void {
  const { checker } = tracing;
  const mock = (file: ts.SourceFile | undefined, by: () => Replacement | undefined): void => {
    const real = file && exportsOf(file, checker);
    if (real) compare(real, by(), node, tracing, 0);
  };

  if (ts.isSourceFile(node)) {
    const [, folder, name] = /^(.*)\/__mocks__\/(.*)\.\w+$/.exec(node.fileName) ?? [];
    if (name === undefined) return;
    if (FLUENT_SPECIFIERS.has(name)) tracing.groups.pinAll(node, OBSTACLES.replacedGlobally);
    mock(codebase.resolve(`${folder}/${name}`, node), () =>
      replacementIn(exportsOf(node, checker), tracing),
    );
  } else if (isAssignment(node) && ts.isElementAccessExpression(node.left)) {
    const { expression: cache, argumentExpression: key } = node.left;
    const path =
      cache.getText() === "require.cache" &&
      (valueOfMember(symbolAt(key, checker)?.valueDeclaration ?? key) ?? key);
    const [specifier] = path && ts.isCallExpression(path) ? path.arguments : [];
    if (!specifier || !ts.isStringLiteralLike(specifier)) return;
    const exported = checker.getTypeAtLocation(node.right).getProperty("exports");
    mock(codebase.resolve(specifier.text, node.getSourceFile()), () =>
      replacementIn(exported, tracing),
    );
  } else if (ts.isCallExpression(node) && !isLoad(node)) {
    const [first, second] = node.arguments;
    const specifier = first && isLoad(first) ? first.arguments[0] : first;
    if (!specifier || !ts.isStringLiteralLike(specifier)) return;
    const resolve = (): ts.SourceFile | undefined =>
      codebase.resolve(specifier.text, node.getSourceFile());

    if (MOCKING.test(node.expression.getText())) {
      const file = resolve();
      tracing.containers.explain(first as ts.Node);
      if (!file && second) holdByName(specifier, replacementBy(second, tracing).type, tracing);
      const manual = file?.fileName.replace(/([^/]+)\.\w+$/, "__mocks__/$1");
      if (second) mock(file, () => replacementBy(second, tracing));
      else if (!manual || !codebase.resolve(manual, node.getSourceFile()))
        mock(file, () => undefined);
    } else if (second && REWIRING.test(node.expression.getText())) {
      for (const file of codebase.files) {
        const variable = checker.resolveName(
          specifier.text,
          file,
          ts.SymbolFlags.Variable | ts.SymbolFlags.Alias,
          false,
        );
        if (variable) compare(variable, replacementBy(second, tracing), node, tracing, 0);
      }
    } else if (second && ts.isObjectLiteralExpression(second)) {
      // `proxyquire("./pets", { "./http": fake })`, with paths from the module or from the test.
      for (const stub of second.properties) {
        if (!stub.name || !ts.isStringLiteralLike(stub.name)) continue;
        const { text } = stub.name;
        const file = [resolve(), node.getSourceFile()]
          .map((importer) => importer && codebase.resolve(text, importer))
          .find(Boolean);
        mock(file, () => ({ type: checker.getTypeAtLocation(stub), nodes: [stub] }));
      }
    }
  }
}

/** The runner may know an alias that the compiler does not. Then the names of the fakes decide. */
function holdByName(specifier: ts.StringLiteralLike, module: ts.Type, tracing: Tracing): void {
  const { checker, untyped } = tracing;
  if (specifier.text.startsWith(".")) return;
  const exports = module
    .getProperties()
    .map((each) => [each.name, checker.getTypeOfSymbol(each)] as const);
  for (const [name, type] of [...exports, ["default", module] as const]) {
    const isFake = type.getProperties().some((each) => TEMPLATE_METHODS.has(each.name));
    if (isFake) untyped.replace(name, specifier, specifier.parent);
  }
}

function compare(
  real: ts.Symbol,
  replacement: Replacement | undefined,
  at: ts.Node,
  tracing: Tracing,
  depth: number,
): void {
  const { checker, types, groups, containers } = tracing;
  const type = checker.getTypeOfSymbol(real);
  const isKnown = replacement && !isUntyped(replacement.type);

  if (types.gives(type)) {
    const isReal = isKnown && types.gives(replacement.type);
    for (const slot of types.slotsOf(followAlias(real, checker))) {
      if (isReal) groups.link(slot, ...replacement.nodes);
      else groups.pin(slot, OBSTACLES.testDouble, at);
    }
    if (isReal) for (const node of replacement.nodes) containers.explain(node);
  } else if (depth < MAX_DEPTH && types.reaches(type) && (isKnown || !isInstance(type))) {
    // The methods of a mocked service never reach its template, so only a named field counts.
    for (const property of types.propertiesOf(type)) {
      const given = isKnown ? memberOf(replacement.type, property.name, checker) : undefined;
      if (isKnown && !given) continue;
      compare(property, replacementIn(given, tracing), at, tracing, depth + 1);
    }
  }
}

/** What a factory returns, or the object that is given in place of one. */
function replacementBy(node: ts.Expression, { checker }: Tracing): Replacement {
  const given = checker.getTypeAtLocation(node);
  const made = given.getCallSignatures()[0]?.getReturnType() ?? given;
  return { type: checker.getAwaitedType(made) ?? made, nodes: [node] };
}

function replacementIn(
  symbol: ts.Symbol | undefined,
  { checker, types }: Tracing,
): Replacement | undefined {
  if (!symbol) return undefined;
  return {
    type: checker.getTypeOfSymbol(symbol),
    nodes: types.slotsOf(followAlias(symbol, checker)),
  };
}

/** A member of a replacement. `node:test` has the exports of one among its options. */
function memberOf(type: ts.Type, name: string, checker: ts.TypeChecker): ts.Symbol | undefined {
  const named = type.getProperty("namedExports") ?? type.getProperty("exports");
  return (
    type.getProperty(name) ??
    (name === "default" ? type.getProperty("defaultExport") : undefined) ??
    (named && checker.getTypeOfSymbol(named).getProperty(name))
  );
}

function exportsOf(file: ts.SourceFile, checker: ts.TypeChecker): ts.Symbol | undefined {
  const module = moduleOf(file, checker);
  return wholeExportOf(module, checker) ?? module;
}
