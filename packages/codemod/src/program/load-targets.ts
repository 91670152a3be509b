import { existsSync, readFileSync, realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, posix } from "node:path";
import { ts } from "ts-morph";
import { ancestorsOf } from "../files/ancestors.js";
import { unwrapped } from "../syntax/wrappers.js";
import { symbolAt } from "./symbols.js";

/** Says whether a load may lead to a file. */
export type LoadTargets = (file: ts.SourceFile) => boolean;

/** Stands for the part of a specifier that is worked out at run time. No path has it. */
const UNKNOWN = "\0";
const SOURCE_EXTENSION = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const DATA_EXTENSION = /\.(?:json[c5]?|ya?ml|toml|s?css|less|svg|png|jpe?g|txt|html|wasm|node)$/;
const MAX_CONSTANTS = 8;

/** The project's files that a specifier can name, where the compiler does not tell. */
export function targetsOf(specifier: ts.Expression, checker: ts.TypeChecker): LoadTargets {
  const directory = posix.dirname(specifier.getSourceFile().fileName);
  const text = spell(specifier, checker, 0);
  if (DATA_EXTENSION.test(text)) return () => false;
  if (!text.includes(UNKNOWN)) {
    const isForeign = isDependency(text, directory);
    return () => !isForeign;
  }

  // What comes before an alias or a computed start is unknown, and a computed part may go up.
  const isPath = /^(?:\.\.?\/|\/|\w:\/)/.test(text);
  const path = isPath
    ? posix.join(text.startsWith(".") ? directory : "", text)
    : text.slice(text.lastIndexOf(UNKNOWN));
  const parts = path.replace(SOURCE_EXTENSION, "").split(UNKNOWN);
  const source = parts.map((part) => part.replace(/[^\w/]/g, "\\$&")).join(".*");
  const pattern = new RegExp(`^${source}(?:/?index)?$`);
  return ({ fileName }) => pattern.test(fileName.replace(SOURCE_EXTENSION, ""));
}

/** The text of a specifier, as far as it is fixed. */
function spell(expression: ts.Expression, checker: ts.TypeChecker, depth: number): string {
  const node = unwrapped(expression);
  const part = (inner: ts.Expression): string => spell(inner, checker, depth);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.map((span) => part(span.expression) + span.literal.text);
    return node.head.text + spans.join("");
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    return part(node.left) + part(node.right);
  }
  if (/^(?:__dirname|import\.meta\.dirname)$/.test(node.getText())) {
    return posix.dirname(node.getSourceFile().fileName);
  }
  if (
    ts.isCallExpression(node) &&
    /^(?:path\.)?(?:join|resolve)$/.test(node.expression.getText())
  ) {
    const path = node.arguments.map(part).join("/");
    // A relative one starts from the working directory, which is not known.
    return path.startsWith(".") ? UNKNOWN + path.replace(/^[./]+/, "") : path;
  }
  const declaration = ts.isIdentifier(node) && symbolAt(node, checker)?.valueDeclaration;
  const isConstant =
    declaration &&
    ts.isVariableDeclaration(declaration) &&
    ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
  return isConstant && declaration.initializer && depth < MAX_CONSTANTS
    ? spell(declaration.initializer, checker, depth + 1)
    : UNKNOWN;
}

/** Whether a specifier names a package from elsewhere, and not an alias or a part of the workspace. */
function isDependency(specifier: string, directory: string): boolean {
  if (specifier.startsWith("node:")) return isBuiltin(specifier);
  const name = /^(?:@[\w.-]+\/)?\w[\w.-]*/.exec(specifier)?.[0];
  if (!name) return false;
  return ancestorsOf(directory).some((ancestor) => {
    const installed = join(ancestor, "node_modules", name);
    if (existsSync(installed)) return dirname(realpathSync(installed)).includes("node_modules");
    const manifest = join(ancestor, "package.json");
    if (!existsSync(manifest)) return false;
    const { config } = ts.parseConfigFileTextToJson(manifest, readFileSync(manifest, "utf8"));
    return /^[\^~>=]*\d/.test(config?.dependencies?.[name] ?? config?.devDependencies?.[name]);
  });
}
