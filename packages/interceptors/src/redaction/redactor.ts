import type { ClientRequest } from "@freshet/client-core";
import { callOf, isForm } from "@freshet/client-core/engine";
import {
  Echoes,
  redactText,
  redactUrl,
  type SecretTest,
  type UrlParts,
  urlOfParts,
} from "@freshet/http-core/support";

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
    if (echoes) return echoes;
    echoes = new Echoes();
    echoes.addRequest(callOf(request).target, request.headers, isSecret);
    for (const { target, headers, text } of callOf(request).earlierHops ?? []) {
      echoes.addRequest(target, headers, isSecret);
      echoes.addBody(text, isForm(headers.contentType), isSecret);
    }
    return echoes;
  };
  const text: Redactor["text"] = (
    whole,
    { isForm = false, isCut = false }: Partial<TextKind> = {},
  ) => {
    const shown = known().hide(
      redactText(whole, isForm, isSecret, () => MASK),
      { isCut },
    );
    // A cut can leave userinfo without the `@` that marks it.
    return isCut ? shown.replace(/(:\\?\/\\?\/)[^\s/"?#@]+$/, `$1${MASK}`) : shown;
  };
  return {
    url(url) {
      const shown = redactUrl(url, isSecret, () => MASK);
      // A server chose the URL of a redirect, and may repeat a secret in it.
      return callOf(request).earlierHops?.length ? known().hide(shown) : shown;
    },
    header: (name, value) => (isSecret(name) ? MASK : text(value)),
    text,
    learn: (whole, { isForm }) => known().addBody(whole, isForm, isSecret),
  };
}
