import { ts } from "ts-morph";
import type { Operand } from "../calls/evaluation-order.js";
import type { TemplateCall } from "../calls/template-call.js";
import { type Codebase, isJavaScript } from "../program/load-codebase.js";
import { symbolAt } from "../program/symbols.js";
import { isNothing, unwrapped } from "../syntax/wrappers.js";
import { uncheckedUriType } from "./uri-type-argument.js";

/** One step of a fluent chain. */
export interface Step {
  readonly name: string;
  /** A type argument of the original call, or a new one. */
  readonly typeArgument?: ts.TypeNode | string | undefined;
  readonly operands?: readonly Operand[];
  /** What the step gets if its operand turns out to be `null`. */
  readonly fallback?: string | undefined;
  /** An argument that the original call does not have. */
  readonly literal?: string;
}

/** The steps that send the same request as a template call. */
export function stepsFor(call: TemplateCall, codebase: Codebase): Step[] {
  const { method, node } = call;
  const inRole = (...roles: Operand["role"][]): Operand[] =>
    call.operands.filter(({ role }) => roles.includes(role));
  const present = (role: Operand["role"]): Operand[] =>
    inRole(role).filter((operand) => !isNothing(operand.node));
  const orElse = (operands: Operand[], fallback: string): Pick<Step, "operands" | "fallback"> => ({
    operands,
    fallback: operands.every((operand) => isFunction(operand.node, codebase))
      ? undefined
      : fallback,
  });

  const hasResultType = method.last !== "toBodilessEntity";
  const [resultType, uriType] = hasResultType
    ? (node.typeArguments ?? [])
    : [undefined, node.typeArguments?.[0]];
  const steps: Step[] = [{ name: method.first, operands: inRole("method", "request") }];

  if (method.roles.includes("url")) {
    const typeArgument = uriType ?? (resultType && uncheckedUriType(call, codebase.checker));
    steps.push({ name: "uri", typeArgument, operands: inRole("url", "variable") });
  }
  if (present("body").length > 0) steps.push({ name: "body", operands: present("body") });
  if (present("callback").length > 0) {
    steps.push({ name: "httpRequest", ...orElse(present("callback"), "((request) => request)") });
  }
  steps.push({ name: "retrieve" });

  const last = { name: method.last, typeArgument: resultType };
  if (method.last !== "extract") return [...steps, { ...last, operands: present("type") }];
  // `execute` is typed by its extractor even where that is `null`, and so must the chain be.
  const isTyped = !isJavaScript(node.getSourceFile());
  const nothing = `() => undefined${isTyped ? " as never" : ""}`;
  return present("extractor").length > 0
    ? [...steps, { ...last, ...orElse(present("extractor"), `(${nothing})`) }]
    : [...steps, { ...last, literal: resultType ? nothing : "() => undefined" }];
}

/** Whether a callback is sure to be there. A type says so only where nulls are checked. */
function isFunction(callback: ts.Expression, codebase: Codebase): boolean {
  const { checker } = codebase;
  const node = unwrapped(callback);
  if (ts.isFunctionLike(node)) return true;

  if (codebase.checksNulls(node.getSourceFile())) {
    const type = checker.getTypeAtLocation(callback);
    return type.getCallSignatures().length > 0 && checker.getNonNullableType(type) === type;
  }
  const declaration = symbolAt(node, checker)?.valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return ts.isFunctionLike(declaration);
  const isConstant = (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
  return isConstant && ts.isFunctionLike(declaration.initializer);
}
