import { ts } from "ts-morph";
import { workOn } from "../migration-error.js";
import { namesTemplatePackage, TEMPLATE } from "../names.js";
import { isTelltale } from "../template-methods.js";
import { INFERRED_MODULE } from "./declarations.js";
import { isFreshet, isLibrary } from "./symbols.js";
import { isInArguments, untypedPlaces } from "./untyped-places.js";

/** How many untyped places in a row a template is followed through. Beyond that it stays. */
const MAX_ROUNDS = 8;

/**
 * Gives the type `RestTemplate` to each untyped place in JavaScript that gets a template and nothing
 * that is known to be something else, as if its author had written a `@type` comment.
 *
 * That is only a claim. The analysis checks it like any annotation, and keeps the template if an
 * untyped value gets there too, or if the function is called from where it cannot see.
 */
export function inferTemplates(compile: () => ts.Program): ts.Program {
  let program = compile();
  const sources = program.getSourceFiles().filter((file) => !isLibrary(file) && !isFreshet(file));
  if (!sources.some(({ text }) => namesTemplatePackage(text))) return program;

  const scripts = sources.filter(({ fileName }) => /\.[cm]?jsx?$/.test(fileName));
  const places = untypedPlaces(scripts, program.getTypeChecker());
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const checker = program.getTypeChecker();
    const found = [...places].filter(([place, values]) =>
      workOn(
        place.getSourceFile().fileName,
        () => areTemplates(values, checker) && !isInArguments(place),
      ),
    );
    if (found.length === 0) break;
    for (const [place] of found) {
      annotate(place, program);
      places.delete(place);
    }
    program = compile();
  }
  return program;
}

function areTemplates(values: readonly ts.Expression[], checker: ts.TypeChecker): boolean {
  const { Any, Null, Undefined } = ts.TypeFlags;
  let hasTemplate = false;
  for (const value of values) {
    const type = checker.getTypeAtLocation(value);
    for (const part of type.isUnion() ? type.types : [type]) {
      if (part.flags & (Any | Null | Undefined)) continue;
      const symbol = part.getSymbol();
      // A fake says that a template is meant. The analysis then reports the fake itself.
      const isLiteral = symbol !== undefined && symbol.flags & ts.SymbolFlags.ObjectLiteral;
      if (isLiteral && part.getProperties().some(({ name }) => isTelltale(name))) continue;
      const isOfClass = symbol?.name === TEMPLATE && isFreshet(symbol.valueDeclaration);
      if (!isOfClass || part.getConstructSignatures().length > 0) return false;
      hasTemplate = true;
    }
  }
  return hasTemplate;
}

/**
 * A comment in the text would shift every position after it. So the tag goes straight into the list
 * in which the compiler remembers a node's tags.
 */
function annotate(place: ts.Node & { jsDoc?: ts.JSDoc[] }, program: ts.Program): void {
  const statement = program.getSourceFile(INFERRED_MODULE)?.statements[0] as ts.VariableStatement;
  const type = statement.declarationList.declarations[0]?.type as ts.TypeNode;
  const tag = ts.factory.createJSDocTypeTag(undefined, ts.factory.createJSDocTypeExpression(type));
  const jsDocCache = [tag, ...ts.getJSDocTags(place)];
  place.jsDoc = Object.assign(place.jsDoc ?? [], { jsDocCache });
}
