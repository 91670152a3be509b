import { ts } from "ts-morph";
import { alternativesOf, typeArgumentsOf } from "../analysis/type-parts.js";
import { TEMPLATE } from "../names.js";
import { isJavaScript } from "../program/load-codebase.js";
import { type Draft, spanOf } from "./draft.js";

/** Turns `new Name(options)` into `Name.create(options)`. The name is another edit's business. */
export function rewriteConstruction(
  node: ts.NewExpression,
  { edits, file, analysis }: Draft,
): void {
  const { start, end } = spanOf(node);
  const callee = spanOf(node.expression);
  const comments = file.text.slice(start + "new".length, callee.start).trimStart();
  const typesEnd = node.typeArguments?.at(-1)?.end ?? callee.end;
  const defaults = isJavaScript(file)
    ? undefined
    : defaultsFromContext(node, analysis.codebase.checker);
  const addedTypes = defaults && !node.typeArguments ? `<${defaults}>` : "";

  edits.replace({ start, end }, (quote) => {
    const types = quote({ start: callee.end, end: typesEnd }) + addedTypes;
    const rest = quote({ start: typesEnd, end }) + (node.arguments ? "" : "()");
    return `${comments}${quote(callee)}.create${types}${rest}`;
  });
}

/**
 * A constructor can infer the names of the default URI variables from the type that is expected of
 * it. `create` infers them from the options alone, so unless they stand there they must be stated.
 */
function defaultsFromContext(node: ts.NewExpression, checker: ts.TypeChecker): string | undefined {
  const [options] = node.arguments ?? [];
  const stated = options && checker.getTypeAtLocation(options).getProperty("defaultUriVariables");
  if (stated && checker.getTypeOfSymbol(stated).getProperties().length > 0) return undefined;

  const context = checker.getContextualType(node);
  const expected =
    context && alternativesOf(context).find((type) => type.getSymbol()?.name === TEMPLATE);
  const names = expected ? typeArgumentsOf(expected, checker).flatMap(alternativesOf) : [];
  const printable = names.filter(({ flags }) => !(flags & ts.TypeFlags.Any));
  return printable.map((name) => checker.typeToString(name)).join(" | ") || undefined;
}
