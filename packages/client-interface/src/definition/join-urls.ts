/** Splits a template where its query starts: at `?`, `{?` or `{&`. */
export function splitAtQuery(template: string): [path: string, query: string] {
  const start = template.search(/\{[?&]|\?/);
  return start < 0 ? [template, ""] : [template.slice(0, start), template.slice(start)];
}

/** Joins two templates as a base URL is joined: one slash between the paths, and queries merged. */
export function joinUrls(shared: string, own: string): string {
  if (shared === "" || /^https?:\/\//i.test(own)) return own;
  const [sharedPath, sharedQuery] = splitAtQuery(shared);
  const [ownPath, ownQuery] = splitAtQuery(own);
  const query = sharedQuery ? sharedQuery + ownQuery.replace(/^(\{?)\?/, "$1&") : ownQuery;
  if (ownPath === "") return sharedPath + query;
  // `{/id}`, `{.format}` and `{;x}` bring their own separator.
  const separator = /^\{[/.;]/.test(ownPath) ? "" : "/";
  return sharedPath.replace(/\/+$/, "") + separator + ownPath.replace(/^\/+/, "") + query;
}
