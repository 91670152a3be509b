import { boundedCache } from "@freshet/http-core/support";
import type { Settings } from "../options/settings.js";
import type { RequestSpec } from "./request-spec.js";

const AUTHORITY = /^(?:https?|\{[\w-]+\}):\/\/(?:\{(?![/?#])[^}]*\}|[^/?#{])*/i;

/** A template's authority and its literal query may hold secrets. */
const pathOf = /* @__PURE__ */ boundedCache(
  (template) => /^(?:\{[^}]*\}|[^?#])*/.exec(template.replace(AUTHORITY, ""))?.[0] ?? "",
);

const pathOfBase = /* @__PURE__ */ boundedCache((baseUrl) =>
  pathOf(baseUrl.trim().replace(/^\{\+[^}]*\}/, "")),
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
  const base = pathOfBase(String(baseUrl));
  if (path === "" || /^\{[?&#]/.test(path)) return (base || "/") + path;
  const start = base.endsWith("/") ? base.replace(/\/+$/, "") : base;
  return start + (/^(?:\{\/|\/(?!\/))/.test(path) ? path : path.replace(/^\/*/, "/"));
}
