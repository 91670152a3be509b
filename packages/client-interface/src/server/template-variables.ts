/** The decoded values of a template's variables. Only a parameter that repeats, as `{?tag*}`, can be a list. */
export type Variables = Readonly<Record<string, string | string[]>>;

export interface Variable {
  readonly name: string;
  readonly operator: string;
  readonly isExploded: boolean;
}

export const EXPRESSION: RegExp = /\{[^}]*\}/g;

export function variablesOf(template: string): Variable[] {
  return Array.from(template.matchAll(/\{([+/.;?&]?)([^}]*)\}/g)).flatMap(
    ([, operator = "", list = ""]) =>
      list.split(",").map((variable) => ({
        name: variable.replace(/[*:].*/, ""),
        operator,
        isExploded: variable.endsWith("*"),
      })),
  );
}
