import { boundedCache } from "@freshet/http-core/support";
import type { Settings } from "../options/settings.js";
import type { RequestSpec } from "./request-spec.js";

const AUTHORITY = /^(?:https?|\{[\w-]+\}):\/\/(?:\{(?![/?#])[^}]*\}|[^/?#{])*/i;

/** A template's authority and its literal query may hold secrets. */
const pathOf = /* @__PURE__ */ boundedCache(
  (template) => /^(?:\{[^}]*\}|[^?#])*/.exec(template.replace(AUTHORITY, ""))?.[0] ?? "",
);

/** The path of a call's template, under that of its base URL. */
export function pathTemplateOf(
  { uri, uriBuilderFactory }: RequestSpec,
  settings: Settings,
): string | undefined {
  if (typeof uri !== "string") return undefined;
  const { baseUrl } = (uriBuilderFactory ?? settings.uriBuilderFactory).options ?? {};
  const path = pathOf(uri);
  if (AUTHORITY.test(uri)) return path || "/";
  if (baseUrl === undefined) return path;
  const base = pathOf(
    String(baseUrl)
      .trim()
      .replace(/^\{\+[^}]*\}/, ""),
  );
  if (path === "" || /^\{[?&#]/.test(path)) return (base || "/") + path;
  return base.replace(/\/+$/, "") + (path.startsWith("{/") ? path : path.replace(/^\/*/, "/"));
}
