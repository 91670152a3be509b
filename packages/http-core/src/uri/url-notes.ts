import type { UrlParts } from "./url-parts.js";

/** What making a URL has shown, and the URL does not. Whether it matters depends on the request. */
export interface UrlNotes {
  /** The template that it was made from. */
  readonly template?: string;
  /** A `{+name}` or `{/name}` that left a segment of the path empty. */
  readonly emptyVariable?: string | undefined;
  /** The names in the call's record, if the template used none of them. */
  readonly unusedVariables?: readonly string[];
  /** The builder that it came from, if that took a step whose result was not used. */
  readonly lostStepOf?: object;
  /** The base URL, and the origin that this call's variables made of it. */
  readonly base?: { readonly url: unknown; readonly origin: string } | undefined;
}

const NOTES = new WeakMap<UrlParts | URL, UrlNotes>();

/** The notes on a URL that a resolver, a factory or a builder has made, if there are any. */
export function notesOn(url: UrlParts | URL): UrlNotes | undefined {
  return NOTES.get(url);
}

export function withNotes<Url extends UrlParts | URL>(url: Url, notes: UrlNotes | undefined): Url {
  if (notes) NOTES.set(url, notes);
  return url;
}
