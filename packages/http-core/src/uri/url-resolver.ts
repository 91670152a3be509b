import { boundedCache } from "../bounded-cache.js";
import { type CompiledTemplate, compileTemplate } from "./compile-template.js";
import { ENCODING_MODES, type EncodingMode } from "./encoding-mode.js";
import { DOT_SEGMENT, expandTemplate } from "./expand-template.js";
import { quoteTemplate, UriTemplateError } from "./uri-template-error.js";
import type { UriVariables } from "./uri-value.js";
import { notesOn, withNotes } from "./url-notes.js";
import {
  ABSOLUTE,
  joinParts,
  NO_URL,
  partsOfAuthority,
  partsOfUrl,
  type UrlParts,
  urlOfParts,
} from "./url-parts.js";
import { VariableScope } from "./variable-scope.js";

/** How request URLs are made from templates. */
export interface UriOptions {
  /** What relative templates are joined to. It keeps its path, query and escapes, and may hold variables. */
  readonly baseUrl?: string | URL | undefined;
  /** Values for variables that a call does not name. Positional values skip these. */
  readonly defaultUriVariables?: UriVariables | undefined;
  /** What is percent-encoded. The default is `"template-and-values"`. */
  readonly encodingMode?: EncodingMode | undefined;
}

/** A change to a URL that is being built, which may draw on the call's variables. */
export type UrlEdit = (
  url: UrlParts,
  expand: (template: string) => UrlParts,
  noteText: (text: string) => void,
) => UrlParts;

/** What stands in for a missing variable, once it is encoded. */
const MISSING_ENCODED = "%00";
const NO_EDITS: readonly UrlEdit[] = [];
let hasWarnedOfEscapes = false;

/** Turns templates and variables into URLs, under one set of options. */
export class UrlResolver {
  readonly #defaults: UriVariables;
  readonly #compile: (template: string) => CompiledTemplate;
  readonly #base: ((scope: VariableScope) => UrlParts) | undefined;

  /** @throws UriTemplateError for a bad base URL, and TypeError for an unknown mode. */
  constructor({ baseUrl, defaultUriVariables, encodingMode }: UriOptions) {
    if (encodingMode !== undefined && !ENCODING_MODES.includes(encodingMode)) {
      throw new TypeError(
        `Invalid encodingMode "${encodingMode}": use one of ${ENCODING_MODES.join(", ")}.`,
      );
    }
    this.#defaults = { ...defaultUriVariables };
    this.#base = baseUrl === undefined ? undefined : compileBase(baseUrl);
    this.#compile = boundedCache((template) => {
      if (encodingMode === undefined) warnOfEscapes(template);
      return compileTemplate(template, encodingMode ?? "template-and-values");
    });
  }

  /** The base URL's origin and userinfo; `undefined` if only a call's variables complete them. */
  get baseAuthority(): UrlParts | undefined {
    const defaults = this.#defaults;
    // The path's variables do not matter here, and a missing one in the host makes no valid origin.
    const anyName = new Proxy({}, { get: (_, name: string) => defaults[name] ?? "\0" });
    try {
      const base = this.#base?.(new VariableScope("", [], anyName));
      return (
        base && {
          ...NO_URL,
          origin: base.origin,
          userinfo: base.userinfo.includes(MISSING_ENCODED) ? "" : base.userinfo,
        }
      );
    } catch {
      return undefined;
    }
  }

  /**
   * The absolute URL for a template and its variables, or for a `URL`.
   *
   * @throws UriTemplateError
   */
  resolve(
    uri: string | URL,
    values: readonly unknown[],
    edits: readonly UrlEdit[] = NO_EDITS,
  ): UrlParts {
    const isTemplate = typeof uri === "string";
    const scope = new VariableScope(isTemplate ? uri : "the URL", values, this.#defaults);
    let url = isTemplate ? this.#expand(uri, scope) : partsOfUrl(uri);
    for (const edit of edits) {
      url = edit(
        url,
        (template) => expandTemplate(this.#compile(template), scope, false),
        (text) => scope.noteText(text),
      );
    }
    scope.refuseSurplus();
    if (url.origin === "") {
      throw scope.error(
        "it is not an absolute URL. Start it with http:// or https://, or set baseUrl",
      );
    }
    // What is left to normalise is rare enough to leave to `URL`.
    const isNormal = url.path[0] === "/" && !DOT_SEGMENT.test(url.path);
    return withNotes(isNormal ? url : partsOfUrl(urlOfParts(url)), scope.notes());
  }

  /** Like {@link resolve}, but gives a `URL`. */
  resolveToUrl(uri: string | URL, values: readonly unknown[], edits?: readonly UrlEdit[]): URL {
    const parts = this.resolve(uri, values, edits);
    return withNotes(urlOfParts(parts), notesOn(parts));
  }

  #expand(template: string, scope: VariableScope): UrlParts {
    const compiled = this.#compile(template);
    if (!this.#base || compiled.authority.length > 0) return expandTemplate(compiled, scope, true);
    return joinParts(this.#base(scope), expandTemplate(compiled, scope, false));
  }
}

function compileBase(baseUrl: string | URL): (scope: VariableScope) => UrlParts {
  if (typeof baseUrl !== "string") {
    const parts = partsOfUrl(baseUrl);
    return () => parts;
  }
  const text = baseUrl.trim();
  if (!ABSOLUTE.test(text) && !/^\{\+|^\{[\w-]+\}:\/\//.test(text)) {
    throw new UriTemplateError(
      `Invalid baseUrl ${quoteTemplate(text)}: start it with http:// or https://.`,
    );
  }
  const compiled = compileTemplate(text, "values-only");
  const expand = (scope: VariableScope): UrlParts => expandTemplate(compiled, scope, true);
  if (!text.includes("{")) {
    const parts = expand(new VariableScope(text, [], {}));
    return () => parts;
  }
  const [authority, ...rest] = compiled.authority;
  const hasFixedHost = typeof authority === "string" && rest.length === 0;
  // A fixed host is checked now, although the rest has to wait for its variables.
  if (hasFixedHost) partsOfAuthority(authority);
  return (scope) => {
    const parts = expand(scope);
    // An empty part of the base names no resource.
    scope.emptyVariable = undefined;
    if (!hasFixedHost) scope.base = { url: baseUrl, origin: parts.origin };
    return parts;
  };
}

function warnOfEscapes(template: string): void {
  if (hasWarnedOfEscapes) return;
  // The escapes of a user and password are kept.
  const escaped = /%[\dA-Fa-f]{2}/.exec(template.replace(ABSOLUTE, ""))?.[0];
  if (!escaped) return;
  hasWarnedOfEscapes = true;
  console.warn(
    `Freshet: the URI template ${quoteTemplate(template)} holds ${escaped}, which is encoded again, as %25${escaped.slice(1)}. If it is already encoded, pass a URL, or choose encodingMode "values-only".`,
  );
}
