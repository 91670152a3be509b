import { ts } from "ts-morph";
import { alternativesOf, typeArgumentsOf } from "../analysis/type-parts.js";
import type { TemplateCall } from "../calls/template-call.js";

const { Any, StringLike, NumberLike, BooleanLike, BigIntLike } = ts.TypeFlags;

/**
 * `getForObject<Pet>(…)` switches the check of URI variables off, since TypeScript infers all type
 * arguments or none. In a chain the check is on again. This gives the type argument that keeps it
 * off, unless the variables plainly pass it.
 */
export function uncheckedUriType(call: TemplateCall, checker: ts.TypeChecker): string | undefined {
  const [url] = call.node.arguments;
  if (!url) return undefined;
  const variables = call.operands.filter(({ role }) => role === "variable").map(({ node }) => node);
  const type = checker.getTypeAtLocation(url);

  if (type.flags & ts.TypeFlags.TypeParameter) return "string | URL";
  if (type.getSymbol()?.name === "URL") return variables.length > 0 ? "string | URL" : undefined;
  const isLiteral = ts.isTemplateExpression(url)
    ? url.getText().replaceAll("${", "").includes("{")
    : alternativesOf(type).some(
        (part) => part.isStringLiteral() || part.flags & ts.TypeFlags.TemplateLiteral,
      );
  if (!isLiteral) return undefined;

  const client = checker.getNonNullableType(checker.getTypeAtLocation(call.receiver));
  const defaults = typeArgumentsOf(client, checker)
    .flatMap(alternativesOf)
    .map((name) => (name.isStringLiteral() ? name.value : ""));
  return type.isStringLiteral() && fits(type.value, variables, defaults, checker)
    ? undefined
    : "string";
}

function fits(
  template: string,
  variables: readonly ts.Expression[],
  defaults: readonly string[],
  checker: ts.TypeChecker,
): boolean {
  const expressions = [...template.matchAll(/\{([?&/;.#]?)\+?([^}]*)\}/g)];
  const namesIn = (wanted: (operator: string) => boolean): string[] =>
    expressions
      .filter(([, operator = ""]) => wanted(operator))
      .flatMap(([, , list = ""]) => list.split(",").map((name) => name.replace(/[*:].*/, "")));
  const required = namesIn((operator) => operator === "").filter(
    (name) => !defaults.includes(name),
  );
  const isScalar = (type: ts.Type): boolean =>
    (type.isUnion() ? type.types : [type]).every(
      ({ flags }) => flags & (Any | StringLike | NumberLike | BooleanLike | BigIntLike),
    );

  const [record] = variables;
  if (
    variables.length === 1 &&
    record &&
    !ts.isSpreadElement(record) &&
    isRecord(checker.getTypeAtLocation(record))
  ) {
    const properties = checker.getTypeAtLocation(record).getProperties();
    const allowed = namesIn(() => true);
    return (
      required.every((name) => properties.some((property) => property.name === name)) &&
      properties.every(
        (property) =>
          allowed.includes(property.name) && isScalar(checker.getTypeOfSymbol(property)),
      )
    );
  }
  return (
    variables.length === required.length &&
    variables.every(
      (node) => !ts.isSpreadElement(node) && isScalar(checker.getTypeAtLocation(node)),
    )
  );
}

function isRecord(type: ts.Type): boolean {
  return (type.flags & ts.TypeFlags.Object) !== 0 && type.getProperties().length > 0;
}
