/** The value of an Authorization header, from a URL's percent-encoded `user:password`. */
export function basicCredentials(userinfo: string): string {
  const pair = userinfo.includes(":") ? userinfo : `${userinfo}:`;
  const bytes = pair.replace(/%([\da-f]{2})/gi, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return `Basic ${btoa(bytes)}`;
}
