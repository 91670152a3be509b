import type { ClientRequest } from "@freshet/client-core";
import { callOf } from "@freshet/client-core/engine";
import {
  type Mask,
  redactAssignments,
  redactPairs,
  redactUrl,
  type SecretTest,
  type UrlParts,
  urlOfParts,
} from "@freshet/http-core/support";
import { Echoes } from "./echoes.js";
import { redactJson } from "./redact-json.js";

/** Hides the credentials in what one exchange shows. */
export interface Redactor {
  url(url: UrlParts): string;
  header(name: string, value: string): string;
  /** A body or a message. */
  text(text: string, kind?: TextKind): string;
  /** Takes note of the secrets in the request's body. */
  learn(text: string, kind: TextKind): void;
}

export interface TextKind {
  readonly isForm: boolean;
  readonly isCut: boolean;
}

const MASK = "[redacted]";

export const NO_REDACTOR: Redactor = {
  url: (url) => urlOfParts({ ...url, fragment: "" }).href,
  header: (_name, value) => value,
  text: (text) => text,
  learn: () => {},
};

/** Hides values by their names, and the request's own credentials wherever a server repeats them. */
export function redactorFor(request: ClientRequest, isSecret: SecretTest): Redactor {
  let echoes: Echoes | undefined;
  const known = (): Echoes => {
    echoes ??= echoesOf(request, isSecret);
    return echoes;
  };
  const byName = (whole: string, mask: Mask, isForm = false): string => {
    // A string that is posted under the form's type is often JSON all the same.
    let shown = redactJson(whole, isSecret, mask);
    if (isForm) shown = redactPairs(shown, isSecret, mask);
    return redactAssignments(redactElements(shown, isSecret, mask), isSecret, mask);
  };
  const text: Redactor["text"] = (whole, kind) => {
    const shown = known().hide(
      byName(whole, () => MASK, kind?.isForm),
      MASK,
      kind?.isCut ?? false,
    );
    // A cut can leave userinfo without the `@` that marks it.
    return kind?.isCut ? shown.replace(/(:\\?\/\\?\/)[^\s/"?#@]+$/, `$1${MASK}`) : shown;
  };
  return {
    url: (url) => redactUrl(url, isSecret, () => MASK),
    header: (name, value) => (isSecret(name) ? MASK : text(value)),
    text,
    learn: (whole, { isForm }) => void byName(whole, noting(known()), isForm),
  };
}

function echoesOf(request: ClientRequest, isSecret: SecretTest): Echoes {
  const echoes = new Echoes();
  redactUrl(callOf(request).target, isSecret, noting(echoes));
  for (const [name, value] of request.headers) {
    if (name === "cookie") for (const one of value.split(/(?:^|;)[^=;]*=/)) echoes.add(one);
    else if (isSecret(name)) echoes.add(value.replace(/^\w+ /, ""));
    if (name.endsWith("authorization")) echoes.add(basicPassword(value));
  }
  return echoes;
}

function noting(echoes: Echoes): Mask {
  return (hidden) => {
    echoes.add(hidden);
    return "";
  };
}

/** Empty for any other credentials. */
function basicPassword(header: string): string {
  try {
    const pair = atob(/^basic (.*)/i.exec(header)?.[1] ?? "");
    const bytes = Uint8Array.from(pair.replace(/^[^:]*:/, ""), (byte) => byte.charCodeAt(0));
    return new TextDecoder().decode(bytes);
  } catch {
    return "";
  }
}

/** Hides the text of XML elements such as `<wsse:Password>`. */
function redactElements(text: string, isSecret: SecretTest, mask: Mask): string {
  return text.replace(
    /(<([\w:.-]+)(?:\s[^<>]*)?(?<!\/)>)(?:\s*<!\[CDATA\[(.*?)(?:\]\]>|$)|([^<]+))/gs,
    (element, tag, name, data, plain) => (isSecret(name) ? tag + mask(data ?? plain) : element),
  );
}
