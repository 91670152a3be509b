import type { UrlParts } from "../uri/url-parts.js";
import type { SecretTest } from "./secret-names.js";

/** Gives what is shown in place of a secret, which it gets as that was written. */
export type Mask = (hidden: string) => string;

/** The URL as it is sent, without its userinfo or the values of secret parameters. */
export function redactUrl(url: UrlParts, isSecret: SecretTest, mask: Mask): string {
  const query = url.query && `?${redactPairs(url.query, isSecret, mask)}`;
  const rest = redactAssignments(url.path, isSecret, mask) + query;
  if (!url.userinfo) return url.origin + rest;
  const [, user = "", password = ""] = /^([^:]*):?(.*)/s.exec(url.userinfo) ?? [];
  return url.origin.replace("//", () => `//${mask(user)}:${mask(password)}@`) + rest;
}

/** Hides secret values in a query or a form, and leaves the rest as it was encoded. */
export function redactPairs(pairs: string, isSecret: SecretTest, mask: Mask): string {
  const redactPair = (pair: string): string => {
    const equals = pair.indexOf("=");
    if (equals < 0) return pair;
    const isHidden =
      isSecretParameter(pair.slice(0, equals), isSecret) ||
      holdsSecret(pair.slice(equals + 1), isSecret);
    return isHidden ? pair.slice(0, equals + 1) + mask(pair.slice(equals + 1)) : pair;
  };
  return pairs.split("&").map(redactPair).join("&");
}

/** Hides userinfo and each secret `name=value` in any text, such as a Location or a link in JSON. */
export function redactAssignments(text: string, isSecret: SecretTest, mask: Mask): string {
  if (!/[=@]/.test(text)) return text;
  const bare = text.replace(
    /(:\\?\/\\?\/)([^\s/"?#]*)@/g,
    (_, start, userinfo) => `${start}${mask(userinfo)}@`,
  );
  const name = /(?<![\w.%[\]-])([\w.%[\]-]+)=(?=([\w.%+~-]*))/g;
  const value = /"[^"]*"?|'[^']*'?|[^&\s"<>]*/y;
  let shown = "";
  let position = 0;
  for (let match = name.exec(bare); match; match = name.exec(bare)) {
    const [, key = "", encoded = ""] = match;
    if (!isSecretParameter(key, isSecret) && !holdsSecret(encoded, isSecret)) continue;
    value.lastIndex = name.lastIndex;
    shown += bare.slice(position, name.lastIndex) + mask(value.exec(bare)?.[0] ?? "");
    position = name.lastIndex = value.lastIndex;
  }
  return shown + bare.slice(position);
}

/** Whether an encoded value is a URL or JSON with a secret of its own. */
function holdsSecret(value: string, isSecret: SecretTest): boolean {
  const text = decoded(value);
  const names = text.match(/(?<![\w.-])[\w.-]+(?==[^=]|"\s*:)/g) ?? [];
  return names.some(isSecret) || /\/\/[^/@]*@/.test(text);
}

/** `code` is OAuth's one-time grant here, though in JSON it is mostly an error's code. */
function isSecretParameter(name: string, isSecret: SecretTest): boolean {
  return name === "code" || isSecret(decoded(name));
}

/** Unlike `decodeURIComponent`, this takes an escape that is broken or cut. */
function decoded(text: string): string {
  if (!/[%+&]/.test(text)) return text;
  return new URLSearchParams(`v=${text}`).get("v") ?? text;
}
