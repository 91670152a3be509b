import { ts } from "ts-morph";
import type { TemplateCall } from "../calls/template-call.js";
import type { Leftover } from "../migration.js";
import { FLUENT_SPECIFIERS, namesTemplatePackage } from "../names.js";
import type { Codebase } from "../program/load-codebase.js";
import { isFreshet, symbolAt } from "../program/symbols.js";
import { isAccess, isReference, nameOf } from "../syntax/members.js";
import { walkFile } from "../syntax/walk.js";
import { ClassNames } from "./class-names.js";
import { ComputedTokens } from "./computed-tokens.js";
import { Containers } from "./containers.js";
import { traceCrossings } from "./crossings.js";
import { Groups } from "./groups.js";
import { listLeftovers } from "./leftovers.js";
import { traceModuleMock } from "./module-mocks.js";
import { OBSTACLES } from "./obstacles.js";
import { TemplateTypes } from "./template-types.js";
import { traceDouble } from "./test-doubles.js";
import { traceDeclaration, traceTypeNode } from "./trace-declaration.js";
import { traceMember } from "./trace-member.js";
import { traceValue } from "./trace-value.js";
import type { Tracing } from "./tracing.js";
import { isVacant } from "./type-parts.js";
import { UntypedCode } from "./untyped-code.js";

/** What can move, and what has to stay. */
export interface Analysis {
  readonly codebase: Codebase;
  readonly names: ClassNames;
  /** The calls that can be rewritten, by file. */
  readonly calls: ReadonlyMap<ts.SourceFile, readonly TemplateCall[]>;
  readonly leftovers: readonly Leftover[];
  /** The fluent package as this project would spell it, for a file that names neither package. */
  readonly fluentSpecifier: string;
  /** Whether a mention, a receiver or a specifier is to be migrated. */
  moves(node: ts.Node): boolean;
}

/** Follows every template from its construction to its calls, in one pass over the code. */
export function analyse(codebase: Codebase, onFile: (done: number) => void): Analysis {
  const { checker, program, editable } = codebase;
  const types = new TemplateTypes(program);
  const groups = new Groups();
  const containers = new Containers(checker, types, groups);
  const untyped = new UntypedCode(checker);
  const computedTokens = new ComputedTokens(checker, types);
  const tracing: Tracing = { checker, types, groups, containers, untyped, computedTokens };
  const names = new ClassNames(tracing);
  const isEditable = (node: ts.Node): boolean => editable.has(node.getSourceFile());
  const calls: TemplateCall[] = [];
  const templates: ts.Node[] = [];

  const visit = (node: ts.Node): void => {
    names.trace(node);
    traceDeclaration(node, tracing);
    traceCrossings(node, tracing);
    computedTokens.trace(node);
    traceDouble(node, tracing);
    traceModuleMock(node, tracing, codebase);
    if (ts.isTypeNode(node)) traceTypeNode(node, tracing);
    if (!isValue(node)) return;

    const type = typeOfValue(node, codebase, types);
    // In `export default RestTemplate` the compiler gives the type of an instance.
    const isDefaultExport = ts.isExportAssignment(node.parent);
    if (types.isClass(type) || (isDefaultExport && symbolAt(node, checker) === types.symbol)) {
      names.traceClassValue(node);
      return;
    }
    traceValue(node, type, tracing);
    if (!types.holds(type) || !types.mayBeTemplate(type)) return;
    templates.push(node);
    const call = traceMember(node, type, tracing, codebase);
    if (call) calls.push(call);
  };

  const usesTemplates = codebase.files.some(({ text }) => namesTemplatePackage(text));
  for (const [index, file] of (usesTemplates ? codebase.files : []).entries()) {
    walkFile(file, visit);
    onFile(index + 1);
  }

  const mentions = codebase.files.flatMap((file) =>
    names.in(file).mentions.map(({ node }) => node),
  );
  untyped.settle(groups, isEditable);
  pinUneditable([...templates, ...mentions], groups, isEditable);
  containers.settle(templates, untyped.suspects, () => computedTokens.hazards(codebase.files));
  names.settle(isEditable);
  pinIfUnaccounted(calls, mentions, groups);

  const movable = new Map<ts.SourceFile, TemplateCall[]>();
  for (const call of calls.filter(({ receiver }) => groups.moves(receiver))) {
    const file = call.node.getSourceFile();
    if (!movable.get(file)?.push(call)) movable.set(file, [call]);
  }
  const [specifier] = codebase.files.flatMap((file) => names.in(file).specifiers);
  return {
    codebase,
    names,
    calls: movable,
    leftovers: listLeftovers(groups, templates.filter(ts.isNewExpression), codebase),
    fluentSpecifier: FLUENT_SPECIFIERS.get(specifier?.text ?? "") ?? "",
    moves: (node) => groups.moves(node),
  };
}

function isValue(node: ts.Node): node is ts.Expression {
  if (ts.isIdentifier(node)) return isReference(node);
  return (
    ts.isExpression(node) &&
    !ts.isLiteralExpression(node) &&
    !ts.isOmittedExpression(node) &&
    !ts.isPartOfTypeNode(node) &&
    !ts.isExpressionWithTypeArguments(node) &&
    node.kind !== ts.SyntaxKind.ImportKeyword
  );
}

/**
 * The compiler holds that a variable is still `null` after a call that has filled it. Where nulls are
 * not checked, code relies on such calls, so what counts is the declared type.
 */
function typeOfValue(node: ts.Expression, codebase: Codebase, types: TemplateTypes): ts.Type {
  const { checker } = codebase;
  const type = checker.getTypeAtLocation(node);
  const isName = ts.isIdentifier(node) || isAccess(node);
  if (!isName || !isVacant(type) || codebase.checksNulls(node.getSourceFile())) return type;
  const symbol = symbolAt(isAccess(node) ? nameOf(node) : node, checker);
  const declared = symbol && checker.getTypeOfSymbol(symbol);
  return declared && types.holds(declared) ? declared : type;
}

/** A template that is used or declared in a file that cannot change has to stay one. */
function pinUneditable(
  uses: readonly ts.Node[],
  groups: Groups,
  isEditable: (node: ts.Node) => boolean,
): void {
  const declarations = [...groups.members].filter(
    (node) =>
      !ts.isExpression(node) &&
      !isFreshet(node) &&
      (ts.isDeclarationStatement(node) || ts.isTypeElement(node)),
  );
  for (const node of [...uses, ...declarations]) {
    if (!isEditable(node)) groups.pin(node, OBSTACLES.uneditable);
  }
}

/**
 * A call whose group never names the class has lost the trail to its template. That is harmless if
 * everything moves. Otherwise there is no telling which way it should go, so nothing does.
 */
function pinIfUnaccounted(
  calls: readonly TemplateCall[],
  mentions: readonly ts.Node[],
  groups: Groups,
): void {
  // A template that comes out of untyped code was pinned when it went in.
  const untyped = groups.pins
    .filter(
      ({ obstacle }) => obstacle === OBSTACLES.standIn || obstacle === OBSTACLES.calledUntyped,
    )
    .flatMap(({ member }) => member ?? []);
  const accounted = new Set([...mentions, ...untyped].map((node) => groups.rootOf(node)));
  const strays = calls
    .map(({ receiver }) => receiver)
    .filter((node) => !accounted.has(groups.rootOf(node)));
  const [stray] = strays;
  if (stray && ![...mentions, ...strays].every((node) => groups.moves(node))) {
    groups.pinAll(stray, OBSTACLES.unknownOrigin);
  }
}
