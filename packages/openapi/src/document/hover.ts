import { isTrue, type JsonObject, textOf } from "./json.js";

/** What an editor shows for a name. */
export interface Hover {
  readonly paragraphs: readonly string[];
  readonly isDeprecated?: boolean;
  /** The server's default, as JSON. */
  readonly fallback?: string | undefined;
}

export function hoverOf(source: JsonObject): Hover {
  const texts = [source.summary, source.description ?? source.title];
  return {
    paragraphs: [...new Set(texts.flatMap((text) => textOf(text)?.trim() || []))],
    isDeprecated: isTrue(source.deprecated),
    fallback: JSON.stringify(source.default),
  };
}
