import type { CompiledTemplate, Slot } from "./compile-template.js";
import { expandExpression } from "./expand-expression.js";
import { isPresent } from "./uri-value.js";
import { ABSOLUTE, joinQueries, NO_URL, partsOfAuthority, type UrlParts } from "./url-parts.js";
import type { VariableScope } from "./variable-scope.js";

type Pieces = readonly (string | Slot)[];

/** A segment that servers and `URL` resolve away, taking the request somewhere else. */
export const DOT_SEGMENT: RegExp = /(?:^|\/)(?:\.|%2e){1,2}(?:\/|$)/i;

/**
 * Expands a template into a URL, which is relative unless the template is absolute.
 *
 * @param mayBecomeAbsolute Lets a value supply the origin, as in `{+base}/pets`. Under a base URL
 * no value may do that.
 */
export function expandTemplate(
  template: CompiledTemplate,
  scope: VariableScope,
  mayBecomeAbsolute: boolean,
): UrlParts {
  let authority = expandPieces(template.authority, scope);
  let path = expandPath(template.path, scope);
  let query = expandPieces(template.query, scope);
  let fragment = expandPieces(template.fragment, scope);
  query &&= query.replace(/^&+/, "");
  fragment &&= fragment.replace(/^#/, "");

  if (authority || mayBecomeAbsolute) {
    const whole = authority + path;
    authority = ABSOLUTE.exec(whole)?.[0] ?? "";
    path = whole.slice(authority.length);
  }
  // `{+x}` lets a value carry a query or a fragment of its own.
  if (template.mayHoldDelimiters && (/[?#]/.test(path) || query.includes("#"))) {
    const [, ownPath = "", ownQuery = "", ownFragment] =
      /^([^?#]*)\??([^#]*)#?(.*)/.exec(path) ?? [];
    path = ownPath;
    query = joinQueries(ownQuery, query.replaceAll("#", "%23"));
    fragment ||= ownFragment ?? "";
  }
  const { origin, userinfo } = authority ? partsOfAuthority(authority) : NO_URL;
  return { origin, userinfo, path, query, fragment };
}

function expandPieces(pieces: Pieces, scope: VariableScope): string {
  let text = "";
  for (const piece of pieces) {
    text += typeof piece === "string" ? piece : expandExpression(piece, scope, piece.encode);
  }
  return text;
}

/** Refuses values that would address another resource: `/books/{id}` with `..` or with nothing. */
function expandPath(pieces: Pieces, scope: VariableScope): string {
  let path = "";
  let suspects: [slot: Slot, start: number, end: number][] | undefined;
  for (const piece of pieces) {
    if (typeof piece === "string") {
      path += piece;
      continue;
    }
    const text = expandExpression(piece, scope, piece.encode);
    // An absent `{/id}` is left out on purpose, but a path that ends in no ids names nothing.
    if (text === "" && piece.operator === "/" && piece === pieces.at(-1))
      scope.emptyVariable ??= emptyListIn(piece, scope);
    if (text === "" ? /^\+?$/.test(piece.operator) : /[./?#]|%2e/i.test(text)) {
      suspects ??= [];
      suspects.push([piece, path.length, path.length + text.length]);
    }
    path += text;
  }
  for (const [{ operator, variables }, start, end] of suspects ?? []) {
    // The whole segments that the value touches.
    const from =
      path[start] === "/" && end > start ? start : path.slice(0, start).lastIndexOf("/") + 1;
    const to = path.indexOf("/", end);
    const segments = path.slice(from, to < 0 ? undefined : to).replace(/[?#].*/, "");
    const name = variables[0]?.name;
    const isEmpty = /^\/*$/.test(segments);
    if (DOT_SEGMENT.test(segments) || (isEmpty && operator === "")) {
      throw scope.error(
        `"${name}" makes a path segment empty, "." or "..", which would address another resource`,
      );
    }
    // In `{+prefix}/pets`, no prefix is a proper one.
    if (isEmpty && (start > 0 || end === path.length)) scope.emptyVariable = name;
  }
  return path;
}

function emptyListIn({ variables }: Slot, scope: VariableScope): string | undefined {
  return variables.find(({ name }) => isPresent(scope.valueFor(name, "/")))?.name;
}
