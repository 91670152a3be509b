import { HttpMethod, type UriBuilderFactory, UriTemplateError } from "@freshet/http-core";
import {
  kindOf,
  notesOn,
  partsOfUrl,
  quoteTemplate,
  type UncheckedUriArguments,
  type UrlNotes,
  type UrlParts,
  withQuery,
} from "@freshet/http-core/support";
import type { Settings } from "../options/settings.js";
import type { RequestSpec } from "./request-spec.js";

const NO_VALUES: readonly never[] = [];
let hasWarnedOfLostStep = false;

/** What axios, ky and got take after the URL, where a template takes its variables. */
const OPTION_OF_OTHERS =
  /^(?:params|searchParams|headers|data|json|form|body|timeout|signal|auth|responseType)$/;

/** The URL that a call's steps describe, with the notes that were taken in making it. */
export function requestUrl(
  settings: Settings,
  spec: RequestSpec,
): { target: UrlParts; notes?: UrlNotes | undefined } {
  if (spec.page) return { target: spec.page.target };
  const url = resolveUrl(settings, spec);
  const parts = "userinfo" in url ? url : partsOfUrl(url);
  const notes = notesOn(url);
  if (notes) refuseMistake(spec, notes);
  return { target: spec.query ? withQuery(parts, spec.query) : parts, notes };
}

function resolveUrl(settings: Settings, spec: RequestSpec): UrlParts | URL {
  const { uriVariables = NO_VALUES, uriCallback } = spec;
  // A call that names its URI as `undefined` is a mistake, and must not go to the base URL.
  const uri = (spec.uriVariables ? spec.uri : (spec.uri ?? "")) as string | URL;
  const custom: UriBuilderFactory | undefined =
    spec.uriBuilderFactory ?? settings.options.uriBuilderFactory;
  const variables = uriVariables as UncheckedUriArguments;
  if (!uriCallback) {
    return custom && typeof uri === "string"
      ? custom.expand(uri, ...variables)
      : settings.resolver.resolve(uri, uriVariables);
  }
  const builder = (custom ?? settings.uriBuilderFactory).builder(uri);
  const result = uriCallback(builder);
  if (!(result instanceof URL) && typeof result?.build !== "function") {
    throw new TypeError(
      `The function given to uri() returned ${kindOf(result)}. Return the builder, or a URL.`,
    );
  }
  const url = result instanceof URL ? result : result.build(...variables);
  if (notesOn(url)?.lostStepOf === builder) warnOfLostStep();
  return url;
}

/** Spring's builders change in place. Ours may be branched on purpose, so this is no error. */
function warnOfLostStep(): void {
  if (hasWarnedOfLostStep) return;
  hasWarnedOfLostStep = true;
  console.warn(
    "Freshet: the function given to uri() took a step and did not use its result. Builders are immutable, so write builder = builder.step().",
  );
}

/**
 * A listing may have an empty key, and many calls may share one record of variables. So these are
 * refused only where they cannot be meant, or would do harm.
 */
function refuseMistake(spec: RequestSpec, notes: UrlNotes): void {
  const { emptyVariable, unusedVariables = [] } = notes;
  const { name: method } = HttpMethod.valueOf(spec.method);
  const template = quoteTemplate(notes.template ?? "");
  if (method === "DELETE" && emptyVariable !== undefined) {
    throw new UriTemplateError(
      `Cannot expand ${template}: "${emptyVariable}" makes a path segment empty, so the DELETE would address another resource.`,
    );
  }
  const lacksBody =
    /^(?:POST|PUT|PATCH)$/.test(method) && spec.body === undefined && !spec.requestCallbacks;
  const lost = unusedVariables.find(
    (name) => method === "DELETE" || lacksBody || OPTION_OF_OTHERS.test(name),
  );
  if (lost === undefined) return;
  throw new TypeError(
    `${template} has no variable "${lost}", so it would not be sent. What follows a URL fills its template, as in "/pets/{id}" or "/pets{?page}". The rest goes into the steps query(), headers(), body(), timeout() and signal(), or a template's HttpEntity.`,
  );
}
