import { isTrue, type JsonObject, textOf } from "./json.js";

/** What an editor shows for a name. */
export interface Hover {
  readonly paragraphs: readonly string[];
  readonly isDeprecated?: boolean;
  /** The server's default, as JSON. */
  readonly fallback?: string | undefined;
}

export function hoverOf(source: JsonObject): Hover {
  const summary = textOf(source.summary)?.trim() ?? "";
  const details = textOf(source.description ?? source.title)?.trim() ?? "";
  return {
    paragraphs: [summary, details === summary ? "" : details].filter(Boolean),
    isDeprecated: isTrue(source.deprecated),
    fallback: JSON.stringify(source.default),
  };
}
