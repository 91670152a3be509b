import type { UrlParts } from "@freshet/http-core/support";

/** The value of an Authorization header, from a URL's percent-encoded `user:password`. */
export function basicCredentials(userinfo: string): string {
  const pair = userinfo.includes(":") ? userinfo : `${userinfo}:`;
  const bytes = pair.replace(/%([\da-f]{2})/gi, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return `Basic ${btoa(bytes)}`;
}

/** A link or a Location has no userinfo, yet on the same origin it needs the same credentials. */
export function withUserinfoOf(home: UrlParts | undefined, target: UrlParts): UrlParts {
  if (!home?.userinfo || target.userinfo || target.origin !== home.origin) return target;
  return { ...target, userinfo: home.userinfo };
}
