import yaml from "js-yaml";
import jsonc from "jsonc-parser";
import { GenerationError } from "../generation-error.js";
import { lineAt } from "./decode.js";

/** JSON's values and merge keys. The default schema would turn `2024-01-01` into a `Date`. */
const YAML_SCHEMA = yaml.CORE_SCHEMA.extend({
  implicit: [(yaml as unknown as { types: { merge: yaml.Type } }).types.merge],
});
/** How many values aliases may add to a document. */
const MOST_ALIASED_VALUES = 1_000_000;
/** Far more than real documents have, and far less than would overflow the stack. */
export const DEEPEST = 256;

/** Reads JSON or YAML. */
export function parse(text: string, label: string): unknown {
  const value = parseText(text, label);
  checkBounds(value, text, label);
  return value;
}

function parseText(text: string, label: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // As YAML, a slip in JSON such as `tru` would pass for a string.
    const isJson = /\.json$/i.test(label) && /^\s*[{[/]/.test(text);
    return isJson ? parseLooseJson(text, label) : parseYaml(text, label);
  }
}

function parseLooseJson(text: string, label: string): unknown {
  const errors: jsonc.ParseError[] = [];
  const value: unknown = jsonc.parse(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (!first) return value;
  const reason = jsonc.printParseErrorCode(first.error).replace(/\B[A-Z]/g, " $&");
  const line = lineAt(text, first.offset);
  throw new GenerationError(`${label}:${line}: this is not valid JSON: ${reason.toLowerCase()}.`);
}

function parseYaml(text: string, label: string): unknown {
  try {
    // As in JSON, the last of two equal keys counts.
    return yaml.load(text, { schema: YAML_SCHEMA, json: true });
  } catch (cause) {
    if (!(cause instanceof yaml.YAMLException)) throw cause;
    const line = (cause.mark?.line ?? 0) + 1;
    const message = `${label}:${line}: this is not valid YAML or JSON: ${cause.reason}.`;
    throw new GenerationError(message, { cause });
  }
}

/** An alias shares its value, so a small file can stand for a tree that no walk would finish. */
function checkBounds(root: unknown, text: string, label: string): void {
  let budget = text.length + MOST_ALIASED_VALUES;
  const visit = (value: unknown, depth: number): void => {
    if (--budget < 0 || depth > DEEPEST) {
      const alias = text.search(/(?<=[-:,[] *)\*[\w-]+ *(?:[,\]}]|$)/m);
      throw new GenerationError(
        alias < 0
          ? `${label}:1: it is nested more than ${DEEPEST} levels deep.`
          : `${label}:${lineAt(text, alias)}: its YAML aliases expand without bound.`,
      );
    }
    if (typeof value !== "object" || value === null) return;
    for (const key in value) visit(value[key as keyof object], depth + 1);
  };
  visit(root, 0);
}
