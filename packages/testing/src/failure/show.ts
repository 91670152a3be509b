import { inspect } from "node:util";

const LONGEST_TEXT = 2000;

/** A value on one line. */
export function show(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "string") return shortened(JSON.stringify(value));
  const matcher = value as { toAsymmetricMatcher?(): string } | null;
  if (typeof matcher?.toAsymmetricMatcher === "function") return matcher.toAsymmetricMatcher();
  return shortened(inspect(value, { depth: 8, breakLength: Infinity, compact: true }));
}

export function shortened(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}… (cut short)` : text;
}

export function messageOf(error: unknown): string {
  const message = (error as Error | undefined)?.message;
  return typeof message === "string" ? message : show(error);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function prefixed(prefix: string, text: string): string {
  return text
    .split(/\r?\n/)
    .map((line) => (prefix + line).trimEnd())
    .join("\n");
}
