import type { ClientRequest } from "@freshet/client-core";
import { redactJson } from "./redact-json.js";
import { redactAssignments, redactPairs, redactUrl } from "./redact-url.js";
import type { SecretTest } from "./secret-names.js";

/** Hides the credentials in what one exchange shows. */
export interface Redactor {
  url(url: URL): string;
  header(name: string, value: string): string;
  /** A body or a message. */
  text(text: string, kind?: { readonly isForm: boolean; readonly isCut: boolean }): string;
}

const MASK = "[redacted]";
/** A shorter value would turn up by chance, and hiding it would garble the text. */
const SHORTEST_ECHO = 8;

export const NO_REDACTOR: Redactor = {
  url: (url) => url.href.replace(/#.*/, ""),
  header: (_name, value) => value,
  text: (text) => text,
};

/** Hides values by their names, and the request's own credentials wherever a server repeats them. */
export function redactorFor(request: ClientRequest, isSecret: SecretTest): Redactor {
  let credentials: string[] | undefined;
  const text: Redactor["text"] = (whole, kind) => {
    credentials ??= credentialsOf(request, isSecret);
    // A string that is posted under the form's type is often JSON all the same.
    let shown = redactJson(whole, isSecret, MASK);
    if (kind?.isForm) shown = redactPairs(shown, isSecret, MASK);
    shown = redactAssignments(redactElements(shown, isSecret), isSecret, MASK);
    for (const credential of credentials) shown = shown.replaceAll(credential, MASK);
    return kind?.isCut ? withoutCutSecret(shown, credentials) : shown;
  };
  return {
    url: (url) => redactUrl(url, isSecret, MASK),
    header: (name, value) => (isSecret(name) ? MASK : text(value)),
    text,
  };
}

/** Longest first, as one may hold another. */
function credentialsOf({ url, headers }: ClientRequest, isSecret: SecretTest): string[] {
  const found = [url.password];
  for (const [name, value] of [...headers, ...url.searchParams]) {
    if (name === "cookie") found.push(...value.split(/(?:^|;)[^=;]*=/));
    else if (isSecret(name)) found.push(value.replace(/^\w+ /, ""), encodeURIComponent(value));
  }
  return found
    .filter(({ length }) => length >= SHORTEST_ECHO)
    .sort((one, other) => other.length - one.length);
}

/** Hides the text of XML elements such as `<wsse:Password>`. */
function redactElements(text: string, isSecret: SecretTest): string {
  return text.replace(
    /(<([\w:.-]+)(?:\s[^<>]*)?(?<!\/)>)(?:\s*<!\[CDATA\[.*?(?:\]\]>|$)|[^<]+)/gs,
    (element, tag, name) => (isSecret(name) ? tag + MASK : element),
  );
}

/** A cut can leave the start of a credential, or userinfo without the `@` that marks it. */
function withoutCutSecret(text: string, credentials: readonly string[]): string {
  for (const credential of credentials) {
    const start = credential.slice(0, SHORTEST_ECHO / 2);
    let index = text.indexOf(start, text.length - credential.length);
    for (; index >= 0; index = text.indexOf(start, index + 1)) {
      if (credential.startsWith(text.slice(index))) return text.slice(0, index) + MASK;
    }
  }
  return text.replace(/(:\\?\/\\?\/)[^\s/"?#@]+$/, `$1${MASK}`);
}
