// What the client packages build on. Programs that only make calls need none of it.

export { boundedCache } from "./bounded-cache.js";
export { brand } from "./brand.js";
export { cookiePairs, withCookie, withStyledCookie } from "./headers/cookies.js";
export {
  type ContentSteps,
  EDIT_HEADERS,
  type HeaderSteps,
  HeaderStepsBase,
} from "./headers/header-steps.js";
export { resolveLocation } from "./headers/location.js";
export { hidesState } from "./hides-state.js";
export { kindOf } from "./kind-of.js";
export { type Check, checkAgainst, checkValue, refuseUnknownOptions } from "./option-checks.js";
export { Echoes } from "./secrets/echoes.js";
export { redactJson, redactText } from "./secrets/redact-text.js";
export { type Mask, redactAssignments, redactPairs, redactUrl } from "./secrets/redact-url.js";
export { isHarmlessHeader, isSecretName, type SecretTest } from "./secrets/secret-names.js";
export { reasonPhrase } from "./status/reason-phrase.js";
export { limitArguments, refuseSurplus } from "./surplus-arguments.js";
export { checkStyles, SEPARATORS, styledPairs, styleOf } from "./uri/param-styles.js";
export { encodeQuery, withoutQueryParam, withQuery } from "./uri/query.js";
export { withReplacedParams } from "./uri/replace-params.js";
export type {
  UncheckedUriArguments,
  UriVariableNames,
  UriVariablesOf,
} from "./uri/uri-arguments.js";
export { quoteTemplate } from "./uri/uri-template-error.js";
export { notesOn, type UrlNotes } from "./uri/url-notes.js";
export { partsOfUrl, type UrlParts, urlOfParts } from "./uri/url-parts.js";
export { UrlResolver } from "./uri/url-resolver.js";
