/** The class that is migrated from. */
export const TEMPLATE = "RestTemplate";

/** The client that is migrated to. */
export const CLIENT = "RestClient";

/** Each specifier of the template's package, and the one that takes its place. */
export const FLUENT_SPECIFIERS: ReadonlyMap<string, string> = new Map([
  ["@freshet/client-template", "@freshet/client-fluent"],
  ["@freshet/suite/client-template", "@freshet/suite/client-fluent"],
]);

/** Whether a source text names the template's package anywhere. */
export function namesTemplatePackage(text: string): boolean {
  return [...FLUENT_SPECIFIERS.keys()].some((specifier) => text.includes(specifier));
}
