import type { UrlParts } from "@freshet/http-core/support";

/** A link or a Location has no userinfo, yet on the same origin it needs the same credentials. */
export function withUserinfoOf(home: UrlParts | undefined, target: UrlParts): UrlParts {
  if (!home?.userinfo || target.userinfo || target.origin !== home.origin) return target;
  return { ...target, userinfo: home.userinfo };
}
