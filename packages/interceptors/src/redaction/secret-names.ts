import { isSecretName, type SecretTest } from "@freshet/http-core/support";

export { isSecretName, type SecretTest };

/** The built-in names, and these. A string matches a whole name, in any spelling. */
export function secretTest(extra: readonly (string | RegExp)[]): SecretTest {
  const names = extra.filter((name) => typeof name === "string").map(plainName);
  const patterns = extra.filter((name) => typeof name !== "string");
  // `search`, unlike `test`, keeps no position in a global pattern.
  return (name) =>
    isSecretName(name) ||
    names.includes(plainName(name)) ||
    patterns.some((pattern) => name.search(pattern) >= 0);
}

function plainName(name: string): string {
  return name.toLowerCase().replace(/[\s_.-]/g, "");
}
