// All text from a document reaches the source through these, so that it stays text.

import type { Hover } from "../document/hover.js";

const LINE_WIDTH = 100;
/** Line separators and direction overrides, which would make source read as what it is not. */
const INVISIBLE = /[\u0085\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

export function quoted(text: string): string {
  return JSON.stringify(text).replace(
    INVISIBLE,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function literalText(value: string | number | boolean | null): string {
  return typeof value === "string" ? quoted(value) : String(value);
}

export function typeKey(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quoted(name);
}

/** In an object literal, a plain `__proto__` would set the prototype. */
export function valueKey(name: string): string {
  return name === "__proto__" ? `[${quoted(name)}]` : typeKey(name);
}

/** A doc comment and its line end, or nothing if there is nothing to say. */
export function comment(hover: Hover | undefined): string {
  if (!hover) return "";
  const tags = [
    ...(hover.fallback === undefined ? [] : [`@default ${inert(hover.fallback)}`]),
    ...(hover.isDeprecated ? ["@deprecated"] : []),
  ];
  const text = [...hover.paragraphs.map(inert), tags.join("\n")].join("\n\n").trim();
  if (text === "") return "";
  if (!text.includes("\n")) return `/** ${text} */\n`;
  const lines = text.split("\n").map((line) => ` * ${line}`.trimEnd());
  return `/**\n${lines.join("\n")}\n */\n`;
}

/** Keeps text from closing its comment, and from being read as a tag such as `@internal`. */
function inert(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(INVISIBLE, " ")
    .replace(/[^\P{Cc}\n\t]|\p{Cs}/gu, " ")
    .replaceAll("*/", "*\\/")
    .replace(/@(?=internal|ts-|jsx)/g, "&#64;")
    .replace(/(?<=^|[\s*])@/g, "\\@");
}

export function indented(text: string): string {
  return `  ${text.replace(/\n(?!\n)/g, "\n  ")}`;
}

/** One member a line, between the two halves of `brackets`. */
export function block(brackets: "{}" | "[]", members: readonly string[], end = ","): string {
  if (members.length === 0) return brackets;
  const lines = members.map((member) => indented(member + end));
  return `${brackets[0]}\n${lines.join("\n")}\n${brackets[1]}`;
}

/** Like {@link block}, but on one line if that is short. */
export function compact(brackets: "{}" | "[]", members: readonly string[], end = ","): string {
  const line = members.join(`${end} `);
  if (!fitsLine(line) || members.length === 0) return block(brackets, members, end);
  return brackets === "{}" ? `{ ${line} }` : `[${line}]`;
}

/** Leaves room for the indent and the name that stand before it. */
export function fitsLine(text: string): boolean {
  return text.length <= LINE_WIDTH - 30 && !text.includes("\n");
}
