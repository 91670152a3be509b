import type { TypeNames } from "../document/names.js";
import type { Scope } from "./scope.js";
import { comment, indented } from "./text.js";
import { declaration, typeText } from "./type-text.js";
import type { Variant, Variants } from "./variants.js";
import { zodText } from "./zod-text.js";

const ZOD_PRELUDE = `import { z } from "zod";

/** Builds a schema when it is first used, so that schemas can refer to each other in any order. */
function schema<Value>(build: () => z.core.SomeType): z.ZodType<Value, Value> {
  return z.lazy(build) as unknown as z.ZodType<Value, Value>;
}`;

/** Prints the types that have been used, and those that they use, in the order of their names. */
export function typesFile(variants: Variants, names: TypeNames, zod: boolean): string {
  const printed = new Map<string, string>();
  for (const variant of variants.used) {
    const scope: Scope = {
      view: variant.view,
      nameOf: (type) => variants.use(type, variant.view).name,
      global: (name) => (names.has(name) ? `globalThis.${name}` : name),
    };
    printed.set(variant.name, typeSource(variant, scope) + (zod ? zodSource(variant, scope) : ""));
  }
  if (printed.size === 0) return "export {};";
  const sources = [...printed.keys()].sort().map((name) => printed.get(name));
  return [...(zod ? [ZOD_PRELUDE] : []), ...sources].join("\n\n");
}

function typeSource({ name, type }: Variant, scope: Scope): string {
  const source = declaration(`export type ${name} =`, typeText(type.shape, scope));
  return `${comment(type.hover)}${source};`;
}

function zodSource({ name, type }: Variant, scope: Scope): string {
  const schema = indented(zodText(type.shape, scope));
  return `\nexport const ${name}: z.ZodType<${name}, ${name}> = schema(() =>\n${schema},\n);`;
}
