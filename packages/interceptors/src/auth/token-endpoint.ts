import {
  type ClientResponse,
  form,
  type ResponseHead,
  RestClientError,
} from "@freshet/client-core";
import {
  createEngine,
  defineError,
  type Engine,
  engineOf,
  isForm,
  type RequestSpec,
} from "@freshet/client-core/engine";
import { HttpHeaders } from "@freshet/http-core";
import { Echoes, isSecretName, partsOfUrl, redactText } from "@freshet/http-core/support";
import { requestedWait } from "../retry/requested-wait.js";
import { TOKEN } from "./checked-token.js";
import type { ClientCredentialsOptions } from "./credential-options.js";

/** The token endpoint gave no access token. Its `status` and `url` are those of that endpoint. */
export class TokenError extends RestClientError {
  static {
    defineError(TokenError, "TokenError");
  }

  /** The server's `error`, such as `"invalid_client"`. */
  declare readonly error?: string;
  /** The server's `error_description`. */
  declare readonly errorDescription?: string;
}

interface Issued {
  readonly token: string;
  /** The milliseconds for which it holds. */
  readonly lifetime: number;
}

type Fields = Readonly<Record<string, unknown>>;

const LONGEST_DESCRIPTION = 500;
/** A wrong Retry-After must not lock a service out for days. */
const LONGEST_PAUSE = 3_600_000;

/** Asks an authorization server for tokens. */
export class TokenEndpoint {
  readonly #engine: Engine;
  readonly #spec: RequestSpec;
  readonly #echoes = new Echoes();
  /** The last reply that asked for a pause, and when that ends. */
  #pause: { readonly head: ResponseHead; readonly until: number } | undefined;

  constructor(options: ClientCredentialsOptions) {
    const { tokenUrl, clientId, clientSecret, scope, params = {}, authMethod, client } = options;
    // RFC 6749 §2.3.1 has both encoded as in a form, before they are joined.
    const basic = btoa(`${formEncoded(clientId)}:${formEncoded(clientSecret)}`);
    const isPosted = authMethod === "client_secret_post";
    const fields = new URLSearchParams(String(form(params)));
    const scopes = [scope ?? []].flat().join(" ");
    if (!fields.has("grant_type")) fields.set("grant_type", "client_credentials");
    if (scopes) fields.set("scope", scopes);
    if (isPosted) {
      fields.set("client_id", clientId);
      fields.set("client_secret", clientSecret);
    }
    this.#spec = {
      method: "POST",
      uri: new URL(tokenUrl),
      headers: new HttpHeaders({
        accept: "application/json",
        authorization: isPosted ? undefined : `Basic ${basic}`,
      }),
      body: form(fields),
      isBackground: true,
    };
    // A redirect could carry the form, and the secret in it, to another origin.
    const given = engineOf(client);
    this.#engine =
      given?.derive({ ...given.options, maxRedirects: 0 }) ?? createEngine({ maxRedirects: 0 });
    for (const secret of [basic, clientSecret]) this.#echoes.add(secret);
    this.#echoes.addRequest(partsOfUrl(new URL(tokenUrl)), HttpHeaders.EMPTY, isSecretName);
    this.#echoes.addBody(String(fields), true, isSecretName);
  }

  async request(): Promise<Issued> {
    const left = (this.#pause?.until ?? 0) - Date.now();
    try {
      if (!this.#pause || left <= 0)
        return await this.#engine.exchange(this.#spec, (_, response) => this.#read(response));
      const seconds = Math.ceil(left / 1000);
      throw refusal(this.#pause.head, `The server has asked to wait, for ${seconds} s more.`);
    } catch (error) {
      throw forCallers(error);
    }
  }

  async #read(response: ClientResponse): Promise<Issued> {
    const { status, statusText, headers, url } = response;
    // Before the body, which may break off.
    const wait = status >= 400 ? requestedWait(response) : undefined;
    const head = { status, statusText, headers, url };
    if (wait) this.#pause = { head, until: Date.now() + Math.min(wait, LONGEST_PAUSE) };

    const text = await response.text();
    const fields = fieldsIn(text, headers);
    const fault = faultIn(status, fields);
    if (!fault) {
      const seconds = Number.parseFloat(String(fields.expires_in));
      const lifetime = seconds >= 0 ? seconds * 1000 : Infinity;
      return { token: fields.access_token as string, lifetime };
    }
    const [error, errorDescription] = [fields.error, fields.error_description].map((field) =>
      typeof field === "string" ? this.#safe(field) : undefined,
    );
    const standard = [error, errorDescription].filter(Boolean).join(": ");
    // The body of any other status may hold a token, under a name that nobody can know.
    const saysMore =
      status >= 400 && !errorDescription && (!error || Object.keys(fields).length > 1);
    const words = saysMore ? this.#wordsIn(text, headers) : "";
    throw Object.assign(refusal(head, words || standard || fault), { error, errorDescription });
  }

  #wordsIn(body: string, { contentType }: HttpHeaders): string {
    if (/<(?:!doctype html|html)/i.test(body.slice(0, 100)) || /^\s*\{\s*\}\s*$/.test(body))
      return "";
    const start = body.slice(0, 16 * LONGEST_DESCRIPTION);
    return this.#safe(
      redactText(start, isForm(contentType), isSecretName, () => "[redacted]"),
    ).trim();
  }

  #safe(text: string): string {
    return this.#echoes.hide(text, { length: LONGEST_DESCRIPTION }).replace(/[\p{Cc}\s]+/gu, " ");
  }
}

function formEncoded(text: string): string {
  return String(form({ "": text })).slice(1);
}

function refusal({ status, headers, url }: ResponseHead, reason: string): TokenError {
  const shownUrl = url.origin + url.pathname;
  const error = new TokenError(`POST ${shownUrl}: no access token (status ${status}). ${reason}`);
  // Not enumerable, so that printing the error shows no Set-Cookie.
  Object.defineProperty(error, "headers", { value: headers, configurable: true });
  return Object.assign(error, { method: "POST", url: shownUrl, status });
}

/** The error goes to calls that have their own options, and that it has kept from being sent. */
function forCallers(error: unknown): unknown {
  if (!(error instanceof RestClientError)) return error;
  Reflect.set(error, "wasSent", false);
  if (error instanceof TokenError) return error;
  const { message: own, stack } = error;
  const message = `${own} This is the token request of clientCredentials(), which takes its settings from the option client.`;
  Reflect.set(error, "message", message);
  Reflect.set(
    error,
    "stack",
    stack?.replace(own, () => message),
  );
  return error;
}

function fieldsIn(text: string, { contentType }: HttpHeaders): Fields {
  try {
    return Object(JSON.parse(text));
  } catch {
    return isForm(contentType) ? Object.fromEntries(new URLSearchParams(text)) : {};
  }
}

function faultIn(status: number, { access_token, token_type }: Fields): string | undefined {
  if (status >= 300 && status < 400) return "A redirect is not followed, so correct tokenUrl.";
  if (status >= 400) return "The reply gives no reason.";
  if (!TOKEN[0](access_token)) return "The reply has no valid access_token.";
  return /^(?:dpop|mac|n_a)$/i.test(String(token_type))
    ? "Its token_type is not Bearer."
    : undefined;
}
