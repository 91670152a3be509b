import { Flaw } from "../document/flaw.js";
import { isTrue, type JsonObject, textOf } from "../document/json.js";
import { facetsOf, type Shape } from "../shapes/shape.js";

/** How one field must be written. Without a style, it needs the default of its place. */
export interface StyleNeed {
  readonly name: string;
  readonly style: string | undefined;
  /** A scalar is written alike in every style but `json`. */
  readonly isScalar: boolean;
}

const DELIMITED: ReadonlyMap<string, string> = new Map([
  ["form", "comma"],
  ["simple", "comma"],
  ["spaceDelimited", "space"],
  ["pipeDelimited", "pipe"],
]);

export function isScalar(shape: Shape): boolean {
  return !facetsOf(shape).some(({ kind }) => /^(?:object|list|tuple|unknown)$/.test(kind));
}

/** What `style` and `explode` ask of a parameter, or of a form's field. */
export function styleNeed(name: string, source: JsonObject, shape: Shape): StyleNeed {
  if (isScalar(shape)) return { name, style: undefined, isScalar: true };
  return { name, style: styleOf(name, source, shape), isScalar: false };
}

function styleOf(name: string, source: JsonObject, shape: Shape): string | undefined {
  const style = textOf(source.style) ?? (source.in === "header" ? "simple" : "form");
  if (style === "deepObject") return "brackets";
  const delimited = DELIMITED.get(style);
  if (!delimited) throw new Flaw(`"${name}" has the style "${style}", which cannot be written.`);
  if (!isTrue(source.explode ?? style === "form")) return delimited;
  const facets = facetsOf(shape);
  // An exploded list in a header is still one line.
  if (source.in === "header") return facets.some(isRecord) ? "repeat" : "comma";
  // No style covers a list of objects. Without one, each goes as JSON.
  const holdsRecords = (facet: Shape): boolean =>
    facet.kind === "list" && facetsOf(facet.item).some(isRecord);
  return facets.some(holdsRecords) && !facets.some(isRecord) ? undefined : "repeat";
}

function isRecord({ kind }: Shape): boolean {
  return kind === "object";
}

/** A method has one record of styles, which serves its query, headers, cookies and body. */
export function mergeStyles(needs: readonly StyleNeed[]): Map<string, string> {
  const styles = new Map<string, string>();
  for (const { name, style } of needs) if (style) styles.set(name, style);
  for (const need of needs) {
    const style = styles.get(need.name);
    if (style === need.style || (need.isScalar && !need.style && style !== "json")) continue;
    throw new Flaw(`Two of its inputs are named "${need.name}", and have different styles.`);
  }
  return styles;
}
